with run as (
    select
        *,
        make_date(year(as_of) - cast(month(as_of) < 4 as integer), 4, 1) as year_starts_on
    from {{ ref('stg_run') }}
),

funding as (
    select
        percent(coalesce(sum(funding.amount) filter (where funding.is_long), 0), sum(funding.amount)) as long_term_pct,
        sum(funding.amount) filter (where not funding.is_deposit) as borrowings,
        sum(funding.amount) filter (
            where not funding.is_deposit and funding.is_long and funding.start_date >= run.year_starts_on
        )
            as new_long,
        sum(funding.amount) filter (
            where funding.head in ('bond', 'subordinated_debt')
            and funding.is_long
            and funding.start_date >= run.year_starts_on
        ) as new_debentures
    from {{ ref('disclosure_funding') }} as funding
    cross join run
),

by_lender as (
    select
        lender,
        sum(amount) as amount
    from {{ ref('disclosure_funding') }}
    where not is_deposit and amount != 0
    group by lender
),

lenders as (
    select case when count(*) = count(lender) then max(amount) end as largest
    from by_lender
),

assets as (
    select
        coalesce(sum(coalesce(market_value, carrying_amount) * rupees_per_unit) filter (where sold_on is not null), 0)
            as trading,
        max(as_of - start_date) filter (where sold_on is not null) as longest_held,
        max(100 * (1 - market_value / carrying_amount)) filter (where sold_on is not null and carrying_amount > 0)
            as worst_loss,
        coalesce(sum(greatest(carrying_amount - coalesce(encumbered, 0), 0) * rupees_per_unit) filter (
            where family in ('advances', 'investments') and asset_class = 'standard' and statutory is null
        ), 0) as unencumbered,
        coalesce(sum(principal * rupees_per_unit) filter (where head = 'credit_line_available'), 0) as undrawn
    from {{ ref('stg_positions') }}
),

traded as (
    select sum(rupee_duration) / nullif(sum(amount), 0) as duration from {{ ref('alco_rate_risk') }}
    where is_trading
),

without_contracts as (
    select coalesce(sum(principal), 0) as unencumbered from {{ ref('stg_cohorts') }}
    where origin = 'ledger' and family in ('advances', 'investments') and statutory is null
)

select figures.*
from funding
cross join lenders
cross join assets
cross join traded
cross join without_contracts
cross join {{ ref('stg_balance_sheet') }} as sheet
cross join
    lateral (
        values
        ('long_term_resources_pct', cast(funding.long_term_pct as double)),
        ('new_long_borrowings_as_debentures_pct', percent(coalesce(funding.new_debentures, 0), funding.new_long)),
        ('largest_lender_pct', percent(lenders.largest, funding.borrowings)),
        ('trading_book', assets.trading),
        ('trading_book_pct', percent(assets.trading, sheet.assets)),
        ('trading_book_duration', traded.duration),
        ('trading_book_longest_holding', assets.longest_held),
        ('trading_book_worst_loss_pct', assets.worst_loss),
        ('unencumbered_assets', assets.unencumbered + without_contracts.unencumbered),
        ('undrawn_lines', assets.undrawn)
    ) as figures (metric, value)
union all
select
    indicator as metric,
    value
from {{ ref('stg_indicators') }}
