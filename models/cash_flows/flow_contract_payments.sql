{{ config(materialized='view') }}

with contracts as (
    {{ with_calendar(ref('flow_contracts'), ref('flow_calendars')) }}
),

numbered as (
    select
        *,
        cast(unnest(range(
            case when pays_at_end then 1 else dues_until(cycle, date_parts(ends_on - 1)) + 1 end
        )) as integer) as n
    from contracts
    where not is_unexercised
),

at_due_dates as (
    select
        numbered.*,
        case when numbered.n = 0 then run.as_of else cycle_date(numbered.cycle, numbered.n) end as edge,
        numbered.n = 0 as is_opening,
        false as needs_interest_earned
    from numbered
    cross join {{ ref('stg_run') }} as run
),

balances as (
    {{ balances_of('at_due_dates', ref('flow_calendar_factors')) }}
)

select
    position_key,
    cohort_id,
    lead(edge, 1, ends_on) over dues as due_date,
    money(principal - lead(principal, 1, 0) over dues) as principal,
    money(interest - lead(interest, 1, 0) over dues) as interest
from balances
window dues as (partition by position_key order by edge)
union all
select
    position_key,
    cohort_id,
    due_date,
    principal,
    interest
from {{ ref('flow_scheduled_payments') }}
where not is_unexercised
