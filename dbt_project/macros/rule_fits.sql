{# For the gate: a rulebook row fits a list of tags that has any of its heads and all of its tags. A blank fits all. #}
{% macro rule_fits(rule, tags) -%}
coalesce(list_has_any({{ tags }}, string_split({{ rule }}.heads, ' ')), true)
and coalesce(list_has_all({{ tags }}, string_split({{ rule }}.tags, ' ')), true)
{%- endmacro %}
