{{ config(materialized='view') }}

with intervals as (
    select
        opening.cohort_id,
        opening.cycle_id,
        opening.edge as due_after,
        opening.n,
        closing.edge as due_by,
        closing.n as n_after
    from {{ ref('flow_edge_dues') }} as opening
    inner join {{ ref('flow_edge_dues') }} as closing
        on opening.cohort_id = closing.cohort_id and opening.cycle_id = closing.cycle_id and opening.edge < closing.edge
),

interval_starts as (
    select
        contracts.*,
        intervals.* exclude (cohort_id, cycle_id),
        contracts.ends_on > intervals.due_by as outlasts
    from {{ ref('flow_closed_forms') }} as contracts
    inner join intervals on contracts.cohort_id = intervals.cohort_id and contracts.cycle_id = intervals.cycle_id
    where contracts.ends_on > intervals.due_after and not contracts.is_unexercised
),

balances_before as (
    {{ balances_of('interval_starts', ref('flow_calendar_factors')) }}
),

interval_ends as (
    select
        * exclude (n, balance_left, principal_left, interest_left),
        case when outlasts then n_after else 0 end as n,
        n as n_before,
        balance_left as balance_before,
        principal_left as principal_before,
        interest_left as interest_before
    from balances_before
),

balances_after as (
    {{ balances_of('interval_ends', ref('flow_calendar_factors')) }}
)

select
    position_key,
    cohort_id,
    due_after,
    principal_before - case when outlasts then principal_left else 0 end as principal,
    interest_before - case when outlasts then interest_left else 0 end as interest,
    balance_before * provision_ratio - case when outlasts then balance_left else 0 end * provision_ratio as provision,
    balance_before * revaluation_ratio - case when outlasts then balance_left else 0 end * revaluation_ratio
        as revaluation,
    case when n_before = 0 then accrued_interest end - case when outlasts and n = 0 then accrued_interest else 0 end
        as accrued,
    due_by
from balances_after
