{{ config(materialized='view') }}

with payments as (
    select
        listed.*,
        false as is_expanded
    from {{ ref('listed_payments') }} as listed
    anti join {{ ref('expanded_contracts') }} as expanded on listed.position_key = expanded.position_key
    union all by name
    select
        *,
        true as is_expanded
    from {{ ref('expanded_payments') }}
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
    principal * revaluation_ratio as revaluation,
    is_expanded
from payments
