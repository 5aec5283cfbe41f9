with instalments as (
    select * from {{ ref('rec_retraced_instalments') }}
),

expanded as (
    select
        position_key,
        is_unexercised,
        cohort_id,
        min(due_date) as first_from,
        coalesce(min(due_date) filter (where abs(interest) > 0.02), max(due_date)) as interest_by,
        any_value(allowed) as allowed
    from instalments
    group by all
),

others as not materialized (
    select contracts.* from {{ ref('rec_retraced_contracts') }} as contracts
    anti join expanded
        on contracts.position_key = expanded.position_key and contracts.is_unexercised = expanded.is_unexercised
),

-- Each amount falls due between two dates, and until the second may stand higher by `growth`.
amounts as (
    select
        instalments.cohort_id,
        instalments.is_unexercised,
        flows.flow,
        instalments.due_date as first_from,
        instalments.due_date as last_by,
        sum(flows.amount) as amount
    from instalments
    cross join
        lateral (
            values
            ('principal', instalments.principal), ('interest', instalments.interest),
            ('provision', instalments.provision), ('revaluation', instalments.revaluation)
        ) as flows (flow, amount)
    where flows.amount is not null
    group by all
    union all by name
    select
        expanded.cohort_id,
        expanded.is_unexercised,
        'accrued' as flow,
        expanded.first_from,
        expanded.interest_by as last_by,
        sampled.accrued_interest as amount
    from expanded
    inner join {{ ref('rec_retraced_sample') }} as sampled
        on expanded.position_key = sampled.position_key and expanded.is_unexercised = sampled.is_unexercised
    where sampled.balance > 0 and sampled.accrued_interest is not null
    union all by name
    select
        cohort_id,
        is_unexercised,
        'principal' as flow,
        first_from,
        last_by,
        sum(balance) as amount,
        sum(balance * cast(most_growth_pct as double) / 100) as growth,
        true as is_unexpanded
    from others
    where schedule_id is null
    group by all
    union all by name
    select
        others.cohort_id,
        others.is_unexercised,
        'principal' as flow,
        least(schedules.due_date, others.called_on) as first_from,
        first_from as last_by,
        sum(schedules.principal * others.scale) as amount,
        0.01 * count(*) filter (where others.scale != 1) as rounding,
        true as is_unexpanded
    from others
    inner join {{ ref('stg_schedules') }} as schedules on others.schedule_id = schedules.id
    where schedules.due_date > (select run.as_of from {{ ref('stg_run') }} as run)
    group by all
),

left_over as (
    select
        amounts.cohort_id,
        amounts.is_unexercised,
        amounts.flow,
        edges.edge,
        sum(case when amounts.first_from > edges.edge then amounts.amount else least(amounts.amount, 0) end)
            as least_left,
        sum(case
            when amounts.first_from > edges.edge then amounts.amount
            else greatest(amounts.amount, 0) + coalesce(amounts.growth, 0)
        end) as most_left,
        coalesce(sum(amounts.rounding), 0) as rounding,
        coalesce(bool_or(amounts.is_unexpanded), false) as has_unexpanded
    from amounts
    inner join {{ ref('stg_edges') }} as edges on amounts.cohort_id = edges.cohort_id and amounts.last_by > edges.edge
    group by all
),

allowances as (
    select
        cohort_id,
        is_unexercised,
        sum(allowed) as allowed
    from expanded
    group by all
),

widened as (
    select
        left_over.*,
        left_over.rounding + coalesce(allowances.allowed, 0) + 1e-12 * abs(left_over.least_left) as allowed
    from left_over
    left join allowances
        on left_over.cohort_id = allowances.cohort_id and left_over.is_unexercised = allowances.is_unexercised
)

select
    cohort_id,
    is_unexercised,
    flow,
    edge,
    least_left - allowed as least_left,
    most_left + allowed as most_left,
    has_unexpanded
from widened
