with cycles as (
    select
        * replace (
            case
                when not has_cycle then 0
                when matures_on is not null then dues_before_maturity
                else cycles_until(cycle, add_months(as_of, 1200))
            end as dues_before_maturity
        ),
        case
            when pays_at_end then coalesce(interest_from, as_of)
            else interest_start(cycle, interest_from, capitalised_until, as_of)
        end as starts_on,
        even_cycle_years(cycle, day_count) as cycle_years,
        cycle_date(cycle, 1) as first_due_date
    from {{ ref('flow_cycles') }}
),

maturities as (
    select
        *,
        coalesce(matures_on, cycle_date(cycle, dues_before_maturity + 1)) as last_due_date,
        case when dues_before_maturity > 0 then cycle_date(cycle, dues_before_maturity) else starts_on end
            as last_period_start,
        least(last_due_date, option_date) as ends_on
    from cycles
),

ends as (
    select
        *,
        dues_until(cycle, ends_on - 1) as dues_before_end
    from maturities
),

end_periods as (
    select
        *,
        case when dues_before_end > 0 then cycle_date(cycle, dues_before_end) else starts_on end as end_period_start
    from ends
)

select
    calendar_id,
    has_closed_form,
    is_emi,
    is_amortising,
    is_cumulative,
    pays_at_end,
    cycle,
    hash(case when not pays_at_end then cycle end) as cycle_id,
    day_count,
    starts_on,
    ends_on,
    last_due_date,
    dues_before_maturity,
    dues_before_end,
    least(dues_before_maturity, case when is_amortising then dues_until(cycle, principal_from - 1) end) as grace_dues,
    pays_at_end and interest_from is null as adds_accrued_interest,
    pays_at_end and ends_on = last_due_date as pays_maturity_amount,
    cycle_years,
    case when has_cycle then period_years(cycle, day_count, cycle_years, 0, starts_on, first_due_date) end
        as first_years,
    period_years(cycle, day_count, cycle_years, dues_before_maturity, last_period_start, last_due_date)
        as years_to_maturity,
    greatest(period_years(cycle, day_count, cycle_years, dues_before_end, end_period_start, ends_on), 0)
        as years_to_end,
    -- From any day up to the 28th, a month is as many days long. So those cycles share their factors.
    case
        when has_cycle and cycle_years is null
            then hash(
                day_count, cycle.is_monthly, cycle.origin, cycle.step,
                case when day_count = 'ACT/ACT' then cycle.day else greatest(cycle.day, 28) end
            )
    end as uneven_id
from end_periods
