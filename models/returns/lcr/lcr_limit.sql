with cells as (
    select
        any_value(amount) filter (where line = 'lcr_pct') as value_pct,
        any_value(amount) filter (where line = 'adjusted_hqla') as hqla,
        any_value(amount) filter (where line = 'net_cash_outflows') as net_outflows
    from {{ ref('lcr_cells') }}
    where bucket = 'weighted'
)

select
    'INR' as currency,
    'regulation' as source,
    'lcr_pct' as measure,
    rules.horizon as bucket,
    cells.value_pct,
    money(rules.minimum_pct) as limit_pct,
    money(cells.net_outflows * rules.minimum_pct * 0.01 - cells.hqla) as shortfall,
    shortfall > 0 as is_breached,
    false as is_warning
from cells
cross join {{ ref('stg_lcr_rules') }} as rules
cross join {{ ref('lcr_scope') }} as scope
where cells.hqla is not null and scope.is_bound is distinct from false
