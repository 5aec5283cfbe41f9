with bridged as (
    select
        statement,
        currency,
        side,
        sum(amount) as amount
    from {{ ref('rec_bridge_items') }}
    group by all
),

printed as (
    select
        statement,
        currency,
        case line when 'total_outflows' then 'outflow' when 'total_inflows' then 'inflow' else 'other_products' end
            as side,
        amount
    from {{ ref('ladder_cells') }}
    where
        basis = 'reported' and bucket = 'total' and line in ('total_outflows', 'total_inflows', 'total_other_products')
)

select
    coalesce(printed.statement, bridged.statement) as statement,
    coalesce(printed.currency, bridged.currency) as currency,
    coalesce(printed.side, bridged.side) as side,
    money(coalesce(bridged.amount, 0)) as bridge_total,
    money(printed.amount) as form_total,
    money(form_total - bridge_total) as difference
from printed
full join bridged
    on printed.statement = bridged.statement and printed.currency = bridged.currency and printed.side = bridged.side
