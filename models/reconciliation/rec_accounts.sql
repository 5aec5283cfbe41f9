with held as (
    select
        pool,
        coalesce(sum(contracts), 0) as contracts,
        sum(ledger_amount) as contracts_amount,
        sum(principal) filter (where origin = 'difference') as declared
    from {{ ref('stg_cohorts') }}
    group by pool
),

pools as (
    select
        pool,
        string_agg(gl_code, ' + ' order by gl_code) as gl_code,
        coalesce(string_agg(name, ' + ' order by gl_code) filter (where trim(name) != ''), '') as name,
        string_agg(distinct head, ' + ' order by head) as head,
        any_value(side) as side,
        sum(balance * side_sign(side)) as ledger,
        coalesce(sum(balance * side_sign(side)) filter (where is_adjustment), 0) as adjustments,
        bool_or(needs_dates and balance != 0) as needs_dates
    from {{ ref('stg_accounts') }}
    where head is not null
    group by pool
)

select
    pools.gl_code,
    pools.name,
    pools.head,
    pools.side,
    money(pools.ledger) as ledger,
    money(pools.adjustments) as adjustments,
    money(coalesce(held.declared, 0)) as declared,
    cast(coalesce(held.contracts, 0) as bigint) as contracts,
    money(held.contracts_amount) as contracts_amount,
    money(coalesce(pools.ledger - pools.adjustments - coalesce(held.declared, 0) - held.contracts_amount, 0))
        as difference,
    cast(pools.needs_dates as bigint) as contracts_needed
from pools
left join held on pools.pool = held.pool
where pools.ledger != 0 or pools.needs_dates or held.pool is not null
