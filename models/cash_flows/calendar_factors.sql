with uneven as (
    select
        factor_id,
        cycle,
        day_count,
        factor_rate as rate,
        max(dues_before_maturity) as dues
    from {{ ref('calendars') }}
    where day_count is not null and factor_id is not null
    group by all
),

numbered as (
    select
        *,
        cast(unnest(range(1, dues + 1)) as integer) as n
    from uneven
),

-- Period 1 differs from contract to contract, so it is left to them.
periods as (
    select
        *,
        case when n = 1 then 0 else year_fraction(day_count, cycle_date(cycle, n - 1), cycle_date(cycle, n)) end
            as period_length
    from numbered
),

discounted as (
    select
        factor_id,
        n,
        exp(-sum(ln(1 + rate * period_length)) over so_far) as discount,
        sum(period_length) over so_far as years,
        sum(period_length * (n - 1)) over so_far as weighted_years
    from periods
    window so_far as (partition by factor_id order by n rows unbounded preceding)
)

select
    *,
    sum(discount) over (partition by factor_id order by n rows unbounded preceding) as annuity
from discounted
