{# Every item and sum of one statement's form by bucket, from `items` (line, bucket, amount), with inflows positive. #}
{% macro form_totals(statement, items, buckets, lines) -%}
select
    form_lines.line,
    buckets.bucket,
    money(coalesce(sum(items.amount * case when form_lines.side = 'outflow' then -1 else 1 end), 0)) as amount
from {{ lines }} as form_lines
cross join {{ buckets }} as buckets
left join {{ items }} as items on list_contains(form_lines.items, items.line) and buckets.bucket = items.bucket
where form_lines.statement = '{{ statement }}' and form_lines.items is not null
group by all
{%- endmacro %}

{# Net cash outflows, from outflows and inflows that are already weighted. #}
{% macro net_cash_outflows(outflows, inflows, rules) -%}
money({{ outflows }} - least({{ inflows }}, {{ outflows }} * {{ rules }}.inflow_cap_pct / 100))
{%- endmacro %}
