{# A contract's share of `total`, exact where the weights are the amounts themselves. With no contracts, all of it. #}
{% macro share_by(weight, whole, total) -%}
money(case
    when {{ whole }} is null then {{ total }}
    when {{ whole }} = 0 then 0
    when {{ whole }} = {{ total }} then {{ weight }}
    when {{ whole }} = -{{ total }} then -{{ weight }}
    else money({{ weight }} * ({{ total }} / {{ whole }}))
end)
{%- endmacro %}
