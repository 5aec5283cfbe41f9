with collections as (
    select
        buckets.ordinal,
        sum(flows.amount) as amount
    from {{ ref('slot_daily_ladder') }} as flows
    cross join {{ ref('stg_run') }} as run
    inner join {{ ref('stg_buckets') }} as buckets
        on
            buckets.statement = 'sls'
            and least(run.as_of + cast(flows.days as integer), never()) between buckets.starts_on and buckets.ends_on
    where flows.is_collection and flows.is_rupee and not flows.is_contractual
    group by all
)

-- A fall in collections changes no outflow, so each limit's headroom is used up in proportion.
select
    limits.source,
    limits.bucket,
    limits.measure,
    case
        when limits.is_breached then 0
        else percent(greatest(limits.base, 0) * limits.limit_pct * 0.01 + limits.gap, sum(collections.amount))
    end as fall_pct
from {{ ref('ladder_limits') }} as limits
left join collections
    on
        limits.bucket_ordinal = collections.ordinal
        or (limits.is_cumulative and limits.bucket_ordinal > collections.ordinal)
where limits.statement = 'sls' and limits.basis = 'reported' and limits.currency = 'INR'
group by limits.source, limits.bucket, limits.measure, limits.is_breached, limits.base, limits.limit_pct, limits.gap
