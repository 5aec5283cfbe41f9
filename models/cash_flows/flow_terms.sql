{{ config(materialized='view') }}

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
    case when calendars.is_amortising then projections.instalment end as stated_instalment,
    log_growth(projections.rate * calendars.cycle_years) as log_growth,
    -- Only compounding depends on the rate, so other contracts share one set of factors.
    case when calendars.is_emi or calendars.is_cumulative then projections.rate else 0 end as factor_rate,
    case when calendars.uneven_id is not null then hash(calendars.uneven_id, factor_rate) end as factor_id
from {{ ref('flow_projections') }} as projections
inner join {{ ref('flow_calendars') }} as calendars on projections.calendar_id = calendars.calendar_id
where not projections.is_expanded
