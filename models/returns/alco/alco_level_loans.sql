{{ config(materialized='view') }}

with curve as (
    select max(days) as reach from {{ ref('alco_curves') }}
    where curve = 'yield'
),

resets as (
    select
        position_key,
        reprices_on
    from {{ ref('slot_valued_contracts') }}
    where reprices_on is not null
),

loans as (
    select
        contracts.*,
        cohorts.as_of,
        case when resets.reprices_on < contracts.ends_on then resets.reprices_on end as reset_on,
        coalesce(reset_on, contracts.ends_on - 1) as paid_until,
        contracts.cycle.day as due_day
    from {{ ref('flow_closed_forms') }} as contracts
    inner join {{ ref('slot_valued_cohorts') }} as cohorts on contracts.cohort_id = cohorts.cohort_id
    left join resets on contracts.position_key = resets.position_key
    where contracts.is_level and not contracts.is_unexercised and not cohorts.has_estimates
),

last_dues as (
    select
        *,
        dues_until(cycle, paid_until) as n,
        coalesce(reset_on, ends_on) - as_of as last_day,
        -- At its own rate, a monthly loan due by the 28th is one due on the 1st, a few days later.
        case when reach is null and due_day between 1 and 28 then due_day - 1 else 0 end as days_later
    from loans
    cross join curve
),

last_balances as (
    {{ balances_of('last_dues', ref('flow_calendar_factors')) }}
)

select
    position_key,
    cohort_id,
    as_of,
    balance,
    rate,
    periods,
    cycle,
    n,
    instalment,
    last_day,
    {{ last_payment() }} as last_amount,
    as_of - starts_on as days_earned,
    days_later,
    -- On the curve the rate plays no part, so more loans share an annuity.
    case when last_day <= reach then 0 else rate end as annuity_rate,
    hash(cycle.is_monthly, cycle.origin, cycle.step, due_day - days_later, n, annuity_rate) as annuity_id
from last_balances
