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

-- Every contract looks these up at every edge, and so few fit the processor's cache.
edge_factors as (
    select * from {{ ref('flow_calendar_factors') }}
    where n in (select edges.n from {{ ref('flow_edge_dues') }} as edges)
),

balances as (
    {{ balances_of('contract_edges', 'edge_factors') }}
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
