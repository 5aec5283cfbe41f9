with scenarios as (
    select * from {{ ref('alco_scenarios') }}
),

-- What the liquid holdings and the reserves pay is left out here, and taken from the freed holdings.
flows as (
    select
        scenario,
        days,
        amount
    from {{ ref('alco_stressed_flows') }}
    where not is_contractual and not is_from_the_stock and not is_reserve
),

freed as (
    select
        scenarios.scenario,
        holdings.days,
        case
            when holdings.is_security and holdings.days <= scenarios.lasting_days
                then slice(holdings.amount, scenarios.haircut_pct / 100, 1)
            else holdings.amount
        end as amount
    from scenarios
    cross join {{ ref('alco_freed_holdings') }} as holdings
),

contingency as (
    select
        scenarios.scenario,
        greatest(add_term(run.as_of, sources.available_in) - run.as_of, 1) as days,
        sources.amount as available
    from scenarios
    cross join {{ ref('stg_contingency') }} as sources
    cross join {{ ref('stg_run') }} as run
    where not (sources.wholesale and scenarios.wholesale_closed)
),

movements as (
    select * from flows
    union all by name
    select * from freed
    union all by name
    select * from contingency
),

-- The liquid assets are spent first, then the contingency sources as each becomes available.
daily_balances as (
    select
        scenarios.scenario,
        year_ahead.days,
        scenarios.hqla + sum(coalesce(sum(movements.amount), 0)) over so_far as cash,
        sum(coalesce(sum(movements.available), 0)) over so_far as sources
    from scenarios
    cross join range(1, 366) as year_ahead (days)
    left join movements on scenarios.scenario = movements.scenario and year_ahead.days = movements.days
    group by scenarios.scenario, scenarios.hqla, year_ahead.days
    window so_far as (partition by scenarios.scenario order by year_ahead.days)
)

select
    scenario,
    coalesce(min(days) filter (where cash < 0) - 1, 365) as survival_days,
    coalesce(min(days) filter (where cash + sources < 0) - 1, 365) as survival_days_with_sources,
    greatest(-min(cash), 0) as peak_shortfall,
    min(percent(sources, -cash)) filter (where cash < 0) as covered_pct
from daily_balances
group by scenario
