{# An aggregate that names the three largest rows and counts the rest: "L7, L2, L9 and 40 more". #}
{% macro largest_few(name, size) -%}
array_to_string(max_by({{ name }}, {{ size }}, 3), ', ')
|| case when count(*) > 3 then ' and ' || (count(*) - 3) || ' more' else '' end
{%- endmacro %}
