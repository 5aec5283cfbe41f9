{{ config(materialized='view') }}

with heads as (
    select
        *,
        has_word(traits, 'needs_estimate') as needs_estimate,
        has_word(traits, 'lock_in') as has_lock_in,
        has_word(traits, 'listed') as is_listed,
        head in (
            'underwriting', 'loan_commitment', 'commitment_repayment', 'credit_line_given', 'credit_line_available'
        ) as lapses,
        has_word((select run.marked_to_market from {{ ref('stg_run') }} as run), head) as is_marked
    from {{ ref('stg_heads') }}
),

priced as (
    select
        positions.* exclude (
            head, line, statutory, currency, statement_currency, fx_rate, listed, share_pct, hqla_haircut, tenure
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
        heads.lapses,
        case
            when
                heads.family = 'off_balance_sheet' and not heads.needs_estimate
                and positions.maturity_date <= run.as_of
                then run.as_of + 1
        end as settles_on,
        -- The legs of an FRA, a future or an option stand for a deposit or a bond that is not held.
        case
            when heads.family = 'off_balance_sheet' and positions.instrument in ('fra', 'future', 'option')
                then positions.rate
        end as notional_rate,
        heads.is_marked as is_head_marked,
        coalesce(positions.line, accounts.named_lines) as named_lines,
        coalesce(positions.statutory, accounts.statutory) as statutory,
        coalesce(positions.listed, heads.is_listed) as is_listed,
        coalesce(
            positions.statement_currency,
            case when run.has_currency_statements and swapped.position_key is null then positions.currency end,
            'INR'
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
    left join {{ ref('stg_swapped_legs') }} as swapped
        on positions.position_key = swapped.position_key and swapped.is_in_rupees
),

-- Nothing off the balance sheet falls into arrears. At its date a line lapses, and a leg is one payment on day 1.
settled as (
    select
        * exclude (lapses, settles_on) replace (
            case when settles_on is not null and lapses then 0 else principal end as principal,
            coalesce(settles_on, maturity_date) as maturity_date,
            case
                when settles_on is null then maturity_amount
                when not lapses
                    then money(
                        principal - coalesce(margin, 0)
                        + coalesce(overdue_interest, maturity_amount - principal, accrued_interest, 0)
                    )
            end as maturity_amount,
            {% for column in [
                'margin', 'repayment', 'frequency', 'interest_frequency', 'next_due_date', 'next_interest_date',
                'capitalised_until', 'overdue_principal', 'overdue_interest', 'overdue_since', 'notional_rate'
            ] %}
                case when settles_on is null then {{ column }} end as {{ column }},
            {% endfor %}
            case when settles_on is null and notional_rate is null then rate end as rate
        )
    from priced
),

-- A foreign contract in the rupee statement is converted; one in its own statement is not.
factored as (
    select
        *,
        case when currency = 'INR' then closing_rate else 1 end as conversion,
        case when currency = 'INR' then 1 else closing_rate end as rupees_per_unit,
        own_share * conversion as scale
    from settled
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
