with totals as (
    select
        flows.scenario,
        coalesce(-sum(flows.amount) filter (where flows.side = 'outflow' and flows.is_in_the_lcr), 0)
        * rules.outflow_pct / 100 as outflows,
        coalesce(sum(flows.amount) filter (where flows.side = 'inflow' and flows.is_in_the_lcr), 0)
        * rules.inflow_pct / 100 as inflows,
        {{ net_cash_outflows('outflows', 'inflows', 'rules') }} as net_outflows,
        sum(flows.loss) filter (where not flows.is_contractual) as loss
    from {{ ref('alco_stressed_flows') }} as flows
    cross join {{ ref('stg_lcr_rules') }} as rules
    where not flows.is_from_the_stock
    group by flows.scenario, rules.outflow_pct, rules.inflow_pct, rules.inflow_cap_pct
),

rate_risk as (
    select coalesce(sum(repriced_by_contracts), 0) as repriced from {{ ref('alco_rate_risk') }}
)

select
    survival.*,
    scenarios.ordinal,
    percent(scenarios.hqla, totals.net_outflows) as lcr_pct,
    money(rate_risk.repriced * scenarios.rate_shock_bp / 10000 - coalesce(totals.loss, 0) - scenarios.haircut_loss)
        as profit_change,
    money(sheet.equity + profit_change) as equity_after
from {{ ref('alco_survival') }} as survival
inner join {{ ref('alco_scenarios') }} as scenarios on survival.scenario = scenarios.scenario
left join totals on survival.scenario = totals.scenario
cross join {{ ref('stg_balance_sheet') }} as sheet
cross join rate_risk
