{# The balance of contract `c` after due date `n`, given its row `f` of calendar_factors. #}
{% macro balance_after(c, n, f) -%}
case
    when {{ n }} <= {{ c }}.grace_dues then {{ c }}.balance
    when {{ c }}.is_emi
        then (
            {{ c }}.present_value - {{ c }}.instalment
            * annuity({{ n }}, {{ c }}.rate, {{ c }}.cycle_years, {{ c }}.log_growth, {{ f }}.annuity)
        ) / discount({{ n }}, {{ c }}.rate, {{ c }}.first_years, {{ c }}.log_growth, {{ f }}.discount)
    else {{ c }}.balance - {{ c }}.instalment * ({{ n }} - {{ c }}.grace_dues)
end
{%- endmacro %}

{# The interest paid on due dates 1 to `n`, which leave `balance`. #}
{% macro interest_until(c, n, f, balance) -%}
case
    when {{ c }}.pays_at_end then 0
    when {{ c }}.flat_interest is not null
        then {{ c }}.flat_interest * years_until({{ n }}, {{ c }}.first_years, {{ c }}.cycle_years, {{ f }}.years)
    when {{ n }} <= {{ c }}.grace_dues
        then {{ c }}.balance * {{ c }}.rate * years_until({{ n }}, {{ c }}.first_years, {{ c }}.cycle_years, {{ f }}.years)
    when {{ c }}.is_emi
        then {{ c }}.grace_offset + {{ c }}.instalment * ({{ n }} - {{ c }}.grace_dues) - ({{ c }}.balance - {{ balance }})
    else {{ c }}.grace_offset + {{ c }}.rate * (
        ({{ c }}.balance + {{ c }}.instalment * {{ c }}.grace_dues)
        * years_until({{ n }}, {{ c }}.first_years, {{ c }}.cycle_years, {{ f }}.years)
        - {{ c }}.instalment * weighted_years({{ n }}, {{ c }}.cycle_years, {{ f }}.weighted_years)
    )
end
{%- endmacro %}
