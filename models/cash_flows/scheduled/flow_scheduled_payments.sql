{{ config(materialized='view') }}

with payments as (
    select * from {{ ref('flow_listed_payments') }}
    union all by name
    select * from {{ ref('flow_expanded_payments') }}
    where principal != 0 or interest != 0
)

select
    position_key,
    is_unexercised,
    cohort_id,
    due_date,
    principal,
    interest,
    principal * provision_ratio as provision,
    principal * revaluation_ratio as revaluation
from payments
