{{ config(materialized='view') }}

select
    run.as_of,
    accounts.head,
    sum(accounts.balance * side_sign(accounts.side)) as balance
from {{ ref('stg_accounts') }} as accounts
cross join {{ ref('stg_run') }} as run
where accounts.head in ('savings_deposit', 'current_deposit', 'cash_credit')
group by all
