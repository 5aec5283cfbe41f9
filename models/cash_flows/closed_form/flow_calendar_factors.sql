with recursive calendar_rates as (
    select
        calendars.*,
        terms.has_instalment,
        -- Only compounding depends on the rate, so other contracts share one set of factors.
        unnest(case when calendars.is_emi or calendars.is_cumulative then terms.counted_rates else [0] end) as rate
    from {{ ref('flow_calendars') }} as calendars
    inner join {{ ref('flow_terms') }} as terms on calendars.calendar_id = terms.calendar_id
    where calendars.has_closed_form and calendars.uneven_id is not null and calendars.dues_before_maturity > 0
),

uneven_cycles as (
    select
        hash(uneven_id, rate) as factor_id,
        rate,
        any_value(cycle) as cycle,
        any_value(day_count) as day_count,
        max(dues_before_maturity) as dues,
        max(grace_dues) as longest_grace,
        bool_or(has_instalment or dues_before_end != dues_before_maturity) as may_end_early
    from calendar_rates
    group by uneven_id, rate
),

-- Period 1 differs from contract to contract, so it is left to them.
factors as (
    select
        *,
        1 as n,
        cycle_date(cycle, 1) as due_date,
        cast(1 as double) as discount,
        cast(1 as double) as annuity,
        cast(0 as double) as annuity_before,
        cast(0 as double) as years,
        cast(0 as double) as weighted_years
    from uneven_cycles
    union all
    select
        * exclude (next_due_date, period_length) replace (
            n + 1 as n,
            next_due_date as due_date,
            discount / (1 + rate * period_length) as discount,
            annuity + discount / (1 + rate * period_length) as annuity,
            annuity as annuity_before,
            years + period_length as years,
            weighted_years + period_length * n as weighted_years
        )
    from (
        select
            *,
            year_fraction(day_count, due_date, next_due_date) as period_length
        from (
            select
                *,
                cycle_date(cycle, n + 1) as next_due_date
            from factors
            where n < dues
        ) as next_dues
    ) as next_periods
)

select
    factor_id,
    n,
    discount,
    annuity,
    annuity_before,
    years,
    weighted_years,
    -- With these, the rarer look-ups index only the rows that they can find.
    n <= longest_grace as is_in_grace,
    may_end_early
from factors
