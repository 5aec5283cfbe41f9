with horizon as (
    select term_end(run.as_of, rules.horizon) as ends_on
    from {{ ref('stg_run') }} as run
    cross join {{ ref('stg_lcr_rules') }} as rules
),

slots as (
    select
        slots.*,
        slots.falls_on <= horizon.ends_on as is_counted,
        slots.slot_date <= horizon.ends_on as is_expected
    from {{ ref('slot_liquidity') }} as slots
    cross join horizon
    where slots.is_contractual
),

amounts as (
    select
        coalesce(sum(amount) filter (
            where is_unpromised and is_expected and side = 'inflow' and liquidity is null and amount > 0
        ), 0) as unpromised,
        coalesce(sum(amount) filter (where is_counted and side = 'inflow' and liquidity = 'encumbered'), 0) as tied_up,
        coalesce(-sum(amount) filter (where is_callable and family = 'off_balance_sheet'), 0) as undrawn,
        coalesce(-sum(amount) filter (where is_past_lock_in and flow = 'principal' and not is_counted), 0)
            as past_lock_in
    from slots
),

totals as (
    select
        any_value(amount) filter (where line = 'total_hqla') as hqla,
        any_value(amount) filter (where line = 'total_outflows') as outflows,
        any_value(amount) filter (where line = 'total_inflows') as inflows
    from {{ ref('lcr_cells') }}
    where bucket = 'weighted'
)

select
    amounts.*,
    totals.outflows + amounts.past_lock_in * rules.outflow_pct / 100 as outflows_if_called,
    percent(totals.hqla, {{ net_cash_outflows('outflows_if_called', 'totals.inflows', 'rules') }}) as pct_if_called
from amounts
cross join totals
cross join {{ ref('stg_lcr_rules') }} as rules
