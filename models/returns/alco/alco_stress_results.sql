with stock as (
    select
        sum(held.weighted) filter (where heads.family = 'money') as cash,
        sum(held.weighted) filter (where heads.family != 'money') as securities,
        sum(held.worth) filter (where heads.family != 'money') as worth
    from {{ ref('lcr_holdings') }} as held
    inner join {{ ref('stg_heads') }} as heads on held.head = heads.head
),

scenarios as (
    select
        scenarios.*,
        coalesce(stock.cash, 0) + share_of(coalesce(stock.securities, 0), 1 - scenarios.haircut_pct / 100) as hqla,
        share_of(coalesce(stock.worth, 0), scenarios.haircut_pct / 100) as haircut_loss
    from {{ ref('stg_scenarios') }} as scenarios
    cross join stock
),

flows as (
    select * from {{ ref('alco_stressed_flows') }}
    where not is_from_the_stock
),

spendable as (
    select
        scenario,
        days,
        amount
    from flows
    where not is_contractual and not is_reserve
    union all
    select
        scenarios.scenario,
        freed.days,
        case
            when freed.is_security and run.as_of + freed.days <= term_end(run.as_of, scenarios.lasts)
                then slice(freed.amount, scenarios.haircut_pct / 100, 1)
            else freed.amount
        end as amount
    from scenarios
    cross join {{ ref('alco_freed_holdings') }} as freed
    cross join {{ ref('stg_run') }} as run
),

-- The liquid assets are spent first, then the contingency sources as each becomes available.
positions as (
    select
        scenarios.scenario,
        year_ahead.days,
        scenarios.hqla
        + sum(coalesce(sum(spendable.amount), 0)) over (partition by scenarios.scenario order by year_ahead.days)
            as cash,
        (
            select coalesce(sum(sources.amount), 0)
            from {{ ref('stg_contingency') }} as sources
            cross join {{ ref('stg_run') }} as run
            where
                add_term(run.as_of, sources.available_in) - run.as_of <= year_ahead.days
                and not (sources.wholesale and scenarios.wholesale_closed)
        ) as sources
    from scenarios
    cross join range(1, 366) as year_ahead (days)
    left join spendable on scenarios.scenario = spendable.scenario and year_ahead.days = spendable.days
    group by scenarios.scenario, scenarios.hqla, scenarios.wholesale_closed, year_ahead.days
),

survival as (
    select
        scenario,
        coalesce(min(days) filter (where cash < 0) - 1, 365) as survival_days,
        coalesce(min(days) filter (where cash + sources < 0) - 1, 365) as survival_days_with_sources,
        greatest(-min(cash), 0) as peak_shortfall,
        min(percent(sources, -cash)) filter (where cash < 0) as covered_pct
    from positions
    group by scenario
),

totals as (
    select
        flows.scenario,
        coalesce(-sum(flows.amount) filter (where flows.side = 'outflow' and flows.is_in_the_lcr), 0)
        * rules.outflow_pct / 100 as outflows,
        coalesce(sum(flows.amount) filter (where flows.side = 'inflow' and flows.is_in_the_lcr), 0)
        * rules.inflow_pct / 100 as inflows,
        {{ net_cash_outflows('outflows', 'inflows', 'rules') }} as net_outflows,
        sum(flows.loss) filter (where not flows.is_contractual) as loss
    from flows
    cross join {{ ref('stg_lcr_rules') }} as rules
    group by flows.scenario, rules.outflow_pct, rules.inflow_pct, rules.inflow_cap_pct
),

risk as (
    select coalesce(sum(repriced_by_contracts), 0) as repriced from {{ ref('alco_rate_risk') }}
)

select
    survival.*,
    scenarios.ordinal,
    percent(scenarios.hqla, totals.net_outflows) as lcr_pct,
    money(
        risk.repriced * scenarios.rate_shock_bp / 10000
        - coalesce(totals.loss, 0) - scenarios.haircut_loss
    ) as profit_change,
    money(sheet.equity + profit_change) as equity_after
from survival
inner join scenarios on survival.scenario = scenarios.scenario
left join totals on survival.scenario = totals.scenario
cross join {{ ref('stg_balance_sheet') }} as sheet
cross join risk
