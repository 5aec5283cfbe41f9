{# How many days a curve covers: a little over a hundred years. #}
{% macro curve_days() -%}
37000
{%- endmacro %}
