with risk as (
    select
        coalesce(sum(amount) filter (where side = 'inflow'), 0) as assets,
        coalesce(sum(amount) filter (where side = 'outflow'), 0) as liabilities,
        coalesce(sum(rupee_duration) filter (where side = 'inflow'), 0) as asset_duration,
        coalesce(sum(rupee_duration) filter (where side = 'outflow'), 0) as liability_duration,
        coalesce(sum(repriced_by_gaps), 0) as by_gaps,
        coalesce(sum(repriced_by_contracts), 0) as by_contracts
    from {{ ref('alco_rate_risk') }}
),

margin as (
    select
        coalesce(sum(yearly_interest * side_sign(side)), 0) as income,
        sum(spread) filter (where side = 'inflow') as lending,
        sum(spread) filter (where side = 'outflow') as funding,
        sum(transfer_interest * side_sign(side)) as mismatch
    from {{ ref('alco_transfer_pricing') }}
),

-- The income is that of the rupee statement, and so are the assets that earn it.
abroad as (
    select coalesce(sum(ledger_amount), 0) as earning_assets from {{ ref('stg_cohorts') }}
    where currency != 'INR' and has_word(traits, 'earning')
),

history as (
    select case when count(*) >= 20 then -quantile_disc(value_change, 0.01) end as value_at_risk
    from {{ ref('alco_value_changes') }}
    where kind = 'history'
),

benchmark as (
    select
        100 * curves.rate as cost_of_funds,
        cost_of_funds + run.operating_cost_pct + run.liquidity_premium_pct as rate
    from {{ ref('stg_run') }} as run
    inner join {{ ref('alco_curves') }} as curves
        on curves.curve = 'funding' and add_term(run.as_of, run.benchmark_tenor) - run.as_of = curves.days
)

select figures.*
from risk
cross join margin
cross join history
cross join abroad
cross join {{ ref('stg_balance_sheet') }} as sheet
left join benchmark on true
cross join
    lateral (
        values
        ('rate_sensitive_assets', cast(risk.assets as double)),
        ('rate_sensitive_liabilities', risk.liabilities),
        ('modified_duration_assets', coalesce(risk.asset_duration / nullif(risk.assets, 0), 0)),
        ('modified_duration_liabilities', coalesce(risk.liability_duration / nullif(risk.liabilities, 0), 0)),
        ('duration_gap', (risk.asset_duration - risk.liability_duration) / nullif(risk.assets, 0)),
        ('equity_change_up_200bp', -0.02 * (risk.asset_duration - risk.liability_duration)),
        (
            'equity_change_up_200bp_pct',
            -2 * (risk.asset_duration - risk.liability_duration) / nullif(greatest(sheet.equity, 0), 0)
        ),
        ('net_interest_income', margin.income),
        ('net_interest_margin_pct', 100 * margin.income / nullif(sheet.earning_assets - abroad.earning_assets, 0)),
        ('earnings_change_up_100bp', 0.01 * risk.by_contracts),
        ('earnings_change_down_100bp', -0.01 * risk.by_contracts),
        ('earnings_change_up_200bp', 0.02 * risk.by_contracts),
        ('earnings_change_up_100bp_from_gaps', 0.01 * risk.by_gaps),
        ('earnings_at_risk_100bp_pct', abs(risk.by_contracts) / nullif(greatest(margin.income, 0), 0)),
        ('value_at_risk_99', history.value_at_risk),
        ('lending_spread', margin.lending),
        ('funding_spread', margin.funding),
        ('mismatch_spread', margin.mismatch),
        ('marginal_cost_of_funds_pct', benchmark.cost_of_funds),
        ('benchmark_lending_rate_pct', benchmark.rate)
    ) as figures (metric, value)
union all
select
    'equity_change_' || scenario as metric,
    value_change as value
from {{ ref('alco_value_changes') }}
where kind = 'shock'
