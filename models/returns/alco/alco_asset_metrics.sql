with trading_book as (
    select
        coalesce(sum(coalesce(market_value, carrying_amount) * rupees_per_unit), 0) as amount,
        max(as_of - start_date) as longest_held,
        max(100 * (1 - market_value / carrying_amount)) filter (where carrying_amount > 0) as worst_loss
    from {{ ref('stg_positions') }}
    where family = 'investments' and sold_on is not null
),

trading_risk as (
    select sum(rupee_duration) / nullif(sum(amount), 0) as duration from {{ ref('alco_rate_risk') }}
    where is_trading
),

-- Summed before it is converted, which is exact and spares each contract a wide multiplication.
free_contracts as (
    select sum(greatest(carrying_amount - coalesce(encumbered, 0), 0)) * rupees_per_unit as amount
    from {{ ref('stg_positions') }}
    where family in ('advances', 'investments') and asset_class = 'standard' and statutory is null
    group by rupees_per_unit
),

balances as (
    select
        (select coalesce(sum(free_contracts.amount), 0) from free_contracts) + coalesce(sum(principal) filter (
            where origin = 'ledger' and family in ('advances', 'investments') and statutory is null
        ), 0) as unencumbered,
        coalesce(sum(principal * rupees_per_unit) filter (
            where origin = 'contracts' and head = 'credit_line_available'
        ), 0) as undrawn
    from {{ ref('stg_cohorts') }}
)

select figures.*
from trading_book
cross join trading_risk
cross join balances
cross join {{ ref('stg_balance_sheet') }} as sheet
cross join
    lateral (
        values
        ('trading_book', cast(trading_book.amount as double)),
        ('trading_book_pct', percent(trading_book.amount, sheet.assets)),
        ('trading_book_duration', trading_risk.duration),
        ('trading_book_longest_holding', trading_book.longest_held),
        ('trading_book_worst_loss_pct', trading_book.worst_loss),
        ('unencumbered_assets', balances.unencumbered),
        ('undrawn_lines', balances.undrawn)
    ) as figures (metric, value)
