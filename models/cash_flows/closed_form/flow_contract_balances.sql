{{ config(materialized='view') }}

with contract_edges as (
    select
        contracts.*,
        edges.* exclude (cohort_id, cycle_id)
    from {{ ref('flow_closed_forms') }} as contracts
    inner join {{ ref('flow_edge_dues') }} as edges
        on contracts.cohort_id = edges.cohort_id and contracts.cycle_id = edges.cycle_id
    where contracts.ends_on > edges.edge
),

balances as (
    {{ balances_of('contract_edges', ref('flow_calendar_factors')) }}
)

select
    position_key,
    is_unexercised,
    cohort_id,
    edge,
    is_opening,
    ends_on,
    balance as opening_balance,
    principal_left as principal,
    interest_left as interest,
    balance_left * provision_ratio as provision,
    balance_left * revaluation_ratio as revaluation,
    case when n = 0 then accrued_interest end as accrued,
    case when needs_interest_earned then {{ interest_earned('edge', 'paid_on') }} end as interest_earned
from balances
