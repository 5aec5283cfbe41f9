{# Everything about a contract that decides its dates. #}
{% macro calendar_keys() -%}
repayment, frequency, has_instalment, next_due_date, due_day, maturity_date, option_date, principal_from,
interest_from, day_count, steps_back, capitalised_until
{%- endmacro %}
