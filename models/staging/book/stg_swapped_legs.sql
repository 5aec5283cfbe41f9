with foreign_rows as (
    select
        positions.position_key,
        positions.id,
        positions.currency,
        positions.statement_currency,
        positions.maturity_date,
        positions.principal * coalesce(positions.share_pct, 100) * 0.01 as principal,
        coalesce(positions.fx_rate, rates.rate) as closing_rate,
        heads.head in ('fx_pay', 'fx_receive') as is_leg,
        -- A receive leg covers a liability, and a pay leg an asset.
        (heads.side = 'outflow') != is_leg as is_of_a_liability
    from {{ source('extracts', 'positions') }} as positions
    inner join {{ ref('stg_run') }} as run on run.has_currency_statements
    left join {{ ref('stg_accounts') }} as accounts on positions.gl_code = accounts.gl_code
    inner join {{ ref('stg_heads') }} as heads on coalesce(accounts.head, positions.head) = heads.head
    left join {{ source('extracts', 'fx_rates') }} as rates on positions.currency = rates.currency
    where positions.currency != 'INR' and (heads.family != 'off_balance_sheet' or is_leg)
),

by_maturity as (
    select
        *,
        case when statement_currency = 'INR' then principal else 0 end * case when is_leg then -1 else 1 end
            as uncovered,
        is_leg and statement_currency is null as is_unplaced,
        sum(case when is_unplaced then principal end) over maturities <= sum(uncovered) over maturities as is_in_rupees
    from foreign_rows
    window maturities as (partition by currency, is_of_a_liability, maturity_date)
)

select
    position_key,
    id,
    principal * closing_rate as amount,
    is_in_rupees
from by_maturity
window sides as (partition by currency, is_of_a_liability)
qualify
    is_unplaced and (
        is_in_rupees
        or sum(uncovered - case when is_unplaced and is_in_rupees then principal else 0 end) over sides > 0
    )
