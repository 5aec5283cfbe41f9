with portal_rows as (
    select * from {{ ref('stg_portal_rows') }}
),

items as (
    select
        statement,
        code,
        bucket,
        sum(amount) as amount
    from {{ ref('ladder_portal_slots') }}
    group by all
),

items_in_their_sums as (
    select
        items.* exclude (code),
        unnest(portal_rows.counts_in) as code
    from items
    inner join portal_rows on items.statement = portal_rows.statement and items.code = portal_rows.code
),

amounts as (
    select
        portal_rows.statement,
        portal_rows.code,
        items.bucket,
        sum(items.amount * side_sign(portal_rows.side)) as amount
    from items_in_their_sums as items
    inner join portal_rows on items.statement = portal_rows.statement and items.code = portal_rows.code
    group by all
    union all
    -- The gaps are the first form's, whose totals the gate ties to these.
    select
        portal_rows.statement,
        portal_rows.code,
        cells.bucket,
        cells.amount
    from portal_rows
    inner join {{ ref('ladder_cells') }} as cells
        on portal_rows.statement = cells.statement and portal_rows.line = cells.line
    where portal_rows.role = 'derived' and cells.basis = 'reported' and cells.bucket != 'total'
)

select * replace (money(amount) as amount)
from amounts
where amount != 0
