with totals as (
    select
        position_key,
        is_unexercised,
        sum(principal) as principal,
        sum(interest) as interest,
        min(due_date) filter (where interest != 0) as next_interest_date,
        arg_min(interest, due_date) filter (where interest != 0) as next_interest,
        max(due_date) as ends_on
    from {{ ref('flow_scheduled_payments') }}
    group by all
)

select
    contracts.position_key,
    contracts.is_unexercised,
    contracts.cohort_id,
    contracts.balance,
    contracts.is_expanded,
    totals.ends_on,
    coalesce(totals.principal, 0) as principal,
    coalesce(totals.interest, 0) as interest,
    coalesce(totals.next_interest_date, totals.ends_on) as next_interest_date,
    case when contracts.balance > 0 then contracts.accrued_interest end as accrued_interest,
    case when not contracts.is_expanded then coalesce(contracts.accrued_interest, totals.next_interest) end
        as interest_earned,
    cycles_a_year(expanded.interest_cycle) as periods,
    expanded.id,
    expanded.unseen_interest
from {{ ref('flow_scheduled_terms') }} as contracts
left join totals on contracts.position_key = totals.position_key and contracts.is_unexercised = totals.is_unexercised
left join {{ ref('flow_expanded_contracts') }} as expanded
    on contracts.position_key = expanded.position_key and contracts.is_unexercised = expanded.is_unexercised
