with scenarios as (
    select * from {{ ref('alco_scenarios') }}
),

-- What was to be renewed leaves no later than its own day.
called_early as (
    select
        flows.scenario,
        flows.is_contractual,
        flows.is_rupee,
        case when not flows.is_contractual then flows.profiled_piece_id end as profiled_piece_id,
        greatest(least(flows.days_until_due, scenarios.sets_in_days), 1) as gone_by,
        share_of(flows.amount, flows.early_share) as amount
    from {{ ref('alco_shocked_flows') }} as flows
    inner join scenarios on flows.scenario = scenarios.scenario
    where flows.early_share > 0
),

-- A profile, or a rule that ignores its contracts' dates, has no such day. It is shared as those contracts fall due.
own_days as (
    select
        scenarios.scenario,
        flows.profiled_piece_id,
        greatest(least(flows.days, scenarios.sets_in_days), 1) as gone_by,
        sum(abs(flows.amount)) as due,
        sum(due) over (partition by scenarios.scenario, flows.profiled_piece_id order by gone_by) as due_so_far,
        sum(due) over (partition by scenarios.scenario, flows.profiled_piece_id) as whole
    from scenarios
    cross join {{ ref('slot_daily_ladder') }} as flows
    where flows.is_contractual and flows.profiled_piece_id is not null and flows.amount != 0
    group by scenarios.scenario, flows.profiled_piece_id, gone_by
),

outflows as (
    select
        called.scenario,
        called.is_contractual,
        called.is_rupee,
        coalesce(own.gone_by, called.gone_by) as gone_by,
        slice(
            called.amount, coalesce((own.due_so_far - own.due) / own.whole, 0), coalesce(own.due_so_far / own.whole, 1)
        ) as amount
    from called_early as called
    left join own_days as own on called.scenario = own.scenario and called.profiled_piece_id = own.profiled_piece_id
    union all by name
    select * from {{ ref('alco_new_outflows') }}
),

leaving_days as (
    select
        outflows.scenario,
        outflows.is_contractual,
        outflows.is_rupee,
        outflows.gone_by,
        scenarios.sets_in_days,
        cast(unnest(range(1, outflows.gone_by + 1)) as integer) as days,
        sum(outflows.amount) as amount
    from outflows
    inner join scenarios on outflows.scenario = scenarios.scenario
    group by outflows.scenario, outflows.is_contractual, outflows.is_rupee, outflows.gone_by, scenarios.sets_in_days
)

-- An equal part leaves on each day while the stress sets in, and on its last day all that is left.
select
    scenario,
    is_contractual,
    is_rupee,
    days,
    money(sum(slice(amount, (days - 1) / sets_in_days, case when days = gone_by then 1 else days / sets_in_days end)))
        as amount
from leaving_days
group by all
