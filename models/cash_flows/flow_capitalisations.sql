with contracts as (
    select
        *,
        cycles_until(interest_cycle, greatest(as_of, capitalised_from)) + 1 as first_n,
        cycles_until(interest_cycle, capitalised_until - 1) + 1 as last_n
    from {{ ref('flow_expanded_contracts') }}
    where capitalised_from < capitalised_until
),

numbered as (
    select
        *,
        cast(unnest(range(first_n, last_n + 1)) as integer) as n
    from contracts
),

cycles as (
    select
        *,
        cycle_date(interest_cycle, n - 1) as cycle_start,
        cycle_date(interest_cycle, n) as cycle_end
    from numbered
),

periods as (
    select
        *,
        case when n = first_n then capitalised_from else cycle_start end as period_start,
        least(cycle_end, capitalised_until) as period_end
    from cycles
),

compounding as (
    select
        *,
        1 + rate * case
            when day_count is null and period_start = cycle_start and period_end = cycle_end
                then even_cycle_years(interest_cycle, day_count)
            else year_fraction(day_count, period_start, period_end)
        end + case when n = first_n then brought_forward / balance else 0 end as growth
    from periods
),

grown as (
    select
        *,
        balance * product(growth) over (partition by position_key, is_unexercised order by n) as owed
    from compounding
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
from grown
