with opening as (
    select
        balances.position_key,
        balances.principal
    from {{ ref('contract_balances') }} as balances
    inner join {{ ref('stg_run') }} as run on balances.edge = run.as_of
    where not balances.is_unexercised
    union all
    select
        position_key,
        principal
    from {{ ref('scheduled_contracts') }}
    where not is_unexercised
),

-- A contract's buckets are differences of its balances, which end at nil, so they add up to its opening one.
contracts_out as (
    select
        positions.id as subject,
        positions.principal_remaining as balance,
        coalesce(opening.principal, 0) as in_buckets
    from {{ ref('stg_positions') }} as positions
    left join opening on positions.position_key = opening.position_key
    where positions.timing = 'dated' and positions.principal_remaining != coalesce(opening.principal, 0)
),

projected as (
    select
        cohort_id,
        sum(amount) as amount
    from {{ ref('cash_flows') }}
    where flow = 'principal' and not is_unexercised
    group by cohort_id
),

whole_book as (
    select
        coalesce(sum(amounts.amount), 0) as balance,
        coalesce(sum(projected.amount), 0) as in_buckets
    from {{ ref('cohort_amounts') }} as amounts
    left join projected on amounts.cohort_id = projected.cohort_id
    where amounts.flow = 'principal' and amounts.part = 'dated'
),

everything as (
    select * from contracts_out
    union all by name
    select
        '(all dated contracts)' as subject,
        *
    from whole_book
)

select
    subject as id,
    money(balance) as balance,
    money(in_buckets) as in_buckets,
    money(balance - in_buckets) as difference
from everything
