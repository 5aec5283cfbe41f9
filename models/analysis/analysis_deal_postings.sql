with deals as (
    select
        deals.gl_code,
        deals.head,
        sum(round(
            coalesce(deals.carrying_amount, deals.principal * coalesce(deals.share_pct, 100) / 100)
            * case when deals.currency != 'INR' then deals.fx_rate else 1 end,
            2
        ) * side_sign(heads.side)) as balance
    from {{ ref('stg_deals') }} as deals
    inner join {{ ref('stg_heads') }} as heads on deals.head = heads.head
    -- A deal off the balance sheet has no account, and moves no cash today.
    where deals.gl_code is not null
    group by all
),

-- An account with contracts, in a pool or held for a requirement could not move without them.
cash_accounts as (
    select accounts.* from {{ ref('stg_accounts') }} as accounts
    semi join {{ ref('stg_trial_balance') }} as ledger on accounts.gl_code = ledger.gl_code
    anti join {{ ref('stg_stated_positions') }} as positions on accounts.gl_code = positions.gl_code
    where
        accounts.head in ('bank_current_account', 'cash') and accounts.statutory is null
        and accounts.pool = 'account ' || accounts.gl_code
)

select * from deals
union all
select
    coalesce(first(gl_code order by balance desc, gl_code asc), 'what-if settlement') as gl_code,
    coalesce(first(head order by balance desc, gl_code asc), 'cash') as head,
    (select -coalesce(sum(deals.balance), 0) from deals) as balance
from cash_accounts
