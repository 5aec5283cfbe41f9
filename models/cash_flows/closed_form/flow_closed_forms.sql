{{ config(materialized='view') }}

select
    contracts.* exclude (calendar_id),
    calendars.is_emi,
    calendars.is_cumulative,
    calendars.pays_at_end,
    case when not calendars.pays_at_end then calendars.cycle end as cycle,
    calendars.cycle_id,
    cycles_a_year(calendars.cycle) as periods,
    calendars.day_count,
    calendars.starts_on,
    calendars.first_years,
    calendars.cycle_years,
    calendars.grace_dues,
    calendars.is_emi and calendars.grace_dues = 0 and contracts.rate != 0 as is_level,
    -- Worked out here once, and not at each date on which the contract is evaluated.
    case when calendars.is_emi then log_growth(contracts.rate * calendars.cycle_years) end as log_growth,
    1 + 1 / (contracts.rate * calendars.cycle_years) as perpetuity,
    cast(contracts.balance as double) as float_balance,
    cast(contracts.interest as double) as float_interest
from {{ ref('flow_contracts') }} as contracts
inner join {{ ref('flow_calendars') }} as calendars on contracts.calendar_id = calendars.calendar_id
