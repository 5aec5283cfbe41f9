with cohorts as (
    select
        slots.cohort_id,
        bool_or(slots.reprices) as reprices,
        cast(1 - coalesce(max(estimates.exit_pct), 0) / 100 as double) as yearly_survival,
        max(estimates.option_exercise_pct) / 100 as exercised
    from {{ ref('slot_sensitive') }} as slots
    left join {{ ref('stg_estimates') }} as estimates on slots.estimate_id = estimates.estimate_id
    where slots.is_by_contract
    group by slots.cohort_id
)

select
    positions.position_key,
    positions.cohort_id,
    positions.as_of,
    positions.principal_remaining as balance,
    positions.own_rate,
    positions.notional_rate / 100 as notional_rate,
    cohorts.yearly_survival,
    case when positions.has_option then cohorts.exercised end as exercised,
    case
        when cohorts.reprices and positions.reprices_on is not null
            then greatest(positions.reprices_on, positions.as_of + 1)
    end as reprices_on
from {{ ref('stg_positions') }} as positions
inner join cohorts on positions.cohort_id = cohorts.cohort_id
where positions.principal_remaining > 0
