with totals as (
    select
        position_key,
        is_unexercised,
        sum(principal) as principal,
        sum(interest) as interest,
        min(due_date) filter (where interest != 0) as next_interest_date,
        arg_min(interest, due_date) filter (where interest != 0) as next_interest,
        max(due_date) as ends_on,
        bool_or(is_expanded) as is_expanded
    from {{ ref('scheduled_payments') }}
    group by all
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
    case when totals.is_expanded then null else coalesce(contracts.accrued_interest, totals.next_interest) end
        as interest_earned
from {{ ref('projections') }} as contracts
left join totals
    on contracts.position_key = totals.position_key and contracts.is_unexercised = totals.is_unexercised
where contracts.repayment = 'schedule' or contracts.is_expanded
