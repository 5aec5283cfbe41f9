with used as (
    select gl_code from {{ ref('stg_trial_balance') }}
    where balance != 0
    union distinct
    select gl_code from {{ ref('stg_stated_positions') }}
    where gl_code is not null
)

select
    used.gl_code,
    accounts.name,
    money(coalesce(accounts.balance, 0)) as balance,
    accounts.head
from used
left join {{ ref('stg_accounts') }} as accounts on used.gl_code = accounts.gl_code
