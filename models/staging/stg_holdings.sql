{{ config(materialized='view') }}

with heads as (
    select
        *,
        has_word(traits, 'needs_estimate') as needs_estimate,
        has_word(traits, 'lock_in') as has_lock_in,
        has_word(traits, 'listed') as is_listed,
        has_word((select run.marked_to_market from {{ ref('stg_run') }} as run), head) as is_marked
    from {{ ref('heads') }}
),

priced as (
    select
        positions.* exclude (
            head, line, statutory, currency, statement_currency, fx_rate, listed, share_pct, hqla_haircut
        ),
        -- Of money, only cash and demand deposits can be liquid assets.
        case
            when heads.family = 'investments' or has_word(heads.traits, 'hqla')
                then coalesce(positions.hqla_haircut, accounts.hqla_haircut)
        end as hqla_haircut,
        coalesce(positions.currency, 'INR') != 'INR' as is_foreign,
        heads.head,
        heads.family,
        heads.side,
        heads.needs_estimate,
        heads.has_lock_in,
        heads.is_marked as is_head_marked,
        coalesce(positions.line, accounts.named_lines) as named_lines,
        coalesce(positions.statutory, accounts.statutory) as statutory,
        coalesce(positions.listed, heads.is_listed) as is_listed,
        coalesce(
            positions.statement_currency, case when run.has_currency_statements then positions.currency end, 'INR'
        ) as currency,
        case
            when coalesce(positions.currency, 'INR') = 'INR' then 1 else coalesce(positions.fx_rate, rates.rate)
        end as closing_rate,
        coalesce(positions.share_pct, 100) / 100 as own_share
    from {{ source('extracts', 'positions') }} as positions
    cross join {{ ref('stg_run') }} as run
    left join {{ ref('stg_accounts') }} as accounts on positions.gl_code = accounts.gl_code
    inner join heads on coalesce(accounts.head, positions.head) = heads.head
    left join {{ source('extracts', 'fx_rates') }} as rates on positions.currency = rates.currency
),

-- A foreign contract in the rupee statement is converted; one in its own statement is not.
factored as (
    select
        *,
        case when currency = 'INR' then closing_rate else 1 end as conversion,
        case when currency = 'INR' then 1 else closing_rate end as rupees_per_unit,
        own_share * conversion as scale
    from priced
)

select
    * replace (
        scaled(money(principal - coalesce(margin, 0)), scale) as principal,
        coalesce(scaled(carrying_amount, conversion), scaled(principal, scale)) as carrying_amount,
        money(scaled(principal, scale) - scaled(money(principal - overdue_principal), scale)) as overdue_principal,
        scaled(overdue_interest, scale) as overdue_interest,
        scaled(accrued_interest, scale) as accrued_interest,
        scaled(maturity_amount, scale) as maturity_amount,
        scaled(minimum_balance, scale) as minimum_balance,
        scaled(market_value, scale) as market_value,
        scaled(encumbered, scale) as encumbered,
        scaled(provision, conversion) as provision,
        instalment * scale as instalment,
        original_amount * scale as original_amount
    ),
    coalesce(scaled(carrying_amount, closing_rate), scaled(principal, own_share * closing_rate)) as ledger_amount
from factored
