with placements as (
    select
        placements.*,
        estimates.rollover_term,
        case when placements.flow = 'principal' then coalesce(estimates.rollover_pct, 0) / 100 else 0 end
            as renewed_share
    from {{ ref('slot_placements') }} as placements
    left join {{ ref('stg_estimates') }} as estimates on placements.estimate_id = estimates.estimate_id
    where placements.method in ('due', 'defer', 'sale')
),

running_flows as (
    select
        *,
        sum(amount) over (partition by estimate_id, cohort_id, flow order by due_by) as so_far
    from {{ ref('slot_expected_flows') }}
),

portions_by_interval as (
    select
        placements.* exclude (amount),
        flows.due_after,
        flows.due_by,
        -- Of running totals, so that a portion's intervals add up to it.
        slice(flows.so_far * placements.direction, placements.portion_from, placements.portion_to)
        - slice(
            (flows.so_far - flows.amount) * placements.direction, placements.portion_from, placements.portion_to
        ) as amount,
        -- What is prepaid or withdrawn early is not there to be renewed.
        slice(flows.falling_due * placements.direction, placements.portion_from, placements.portion_to) as falling_due
    from placements
    inner join running_flows as flows
        on
            placements.cohort_id = flows.cohort_id and placements.flow = flows.flow
            and placements.estimate_id is not distinct from flows.estimate_id
    where placements.part = 'dated'
    union all by name
    select * from placements
    where part != 'dated'
)

select
    statement,
    basis,
    piece_id,
    due_after,
    due_by,
    money(amount) as amount,
    coalesce(share_of(falling_due, renewed_share), 0) as renewed,
    rollover_term
from portions_by_interval
