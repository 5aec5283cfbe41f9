with contracts as not materialized (
    select * from {{ ref('flow_closed_forms') }}
),

resets as (
    select
        position_key,
        reprices_on
    from {{ ref('slot_valued_contracts') }}
    where reprices_on is not null
),

cycles as (
    select
        cycle_id,
        any_value(cycle) as cycle
    from contracts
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
        case when n = 0 then as_of else cycle_date(cycle, n) end as stands_from,
        least(cycle_date(cycle, n + 1), as_of + 367) as period_end
    from numbered_dues
),

contract_periods as (
    select
        contracts.*,
        periods.n,
        periods.stands_from,
        least(periods.period_end, contracts.ends_on) as stands_until,
        resets.reprices_on
    from contracts
    left join resets on contracts.position_key = resets.position_key
    inner join periods on contracts.cycle_id = periods.cycle_id and contracts.ends_on > periods.stands_from
),

balances as (
    {{ balances_of('contract_periods', ref('flow_calendar_factors')) }}
)

select
    cohort_id,
    is_unexercised,
    stands_from,
    stands_until,
    case when reprices_on < stands_until then greatest(reprices_on, stands_from) end as reprices_on,
    sum(principal_left) as principal,
    sum(interest_left) as interest
from balances
group by all
