with shocked as (
    select * from {{ ref('alco_shocked_flows') }}
),

on_time as (
    select
        * replace (slice(amount, lost_share + late_share + early_share, 1) as amount),
        case when can_make_a_loss then share_of(amount, lost_share) end as loss
    from shocked
),

late as (
    select * replace (days_if_late as days, slice(amount, lost_share, lost_share + late_share) as amount)
    from shocked
    where late_share > 0
),

early as (
    select
        *,
        'outflow' as side,
        'outflow' as ladder_side
    from {{ ref('alco_early_outflows') }}
),

flows as (
    select * from on_time
    union all by name
    select * from late
    union all by name
    select * from early
)

select
    flows.scenario,
    flows.is_contractual,
    flows.is_rupee,
    flows.side,
    flows.ladder_side,
    flows.days,
    flows.side = 'inflow' and flows.liquidity is not null as is_from_the_stock,
    flows.freed_after is not null as is_reserve,
    flows.is_contractual and flows.days <= term_days(rules.horizon) and not is_from_the_stock as is_in_the_lcr,
    money(sum(flows.amount)) as amount,
    money(coalesce(sum(flows.loss), 0)) as loss
from flows
cross join {{ ref('stg_lcr_rules') }} as rules
group by all
