with totals as (
    select
        {{ cohort_keys() }},
        count(*) as contracts,
        sum(ledger_amount) as ledger_amount,
        sum(carrying_amount) as carrying_amount,
        sum(principal) as principal,
        sum(principal_overdue) as principal_overdue,
        sum(principal_minimum) as principal_minimum,
        sum(interest_overdue) as interest_overdue,
        sum(case when is_matured then coalesce(overdue_interest, accrued_interest) else overdue_interest end)
            as accrued_overdue,
        sum(case when principal_remaining > 0 and timing = 'dated' then accrued_interest end) as accrued_dated,
        -- A security at market value is already net of its depreciation.
        sum(case when not is_marked then provision end) as provision,
        sum(case when not is_marked and principal > 0 then provision * (principal_overdue / principal) end)
            as provision_overdue,
        sum(case when is_marked then market_value - principal end) as revaluation,
        sum(case when is_marked and principal > 0 then (market_value - principal) * (principal_overdue / principal) end)
            as revaluation_overdue
    from {{ ref('stg_positions') }}
    group by all
)

-- As in stg_positions, but once for each cohort and not for each contract.
select
    hash({{ cohort_keys() }}) as cohort_id,
    *
from totals
