{# The gate's own arithmetic. The models that the returns are built from use none of it. #}

{# A day's place in years under the contract's day count. A period's length is the difference of two. #}
{% macro years_to(day) -%}
case day_count
    when 'ACT/360' then ({{ day }} - as_of) / 360
    when '30/360' then (30 * datediff('month', as_of, {{ day }}) + least(day({{ day }}), 30)) / 360
    when 'ACT/ACT'
        then
            (year({{ day }}) - year(as_of))
            + (dayofyear({{ day }}) - 1) / dayofyear(make_date(year({{ day }}), 12, 31))
    else ({{ day }} - as_of) / 365
end
{%- endmacro %}

{# The date that is so many steps from a calendar's anchor. A short month ends the step on its last day. #}
{% macro step_date(step) -%}
case
    when months = 0 then anchor + cast({{ step }} * days as integer)
    else cast(in_january + to_months(cast(months_from_january + {{ step }} * months as integer)) as date)
end
{%- endmacro %}

{# A rulebook row fits a list of tags that has any of its heads and all of its tags. A blank fits everything. #}
{% macro rule_fits(rule, tags) -%}
coalesce(list_has_any({{ tags }}, string_split({{ rule }}.heads, ' ')), true)
and coalesce(list_has_all({{ tags }}, string_split({{ rule }}.tags, ' ')), true)
{%- endmacro %}
