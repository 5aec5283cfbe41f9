select
    coalesce(sum(accounts.balance) filter (where accounts.side = 'inflow'), 0) as assets,
    coalesce(sum(accounts.balance) filter (where has_word(heads.traits, 'earning')), 0) as earning_assets,
    coalesce(-sum(accounts.balance) filter (where has_word(heads.traits, 'equity')), 0) as equity
from {{ ref('stg_accounts') }} as accounts
inner join {{ ref('stg_heads') }} as heads on accounts.head = heads.head
