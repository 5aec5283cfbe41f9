select
    count(*) as accounts,
    money(coalesce(sum(balance) filter (where balance > 0), 0)) as debits,
    money(coalesce(-sum(balance) filter (where balance < 0), 0)) as credits,
    money(coalesce(sum(balance), 0)) as difference
from {{ ref('stg_trial_balance') }}
