with distinct_terms as (
    select distinct
        calendar_id,
        as_of,
        {{ calendar_keys() }}
    from {{ ref('flow_projections') }}
    where repayment != 'schedule'
),

terms as (
    select
        *,
        repayment = 'emi' as is_emi,
        repayment in ('emi', 'equal_principal') as is_amortising,
        repayment = 'cumulative' as is_cumulative,
        is_cumulative or frequency is null as pays_at_end,
        coalesce(frequency, case when is_cumulative then '3m' end) as period,
        coalesce(maturity_date, case when not (has_instalment and is_amortising) then option_date end) as matures_on,
        case when is_cumulative then coalesce(interest_from, as_of) else coalesce(next_due_date, matures_on) end
            as anchor
    from distinct_terms
),

anchored as (
    select
        *,
        cycle_through(anchor, period, case when is_cumulative then day(anchor) else due_day end, matures_on)
            as anchor_cycle
    from terms
),

-- One step each: DuckDB copies an alias into every use within a select, and planning those copies takes a second.
passed as (
    select
        *,
        cycles_until(anchor_cycle, matures_on - 1) as last_before_maturity,
        least(last_before_maturity, case
            when is_cumulative then 0
            when next_due_date is null or steps_back
                then cycles_until(anchor_cycle, greatest(as_of, interest_from, capitalised_until))
            else greatest(cycles_until(anchor_cycle, greatest(as_of, capitalised_until)), -1)
        end) as dues_past
    from anchored
),

-- Renumber the cycle so that due date 1 is the first that is still to come.
rolled as (
    select
        *,
        renumbered(anchor_cycle, dues_past) as cycle
    from passed
),

begun as (
    select
        *,
        case
            when pays_at_end then coalesce(interest_from, as_of)
            else interest_start(cycle, interest_from, capitalised_until, as_of)
        end as starts_on,
        case
            when period is null then 0
            when matures_on is not null then last_before_maturity - dues_past
            else cycles_until(cycle, add_months(as_of, 1200))
        end as dues_before_maturity
    from rolled
),

ended as (
    select
        *,
        coalesce(matures_on, cycle_date(cycle, dues_before_maturity + 1)) as last_due_date,
        least(last_due_date, option_date) as ends_on
    from begun
),

counted as (
    select
        *,
        greatest(cycles_until(cycle, ends_on - 1), 0) as dues_before_end
    from ended
)

select
    calendar_id,
    is_emi,
    is_amortising,
    is_cumulative,
    pays_at_end,
    cycle,
    day_count,
    starts_on,
    ends_on,
    last_due_date,
    dues_before_maturity,
    dues_before_end,
    pays_at_end and interest_from is null as adds_accrued_interest,
    pays_at_end and ends_on = last_due_date as pays_maturity_amount,
    even_cycle_years(cycle, day_count) as cycle_years,
    case when period is not null then period_years(cycle, day_count, starts_on, 0, cycle_date(cycle, 1)) end
        as first_years,
    period_years(cycle, day_count, starts_on, dues_before_maturity, last_due_date) as years_to_maturity,
    greatest(period_years(cycle, day_count, starts_on, dues_before_end, ends_on), 0) as years_to_end,
    case
        when not is_amortising then dues_before_maturity
        else least(greatest(cycles_until(cycle, principal_from - 1), 0), dues_before_maturity)
    end as grace_dues,
    case when period is not null and cycle_years is null then hash(cycle, day_count) end as uneven_id
from counted
