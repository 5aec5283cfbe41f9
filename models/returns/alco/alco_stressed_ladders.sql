with buckets as (
    select * from {{ ref('stg_buckets') }}
    where statement = 'sls'
),

flows as (
    select
        flows.*,
        buckets.bucket
    from {{ ref('alco_stressed_flows') }} as flows
    cross join {{ ref('stg_run') }} as run
    inner join buckets
        on least(run.as_of + cast(flows.days as integer), never()) between buckets.starts_on and buckets.ends_on
    where flows.is_rupee and not flows.is_contractual
),

totals as (
    select
        scenarios.scenario as basis,
        buckets.statement,
        'INR' as currency,
        buckets.bucket,
        buckets.ordinal as bucket_ordinal,
        money(coalesce(-sum(flows.amount) filter (where flows.ladder_side = 'outflow'), 0)) as total_outflows,
        money(coalesce(sum(flows.amount) filter (where flows.ladder_side = 'inflow'), 0)) as total_inflows
    from {{ ref('stg_scenarios') }} as scenarios
    cross join buckets
    left join flows on scenarios.scenario = flows.scenario and buckets.bucket = flows.bucket
    group by all
)

select
    *,
    total_inflows - total_outflows as net_gap,
    sum(total_outflows) over so_far as cumulative_outflows,
    sum(total_inflows - total_outflows) over so_far as cumulative_mismatch
from totals
window so_far as (partition by basis order by bucket_ordinal)
