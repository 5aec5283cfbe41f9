{{ config(materialized='view') }}

with terms as (
    select
        calendars.*,
        projections.position_key,
        projections.is_unexercised,
        projections.cohort_id,
        projections.balance,
        projections.rate,
        projections.flat_interest,
        projections.accrued_interest,
        projections.maturity_amount,
        projections.provision_ratio,
        projections.revaluation_ratio,
        cast(projections.balance as double) as float_balance,
        case when calendars.is_amortising then projections.instalment end as stated_instalment,
        log_growth(projections.rate * calendars.cycle_years) as log_growth,
        1 + 1 / (projections.rate * calendars.cycle_years) as perpetuity,
        case
            when calendars.uneven_id is not null
                then hash(
                    calendars.uneven_id, case when calendars.is_emi or calendars.is_cumulative then rate else 0 end
                )
        end as factor_id
    from {{ ref('flow_projections') }} as projections
    inner join {{ ref('flow_calendars') }} as calendars on projections.calendar_id = calendars.calendar_id
    where calendars.has_closed_form
),

-- Values are those on due date 1. In the grace period only interest is paid.
values_after_grace as (
    select
        terms.*,
        float_balance * discount(grace_dues, rate, first_years, log_growth, grace.discount) as value_after_grace,
        annuity(grace_dues, rate, perpetuity, log_growth, grace.annuity) as grace_annuity,
        years_until(grace_dues, first_years, cycle_years, grace.years) as grace_years,
        weighted_years(grace_dues, cycle_years, grace.weighted_years) as grace_weighted_years
    from terms
    left join {{ ref('flow_calendar_factors') }} as grace
        on
            case when terms.grace_dues > 0 then terms.factor_id end = grace.factor_id and terms.grace_dues = grace.n
            and grace.is_in_grace
),

instalments as (
    select
        valued.*,
        coalesce(stated_instalment, case
            when not is_emi then float_balance / (dues_before_maturity + 1 - grace_dues)
            else value_after_grace / (
                annuity(dues_before_maturity, rate, perpetuity, log_growth, closing.annuity) - grace_annuity
                + discount(dues_before_maturity, rate, first_years, log_growth, closing.discount)
                / (1 + rate * years_to_maturity)
            )
        end) as instalment,
        -- Less than half a paisa left counts as cleared.
        grace_annuity + (value_after_grace - 0.005) / stated_instalment as annuity_to_clear,
        closing.annuity as closing_annuity,
        closing.discount as closing_discount,
        closing.years as closing_years,
        closing.weighted_years as closing_weighted_years
    from values_after_grace as valued
    left join {{ ref('flow_calendar_factors') }} as closing
        on valued.factor_id = closing.factor_id and valued.dues_before_maturity = closing.n
)

select
    * exclude (value_after_grace, grace_annuity, grace_years, grace_weighted_years),
    value_after_grace + instalment * grace_annuity as present_value,
    case
        when is_emi then float_balance * rate * grace_years
        else rate * instalment * (grace_weighted_years - grace_dues * grace_years)
    end as grace_offset
from instalments
