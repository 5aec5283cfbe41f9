{{ config(materialized='view') }}

with heads as (
    select
        head,
        family,
        side,
        has_word(traits, 'needs_estimate') as needs_estimate,
        has_word(traits, 'lock_in') as has_lock_in,
        has_word(traits, 'listed') as is_listed,
        -- Of money, only cash and demand deposits can be liquid assets.
        family = 'investments' or has_word(traits, 'hqla') as can_be_liquid,
        head in (
            'underwriting', 'loan_commitment', 'commitment_repayment', 'credit_line_given', 'credit_line_available'
        ) as lapses
    from {{ ref('stg_heads') }}
),

-- Read once for each spelling, and not for each contract.
lender_types as (
    select
        counterparty_type,
        lender_type(counterparty_type) as lender_type
    from (
        select counterparty_type from {{ source('extracts', 'positions') }}
        union
        select counterparty_type from {{ ref('stg_accounts') }}
    )
),

-- What a row leaves blank comes from its account, its head or the date's closing rates.
under_heads as (
    select
        positions.* exclude (
            head, line, statutory, currency, statement_currency, fx_rate, listed, share_pct, hqla_haircut, tenure,
            is_readable, row_key, counterparty_type, secured
        ),
        heads.* exclude (is_listed, can_be_liquid),
        coalesce(positions.line, accounts.named_lines) as named_lines,
        coalesce(positions.statutory, accounts.statutory) as statutory,
        lender_types.counterparty_type,
        case when run.has_portal_rows and heads.family = 'funding' then lender_types.lender_type end as lender_type,
        coalesce(positions.secured, accounts.is_secured) as secured,
        coalesce(positions.listed, heads.is_listed) as is_listed,
        case when heads.can_be_liquid then coalesce(positions.hqla_haircut, accounts.hqla_haircut) end as hqla_haircut,
        coalesce(positions.currency, 'INR') != 'INR' as is_foreign,
        coalesce(
            positions.statement_currency,
            case when run.has_currency_statements and swapped.position_key is null then positions.currency end,
            'INR'
        ) as currency,
        case when is_foreign then coalesce(positions.fx_rate, rates.rate) else 1.0 end as closing_rate,
        coalesce(positions.share_pct, 100) / 100 as own_share,
        case
            when heads.family != 'off_balance_sheet' or heads.needs_estimate then null
            when positions.maturity_date <= run.as_of then run.as_of + 1
        end as settles_on,
        -- The legs of an FRA, a future or an option stand for a deposit or a bond that is not held.
        case
            when heads.family = 'off_balance_sheet' and positions.instrument in ('fra', 'future', 'option')
                then positions.rate
        end as notional_rate
    from {{ source('extracts', 'positions') }} as positions
    cross join {{ ref('stg_run') }} as run
    left join {{ ref('stg_accounts') }} as accounts on positions.gl_code = accounts.gl_code
    inner join heads on coalesce(accounts.head, positions.head) = heads.head
    left join lender_types
        on coalesce(positions.counterparty_type, accounts.counterparty_type) = lender_types.counterparty_type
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
    from under_heads
),

conversions as (
    select
        *,
        -- A foreign contract in the rupee statement is converted; one in its own statement is not.
        case when currency = 'INR' then closing_rate else 1.0 end as conversion,
        case when currency = 'INR' then 1 else closing_rate end as rupees_per_unit,
        -- From the whole contract in its own currency, to the lender's share in the statement's.
        own_share * conversion as scale
    from settled
)

-- A carrying amount and a provision are the lender's own already. The file gives other amounts for the whole contract.
select
    * exclude (margin, own_share, closing_rate, conversion) replace (
        scaled(case when margin is null then principal else money(principal - margin) end, scale) as principal,
        coalesce(scaled(carrying_amount, conversion), scaled(principal, scale)) as carrying_amount,
        case
            when scale = 1 then overdue_principal
            else money(scaled(principal, scale) - scaled(money(principal - overdue_principal), scale))
        end as overdue_principal,
        scaled(overdue_interest, scale) as overdue_interest,
        scaled(accrued_interest, scale) as accrued_interest,
        scaled(maturity_amount, scale) as maturity_amount,
        scaled(minimum_balance, scale) as minimum_balance,
        scaled(market_value, scale) as market_value,
        scaled(encumbered, scale) as encumbered,
        scaled(devolved, scale) as devolved,
        scaled(provision, conversion) as provision,
        instalment * scale as instalment,
        original_amount * scale as original_amount
    ),
    coalesce(scaled(carrying_amount, closing_rate), scaled(principal, own_share * closing_rate)) as ledger_amount
from conversions
