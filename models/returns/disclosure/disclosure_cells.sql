with form_lines as (
    select
        line,
        label,
        ordinal
    from {{ ref('stg_companion_lines') }}
    where statement = 'disclosure'
    union all
    select
        'instrument_' || head as line,
        description as label,
        100 as ordinal
    from {{ ref('stg_heads') }}
    where family = 'funding'
),

buckets as (
    select * from {{ ref('stg_buckets') }}
    where statement = 'sls'
),

maturities as (
    select
        line,
        bucket,
        sum(amount) as amount
    from {{ ref('disclosure_items') }}
    where line like 'maturing%'
    group by line, bucket
),

figures as (
    select * from {{ ref('disclosure_ratios') }}
    union all
    select * from maturities
    union all
    select
        line,
        'total' as bucket,
        sum(amount) as amount
    from maturities
    group by line
)

select
    'INR' as currency,
    figures.line,
    form_lines.label,
    figures.bucket,
    cast(figures.amount as decimal(38, 2)) as amount,
    form_lines.ordinal as line_ordinal,
    coalesce(buckets.ordinal, 100) as bucket_ordinal
from figures
inner join form_lines on figures.line = form_lines.line
left join buckets on figures.bucket = buckets.bucket
