{{ config(materialized='view') }}

with exit_days as (
    select
        * exclude (n),
        cast(unnest(exit_days(0, coalesce(reset_on, ends_on) - as_of)) as integer) as days
    from {{ ref('alco_valued_terms') }}
    where yearly_survival < 1
),

exits as (
    select
        *,
        dues_until(cycle, as_of + days) as n
    from exit_days
),

balances as (
    {{ balances_of('exits', ref('flow_calendar_factors')) }}
),

settlements as (
    select
        *,
        principal_left + greatest({{ interest_earned('(as_of + days)', 'cycle_date(cycle, n)') }}, 0) as amount
    from balances
)

select
    position_key,
    cohort_id,
    balance,
    own_rate,
    periods,
    share,
    yearly_survival,
    days,
    amount,
    case when has_life_from_interest then amount / rate else principal_left * days / 365 end as rupee_years
from settlements
