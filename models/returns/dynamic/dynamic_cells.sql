with buckets as (
    select
        bucket,
        ordinal
    from {{ ref('stg_buckets') }}
    where statement = 'dynamic'
    union all
    select
        'total' as bucket,
        100 as ordinal
),

items as (
    select
        line,
        bucket,
        amount
    from {{ ref('dynamic_items') }}
    union all
    select
        line,
        'total' as bucket,
        amount
    from {{ ref('dynamic_items') }}
),

totals as (
    {{ form_totals('dynamic', 'items', 'buckets', ref('stg_companion_lines')) }}
),

gaps as (
    select
        totals.bucket,
        sum(totals.amount) filter (where totals.line = 'total_outflows') as outflows,
        sum(totals.amount) filter (where totals.line = 'total_inflows') - outflows as mismatch,
        buckets.ordinal
    from totals
    inner join buckets on totals.bucket = buckets.bucket
    group by totals.bucket, buckets.ordinal
),

amounts as (
    select * from totals
    union all
    select
        'mismatch' as line,
        bucket,
        mismatch as amount
    from gaps
    union all
    select
        'mismatch_pct' as line,
        bucket,
        percent(mismatch, outflows) as amount
    from gaps
    union all
    select
        'cumulative_mismatch' as line,
        bucket,
        sum(mismatch) over (partition by bucket = 'total' order by ordinal) as amount
    from gaps
)

select
    'INR' as currency,
    amounts.line,
    form_lines.label,
    amounts.bucket,
    money(amounts.amount) as amount,
    form_lines.ordinal as line_ordinal,
    buckets.ordinal as bucket_ordinal
from amounts
inner join buckets on amounts.bucket = buckets.bucket
inner join {{ ref('stg_companion_lines') }} as form_lines on amounts.line = form_lines.line
where form_lines.statement = 'dynamic' and amounts.amount is not null
