{{ config(materialized='view') }}

with terms as (
    select
        *,
        repayment = 'emi' as is_emi,
        repayment in ('emi', 'equal_principal') as is_amortising,
        repayment = 'cumulative' as is_cumulative,
        is_cumulative or frequency is null as pays_at_end,
        coalesce(frequency, case when is_cumulative then '3m' end) as period,
        coalesce(maturity_date, case when instalment is null or not is_amortising then option_date end) as matures_on,
        case when is_cumulative then coalesce(interest_from, as_of) else coalesce(next_due_date, matures_on) end
            as anchor
    from {{ ref('projections') }}
    where repayment != 'schedule'
),

anchored as (
    select
        *,
        right(period, 1) in ('m', 'y') as is_monthly,
        struct_pack(
            is_monthly := is_monthly,
            origin := case when is_monthly then month_number(anchor) else day_number(anchor) end,
            step := cast(period[:-2] as integer) * case right(period, 1) when 'y' then 12 when 'w' then 7 else 1 end,
            day := cast(case
                when not is_monthly then 0
                when is_cumulative then day(anchor)
                when due_day is not null then due_day
                when anchor = last_day(anchor) then greatest(day(anchor), day(matures_on))
                else day(anchor)
            end as integer)
        ) as anchor_cycle
    from terms
),

-- Renumber the cycle so that due date 1 is the first that is still to come.
rolled as (
    select
        *,
        case
            when is_cumulative then 0
            when next_due_date is null then cycles_until(anchor_cycle, greatest(as_of, interest_from))
            else greatest(cycles_until(anchor_cycle, as_of), -1)
        end as dues_past,
        cycles_until(anchor_cycle, matures_on - 1) as last_before_maturity,
        struct_pack(
            is_monthly := is_monthly,
            origin := anchor_cycle.origin + anchor_cycle.step * least(dues_past, last_before_maturity),
            step := anchor_cycle.step,
            day := anchor_cycle.day
        ) as cycle
    from anchored
),

counted as (
    select
        * exclude (interest_from, accrued_interest),
        coalesce(interest_from, case when pays_at_end then as_of else cycle_date(cycle, 0) end) as interest_from,
        accrued_interest,
        case when pays_at_end and rolled.interest_from is null then coalesce(accrued_interest, 0) else 0 end
            as interest_brought_forward,
        even_cycle_years(cycle, day_count) as cycle_years,
        case
            when period is null then 0
            when matures_on is not null then last_before_maturity - least(dues_past, last_before_maturity)
            else cycles_until(cycle, add_months(as_of, 1200))
        end as dues_before_maturity
    from rolled
)

select
    position_key,
    is_unexercised,
    cohort_id,
    is_emi,
    is_cumulative,
    pays_at_end,
    balance,
    rate,
    cycle,
    day_count,
    interest_from,
    cycle_years,
    dues_before_maturity,
    option_date,
    accrued_interest,
    interest_brought_forward,
    provision_ratio,
    revaluation_ratio,
    coalesce(matures_on, cycle_date(cycle, dues_before_maturity + 1)) as matures_on,
    case when is_amortising then instalment end as stated_instalment,
    case when pays_at_end then maturity_amount end as maturity_amount,
    case when period is not null then period_years(cycle, day_count, interest_from, 0, cycle_date(cycle, 1)) end
        as first_years,
    case
        when not is_amortising then dues_before_maturity
        when principal_from is null then 0
        else least(greatest(cycles_until(cycle, principal_from - 1), 0), dues_before_maturity)
    end as grace_dues,
    -- Only compounding depends on the rate, so other contracts share one row of factors.
    case when is_emi or is_cumulative then rate else 0 end as factor_rate,
    case when period is not null and cycle_years is null then hash(cycle, day_count, factor_rate) end as factor_id
from counted
