select
    cohort_id,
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
    sum(accrued_interest) filter (where timing = 'dated' and principal_remaining > 0) as accrued_dated,
    -- A security at market value is already net of its depreciation.
    sum(provision) filter (where not is_marked) as provision,
    sum(provision * (principal_overdue / principal)) filter (where not is_marked and principal > 0)
        as provision_overdue,
    sum(market_value - principal) filter (where is_marked) as revaluation,
    sum((market_value - principal) * (principal_overdue / principal)) filter (where is_marked and principal > 0)
        as revaluation_overdue
from {{ ref('stg_positions') }}
group by all
