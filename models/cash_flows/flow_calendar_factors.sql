with recursive uneven as (
    select
        factor_id,
        uneven_id,
        factor_rate as rate,
        any_value(calendar_id) as calendar_id,
        max(dues_before_maturity) as dues,
        max(grace_dues) as longest_grace,
        bool_or(stated_instalment is not null or dues_before_end != dues_before_maturity) as may_end_early
    from {{ ref('flow_terms') }}
    where uneven_id is not null and dues_before_maturity > 0
    group by all
),

-- Period 1 differs from contract to contract, so it is left to them.
factors as (
    select
        uneven.factor_id,
        uneven.rate,
        uneven.dues,
        calendars.cycle,
        calendars.day_count,
        1 as n,
        cycle_date(calendars.cycle, 1) as due_date,
        cast(1 as double) as discount,
        cast(1 as double) as annuity,
        cast(0 as double) as annuity_before,
        cast(0 as double) as years,
        cast(0 as double) as weighted_years
    from uneven
    inner join {{ ref('flow_calendars') }} as calendars on uneven.calendar_id = calendars.calendar_id
    union all
    select
        factor_id,
        rate,
        dues,
        cycle,
        day_count,
        n + 1 as n,
        next_due_date as due_date,
        discount / (1 + rate * period_length) as discount,
        annuity + discount / (1 + rate * period_length) as annuity,
        factors.annuity as annuity_before,
        years + period_length as years,
        weighted_years + period_length * n as weighted_years
    from (
        select
            *,
            cycle_date(cycle, n + 1) as next_due_date,
            year_fraction(day_count, due_date, next_due_date) as period_length
        from factors
        where n < dues
    ) as factors
)

select
    factors.* exclude (rate, dues, cycle, day_count, due_date),
    uneven.uneven_id,
    -- With these, the rarer look-ups index only the rows that they can find.
    factors.n <= uneven.longest_grace as is_in_grace,
    uneven.may_end_early
from factors
inner join uneven on factors.factor_id = uneven.factor_id
