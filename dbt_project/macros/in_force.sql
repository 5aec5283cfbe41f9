{# Whether a row of the rulebook holds on a day. Both of its dates count, and an empty one is open. #}
{% macro in_force(rows, day) -%}
{{ day }} between coalesce({{ rows }}.valid_from, {{ day }}) and coalesce({{ rows }}.valid_to, {{ day }})
{%- endmacro %}
