with expanded as (
    select
        position_key,
        is_unexercised,
        cohort_id,
        min(due_date) as first_from,
        coalesce(min(due_date) filter (where abs(interest) > 0.02), max(due_date)) as interest_by,
        any_value(allowed) as allowed
    from {{ ref('rec_retraced_instalments') }}
    group by all
),

-- Only the edges matter, so each instalment is taken on the day after the last edge before it.
expanded_days as (
    select
        instalments.cohort_id,
        instalments.is_unexercised,
        edges.edge + 1 as due_date,
        sum(instalments.principal) as principal,
        sum(instalments.interest) as interest,
        sum(instalments.provision) as provision,
        sum(instalments.revaluation) as revaluation
    from {{ ref('rec_retraced_instalments') }} as instalments
    asof join {{ ref('stg_edges') }} as edges
        on instalments.cohort_id = edges.cohort_id and instalments.due_date > edges.edge
    group by all
),

unexpanded as not materialized (
    select contracts.* from {{ ref('rec_retraced_contracts') }} as contracts
    anti join expanded
        on contracts.position_key = expanded.position_key and contracts.is_unexercised = expanded.is_unexercised
),

-- Each amount falls due between two dates, and until the second may stand higher by `growth`.
amounts as (
    select
        * rename (due_date as first_from),
        due_date as last_by
    from expanded_days unpivot (amount for flow in (principal, interest, provision, revaluation))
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
    from unexpanded
    where schedule_id is null
    group by all
    union all by name
    select
        unexpanded.cohort_id,
        unexpanded.is_unexercised,
        'principal' as flow,
        least(schedules.due_date, unexpanded.called_on) as first_from,
        first_from as last_by,
        sum(schedules.principal * unexpanded.scale) as amount,
        0.01 * count(*) filter (where unexpanded.scale != 1) as rounding,
        true as is_unexpanded
    from unexpanded
    inner join {{ ref('stg_schedules') }} as schedules on unexpanded.schedule_id = schedules.id
    where schedules.due_date > (select run.as_of from {{ ref('stg_run') }} as run)
    group by all
),

ranges as (
    select
        amounts.cohort_id,
        amounts.is_unexercised,
        amounts.flow,
        edges.edge,
        sum(case when first_from > edges.edge then amount else least(amount, 0) end) as least_left,
        sum(case when first_from > edges.edge then amount else greatest(amount, 0) + coalesce(growth, 0) end)
            as most_left,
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
)

select
    ranges.* exclude (rounding),
    ranges.rounding + coalesce(allowances.allowed, 0) + 1e-12 * abs(ranges.least_left) as allowed
from ranges
left join allowances on ranges.cohort_id = allowances.cohort_id and ranges.is_unexercised = allowances.is_unexercised
