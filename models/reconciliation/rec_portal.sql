with portal_rows as (
    select * from {{ ref('stg_portal_rows') }}
    where role in ('item', 'sum') and line is not null
),

cells as (
    select * from {{ ref('ladder_cells') }}
    where basis = 'reported' and currency = 'INR' and bucket != 'total'
),

ties as (
    select
        cells.statement,
        cells.line,
        portal_rows.code,
        cells.bucket,
        cells.amount as expected,
        coalesce(portal.amount, 0) as shown
    from cells
    inner join portal_rows on cells.statement = portal_rows.statement and cells.line = portal_rows.line
    left join {{ ref('ladder_portal_cells') }} as portal
        on cells.statement = portal.statement and portal_rows.code = portal.code and cells.bucket = portal.bucket
    union all by name
    -- Amounts that no rule places could cancel within a line. This row is also there when the regime has no portal.
    select
        'any' as statement,
        'with no row' as line,
        0 as expected,
        coalesce(sum(abs(amount)), 0) as shown
    from {{ ref('ladder_portal_slots') }}
    where code is null
)

select
    * replace (money(expected) as expected, money(shown) as shown),
    money(shown - expected) as difference
from ties
