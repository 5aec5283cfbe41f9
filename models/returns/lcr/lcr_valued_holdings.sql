with contracts as (
    select
        *,
        scaled(
            money(coalesce(market_value, least(principal, carrying_amount) - coalesce(provision, 0))), rupees_per_unit
        ) as worth,
        money(coalesce(encumbered, 0) + principal_minimum) as pledged
    from {{ ref('stg_positions') }}
    -- Only these families have a haircut. Naming them spares the loans all other work.
    where family in ('money', 'investments') and hqla_haircut < 100
)

select
    id,
    cohort_id,
    gl_code,
    counterparty,
    head,
    statutory,
    hqla_haircut,
    ledger_amount,
    market_value is null and family = 'investments' as is_unpriced,
    worth,
    -- A pledge is usually stated at face value, so above par it ties up more than its amount.
    case
        when liquidity = 'encumbered' then worth
        else least(greatest(scaled(pledged, rupees_per_unit), share_of(worth, pledged / principal)), worth)
    end as tied_up
from contracts
union all by name
select
    cohort_id,
    gl_code,
    head,
    statutory,
    hqla_haircut,
    principal as ledger_amount,
    false as is_unpriced,
    principal as worth,
    0 as tied_up
from {{ ref('stg_cohorts') }}
where origin = 'ledger' and liquidity = 'hqla'
