{# For the second route: a day's place in years under the contract's day count. A period's length is the difference of two. #}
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
