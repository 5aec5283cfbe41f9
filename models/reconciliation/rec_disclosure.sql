with ledger as (
    select coalesce(sum(accounts.ledger - accounts.adjustments - accounts.declared - accounts.difference), 0) as funding
    from {{ ref('rec_accounts') }} as accounts
    inner join {{ ref('heads') }} as heads on split_part(accounts.head, ' + ', 1) = heads.head
    where heads.family = 'funding'
),

items (item, expected, shown) as (
    select
        'Deposits and borrowings in the ledger, against those by counterparty',
        funding,
        (select coalesce(sum(listed.amount), 0) from {{ ref('funding') }} as listed)
    from ledger
    union all
    select
        'The principal of rupee deposits and borrowings, against the maturity table',
        coalesce(sum(principal), 0),
        (
            select coalesce(sum(cells.amount), 0) from {{ ref('disclosure_cells') }} as cells
            where cells.bucket = 'total' and cells.line in ('maturing_deposits', 'maturing_borrowings')
        ) - (
            select coalesce(-sum(slots.amount), 0) from {{ ref('liquidity_slots') }} as slots
            where
                slots.family = 'funding' and slots.flow = 'principal' and slots.currency != 'INR'
                and not slots.is_contractual
        )
    from {{ ref('stg_cohorts') }}
    where family = 'funding' and currency = 'INR'
)

select
    item,
    money(expected) as expected,
    money(shown) as shown,
    money(shown - expected) as difference
from items
