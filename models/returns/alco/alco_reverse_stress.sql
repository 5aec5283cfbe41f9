with collections as (
    select
        least(run.as_of + cast(flows.days as integer), never()) as falls_on,
        sum(flows.amount) as amount
    from {{ ref('slot_daily_ladder') }} as flows
    cross join {{ ref('stg_run') }} as run
    where flows.is_collection and flows.is_rupee and not flows.is_contractual
    group by all
),

by_bucket as (
    select
        buckets.bucket,
        sum(collections.amount) as in_bucket,
        sum(in_bucket) over (order by buckets.ordinal) as so_far
    from {{ ref('stg_buckets') }} as buckets
    left join collections on collections.falls_on between buckets.starts_on and buckets.ends_on
    where buckets.statement = 'sls'
    group by buckets.bucket, buckets.ordinal
)

-- A fall in collections changes no outflow, so each limit's headroom is used up in proportion.
select
    limits.source,
    limits.bucket,
    limits.measure,
    case
        when limits.is_breached then 0
        else percent(
            greatest(limits.base, 0) * limits.limit_pct * 0.01 + limits.gap,
            case when limits.is_cumulative then by_bucket.so_far else by_bucket.in_bucket end
        )
    end as fall_pct
from {{ ref('ladder_limits') }} as limits
inner join by_bucket on limits.bucket = by_bucket.bucket
where limits.statement = 'sls' and limits.basis = 'reported' and limits.currency = 'INR'
