-- By cohort, since a pool may mix funding with other heads. rec_accounts holds the cohorts to the ledger.
with ledger as (
    select coalesce(sum(coalesce(ledger_amount, principal)), 0) as funding
    from {{ ref('stg_cohorts') }}
    where family = 'funding'
),

items (item, expected, shown) as (
    select
        'Deposits and borrowings in the ledger, against those by counterparty',
        funding,
        (select coalesce(sum(listed.amount), 0) from {{ ref('disclosure_funding') }} as listed)
    from ledger
    union all
    select
        'Deposits and borrowings in the ledger, against the maturity table',
        funding,
        (
            select coalesce(sum(cells.amount), 0) from {{ ref('disclosure_cells') }} as cells
            where cells.bucket = 'total' and cells.line in ('maturing_deposits', 'maturing_borrowings')
        )
    from ledger
)

select
    item,
    money(expected) as expected,
    money(shown) as shown,
    money(shown - expected) as difference
from items
