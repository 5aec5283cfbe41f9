with buckets (bucket, ordinal) as (
    values ('unweighted', 1), ('weighted', 2)
),

totals as (
    {{ form_totals('lcr', ref('lcr_items'), 'buckets', ref('stg_companion_lines')) }}
),

ratio as (
    select
        sum(totals.amount) filter (where totals.line = 'total_hqla') as hqla,
        sum(totals.amount) filter (where totals.line = 'total_outflows') as outflows,
        sum(totals.amount) filter (where totals.line = 'total_inflows') as inflows,
        {{ net_cash_outflows('outflows', 'inflows', 'rules') }} as net_outflows
    from totals
    cross join {{ ref('stg_lcr_rules') }} as rules
    where totals.bucket = 'weighted'
    group by rules.inflow_cap_pct
),

amounts as (
    select * from totals
    union all
    select
        derived.line,
        'weighted' as bucket,
        derived.amount
    from ratio
    cross join lateral (
        values ('adjusted_hqla', ratio.hqla), ('net_cash_outflows', ratio.net_outflows),
        ('lcr_pct', percent(ratio.hqla, ratio.net_outflows))
    ) as derived (line, amount)
)

select
    'INR' as currency,
    amounts.line,
    form_lines.label,
    amounts.bucket,
    cast(amounts.amount as decimal(38, 2)) as amount,
    form_lines.ordinal as line_ordinal,
    buckets.ordinal as bucket_ordinal
from amounts
inner join buckets on amounts.bucket = buckets.bucket
inner join {{ ref('stg_companion_lines') }} as form_lines on amounts.line = form_lines.line
where form_lines.statement = 'lcr' and amounts.amount is not null
