with contracts as (
    select
        *,
        cycles_until(interest_cycle, greatest(as_of, capitalised_from)) + 1 as first_n,
        cycles_until(interest_cycle, capitalised_until - 1) + 1 as last_n
    from {{ ref('flow_expanded_contracts') }}
    where capitalised_from < capitalised_until
),

numbered_dues as (
    select
        *,
        cast(unnest(range(first_n, last_n + 1)) as integer) as n
    from contracts
),

periods as (
    select
        *,
        case when n = first_n then capitalised_from else cycle_date(interest_cycle, n - 1) end as period_start,
        least(cycle_date(interest_cycle, n), capitalised_until) as period_end
    from numbered_dues
),

growth_factors as (
    select
        *,
        1 + rate * period_years(interest_cycle, day_count, cycle_years, n - 1, period_start, period_end)
        + case when n = first_n then brought_forward / balance else 0 end as growth
    from periods
),

grown_balances as (
    select
        *,
        balance * product(growth) over (partition by position_key, is_unexercised order by n) as owed
    from growth_factors
)

select
    position_key,
    is_unexercised,
    cohort_id,
    period_start,
    period_end,
    n = last_n as is_last,
    owed,
    case when n = first_n then brought_forward else owed / growth - balance end as earned_at_start,
    owed - balance as earned_at_end
from grown_balances
