{{ config(materialized='view') }}

with due_later as (
    select
        payments.position_key,
        sum(payments.principal) as principal
    from {{ ref('flow_contract_payments') }} as payments
    cross join {{ ref('analysis_study_dates') }} as dates
    where payments.due_date > dates.next_date
    group by payments.position_key
)

select
    positions.as_of,
    positions.id,
    positions.head,
    positions.family,
    positions.counterparty,
    positions.maturity_date,
    positions.asset_class,
    positions.principal,
    positions.principal_remaining,
    positions.devolved,
    positions.timing = 'dated' as is_dated,
    coalesce(due_later.principal, 0) as scheduled
from {{ ref('stg_positions') }} as positions
left join due_later on positions.position_key = due_later.position_key
