with products as (
    select
        product,
        side,
        money(sum(principal)) as balance,
        money(sum(yearly_interest)) as yearly_interest,
        money(sum(transfer_interest)) as transfer_interest
    from {{ ref('alco_cohort_values') }}
    where bears_interest
    group by product, side
)

select
    products.*,
    -- An asset's lending spread, or a liability's funding spread.
    money((products.yearly_interest - products.transfer_interest) * side_sign(products.side)) as spread,
    case when products.side = 'inflow' then premiums.premium_pct end as premium_pct
from products
left join {{ ref('stg_risk_premiums') }} as premiums on products.product = premiums.product
