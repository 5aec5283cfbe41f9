{{ config(materialized='view') }}

with dues as (
    select
        *,
        cast(unnest(range(dues_until(cycle, ends_on - 1) + 1)) as integer) as n
    from {{ ref('flow_closed_forms') }}
    where not is_unexercised
),

balances as (
    {{ balances_of('dues', ref('flow_calendar_factors')) }}
)

select
    position_key,
    cohort_id,
    least(cycle_date(cycle, n + 1), ends_on) as due_date,
    money(principal_left - lead(principal_left, 1, 0) over later_dues) as principal,
    money(interest_left - lead(interest_left, 1, 0) over later_dues) as interest
from balances
window later_dues as (partition by position_key order by n)
union all
select
    position_key,
    cohort_id,
    due_date,
    principal,
    interest
from {{ ref('flow_scheduled_payments') }}
where not is_unexercised
