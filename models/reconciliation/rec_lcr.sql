with horizon as (
    select ends_on from {{ ref('stg_buckets') }}
    where statement = 'lcr'
),

named as (
    select
        coalesce(sum(slots.amount) filter (where slots.currency != 'INR'), 0) as other_currencies,
        coalesce(sum(slots.amount) filter (where slots.falls_on > horizon.ends_on), 0) as later,
        coalesce(sum(slots.amount) filter (
            where slots.falls_on <= horizon.ends_on and slots.side = 'inflow' and slots.liquidity is not null
        ), 0) as from_the_stock
    from horizon
    left join {{ ref('slot_liquidity') }} as slots on slots.is_contractual
),

-- The SLS without estimates. What it places by a rule or a sale is taken out, and put back on its own dates.
sls as (
    select
        min(ladders.basis) as basis,
        (
            select coalesce(sum(own.amount), 0) from {{ ref('slot_own_dates') }} as own
            where own.currency = 'INR' and not own.is_left_out
        ) as put_back
    from {{ ref('ladder_totals') }} as ladders
    where ladders.statement = 'sls'
),

taken_out as (
    select coalesce(sum(slots.amount), 0) as amount
    from {{ ref('slots') }} as slots
    inner join sls on slots.basis = sls.basis
    where
        slots.statement = 'sls' and slots.currency = 'INR'
        and slots.piece_id in (select own.piece_id from {{ ref('slot_own_dates') }} as own)
),

items (item, expected, shown) as (
    select
        'The SLS''s contractual net flows, less those after 30 days and those of liquid or pledged assets',
        (
            select sum(ladders.mismatch) from {{ ref('ladder_totals') }} as ladders
            where ladders.statement = 'sls' and ladders.basis = sls.basis and ladders.currency = 'INR'
        ) - taken_out.amount + sls.put_back + named.other_currencies - named.later - named.from_the_stock,
        (
            select sum(case when cells.line = 'total_inflows' then cells.amount else -cells.amount end)
            from {{ ref('lcr_cells') }} as cells
            where cells.bucket = 'unweighted' and cells.line in ('total_inflows', 'total_outflows')
        )
    from named cross join sls cross join taken_out
    union all
    select
        'The liquid assets in the ledger, against those valued for the stock',
        coalesce(sum(coalesce(ledger_amount, principal)), 0),
        (select coalesce(sum(held.ledger_amount), 0) from {{ ref('lcr_holdings') }} as held)
    from {{ ref('stg_cohorts') }}
    where hqla_haircut < 100 and (origin = 'contracts' or liquidity = 'hqla')
)

select
    item,
    money(expected) as expected,
    money(shown) as shown,
    money(shown - expected) as difference
from items
