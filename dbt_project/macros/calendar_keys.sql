{# Everything about a contract that decides its dates. #}
{% macro calendar_keys() -%}
repayment, frequency, next_due_date, due_day, maturity_date, option_date, principal_from, has_instalment,
interest_frequency, next_interest_date, interest_from, capitalised_until, day_count, is_flat
{%- endmacro %}
