{{ config(materialized='view') }}

with contracts as (
    select
        position_key,
        id,
        gl_code,
        head,
        counterparty,
        start_date,
        maturity_date,
        ledger_amount,
        scaled(principal, rupees_per_unit) as principal,
        {{ plain_name('counterparty') }} as counterparty_name,
        {{ plain_name('counterparty_group') }} as group_name
    from {{ ref('stg_positions') }}
    where family = 'funding'
),

-- A group that is named on any of a counterparty's rows holds for them all.
lender_groups as (
    select
        counterparty_name,
        min(group_name) as group_name
    from contracts
    where group_name is not null
    group by counterparty_name
)

select
    contracts.* exclude (counterparty_name, group_name),
    accounts.pool,
    coalesce(contracts.group_name, lender_groups.group_name, contracts.counterparty_name) as lender
from contracts
inner join {{ ref('stg_accounts') }} as accounts on contracts.gl_code = accounts.gl_code
left join lender_groups on contracts.counterparty_name = lender_groups.counterparty_name
