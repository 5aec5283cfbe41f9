-- Summed before it is converted, which is exact and spares each contract a wide multiplication.
with contracts as (
    select
        sold_on is not null as is_trading,
        asset_class = 'standard' and statutory is null as may_be_pledged,
        sum(coalesce(market_value, carrying_amount)) * rupees_per_unit as worth,
        sum(greatest(carrying_amount - coalesce(encumbered, 0), 0)) * rupees_per_unit as free,
        max(as_of - start_date) as longest_held,
        max(100 * (1 - market_value / carrying_amount)) filter (where carrying_amount > 0) as worst_loss
    from {{ ref('stg_positions') }}
    where family in ('advances', 'investments')
    group by is_trading, may_be_pledged, rupees_per_unit
),

totals as (
    select
        coalesce(sum(worth) filter (where is_trading), 0) as trading_book,
        max(longest_held) filter (where is_trading) as longest_held,
        max(worst_loss) filter (where is_trading) as worst_loss,
        coalesce(sum(free) filter (where may_be_pledged), 0) as unencumbered
    from contracts
),

trading_risk as (
    select sum(rupee_duration) / nullif(sum(amount), 0) as duration from {{ ref('alco_rate_risk') }}
    where is_trading
),

balances as (
    select
        coalesce(sum(principal) filter (
            where origin = 'ledger' and family in ('advances', 'investments') and statutory is null
        ), 0) as unencumbered,
        coalesce(sum(principal * rupees_per_unit) filter (
            where origin = 'contracts' and head = 'credit_line_available'
        ), 0) as undrawn
    from {{ ref('stg_cohorts') }}
)

select figures.*
from totals
cross join trading_risk
cross join balances
cross join {{ ref('stg_balance_sheet') }} as sheet
cross join
    lateral (
        values
        ('trading_book', cast(totals.trading_book as double)),
        ('trading_book_pct', percent(totals.trading_book, sheet.assets)),
        ('trading_book_duration', trading_risk.duration),
        ('trading_book_longest_holding', totals.longest_held),
        ('trading_book_worst_loss_pct', totals.worst_loss),
        ('unencumbered_assets', totals.unencumbered + balances.unencumbered),
        ('undrawn_lines', balances.undrawn)
    ) as figures (metric, value)
