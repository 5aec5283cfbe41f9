select
    product,
    side,
    money(sum(principal)) as balance,
    money(sum(yearly_interest)) as yearly_interest,
    money(sum(transfer_interest)) as transfer_interest,
    -- An asset's lending spread, or a liability's funding spread.
    money((money(sum(yearly_interest)) - money(sum(transfer_interest))) * side_sign(side)) as spread
from {{ ref('cohort_values') }}
where bears_interest
group by product, side
