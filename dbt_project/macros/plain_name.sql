{# A name whatever its case and spacing. #}
{% macro plain_name(column) -%}
lower(regexp_replace({{ column }}, '[\s\pZ]+', ' ', 'g'))
{%- endmacro %}
