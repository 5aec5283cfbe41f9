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
),

contracts as (
    select
        position_key,
        is_unexercised,
        cohort_id,
        balance,
        accrued_interest,
        true as is_expanded
    from {{ ref('flow_expanded_contracts') }}
    union all
    select
        listed.position_key,
        listed.is_unexercised,
        listed.cohort_id,
        listed.balance,
        listed.accrued_interest,
        false as is_expanded
    from {{ ref('flow_projections') }} as listed
    anti join {{ ref('flow_expanded_contracts') }} as expanded on listed.position_key = expanded.position_key
    where listed.repayment = 'schedule'
)

select
    contracts.position_key,
    contracts.is_unexercised,
    contracts.cohort_id,
    contracts.balance,
    totals.ends_on,
    coalesce(totals.principal, 0) as principal,
    coalesce(totals.interest, 0) as interest,
    coalesce(totals.next_interest_date, totals.ends_on) as next_interest_date,
    case when contracts.balance > 0 then contracts.accrued_interest end as accrued_interest,
    case when not contracts.is_expanded then coalesce(contracts.accrued_interest, totals.next_interest) end
        as interest_earned
from contracts
left join totals
    on contracts.position_key = totals.position_key and contracts.is_unexercised = totals.is_unexercised
