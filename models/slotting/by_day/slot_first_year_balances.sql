with resets as (
    select
        position_key,
        reprices_on - as_of as reset_day
    from {{ ref('slot_valued_contracts') }}
    where reprices_on is not null
),

contracts as (
    select
        contracts.*,
        cohorts.yearly_survival,
        contracts.ends_on - run.as_of as end_day,
        least(resets.reset_day, 365) as fixed_days
    from {{ ref('flow_closed_forms') }} as contracts
    cross join {{ ref('stg_run') }} as run
    left join {{ ref('slot_valued_cohorts') }} as cohorts on contracts.cohort_id = cohorts.cohort_id
    left join resets on contracts.position_key = resets.position_key
),

cycles as (
    select
        cycle_id,
        any_value(cycle) as cycle
    from {{ ref('flow_closed_forms') }}
    group by cycle_id
),

numbered_dues as (
    select
        cycles.*,
        run.as_of,
        cast(unnest(range(dues_until(cycles.cycle, run.as_of + 366) + 1)) as integer) as n
    from cycles
    cross join {{ ref('stg_run') }} as run
),

periods as (
    select
        cycle_id,
        n,
        case when n = 0 then 0 else cycle_date(cycle, n) - as_of end as from_day,
        least(cycle_date(cycle, n + 1) - as_of, 367) as next_day
    from numbered_dues
),

contract_periods as (
    select
        contracts.*,
        periods.n,
        periods.from_day,
        least(periods.next_day, contracts.end_day) as to_day,
        least(to_day, contracts.fixed_days) as fixed_until
    from contracts
    inner join periods on contracts.cycle_id = periods.cycle_id and contracts.end_day > periods.from_day
),

balances as (
    {{ balances_of('contract_periods', ref('flow_calendar_factors')) }}
)

select
    cohort_id,
    is_unexercised,
    from_day,
    to_day,
    sum(principal_left) as principal,
    sum(interest_left) as interest,
    sum(principal_left * days_stayed(yearly_survival, from_day, fixed_until)) as fixed_rupee_days
from balances
group by all
