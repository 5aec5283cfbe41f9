-- The linter cannot count columns that are matched by name.
-- noqa: disable=AM07
with threshold as (
    select (sheet.assets - sheet.equity) * run.significant_pct / 100 as amount
    from {{ ref('stg_run') }} as run
    cross join {{ ref('stg_balance_sheet') }} as sheet
),

by_lender as (
    select
        lender,
        is_deposit,
        sum(amount) as amount
    from {{ ref('disclosure_funding') }}
    where lender is not null
    group by lender, is_deposit
),

significant_lenders as (
    select lender from by_lender
    group by lender
    having sum(amount) > (select threshold.amount from threshold)
),

largest_depositors as (
    select lender from by_lender
    where is_deposit
    order by amount desc, lender asc limit 20
),

largest_lenders as (
    select lender from by_lender
    where not is_deposit
    order by amount desc, lender asc limit 10
),

-- A lender's deposits and its loans are significant together, but are ranked apart.
listed as (
    select
        'significant_counterparties' as line,
        lender,
        unnest([true, false]) as is_deposit
    from significant_lenders
    union all
    select
        'top_20_deposits' as line,
        lender,
        true as is_deposit
    from largest_depositors
    union all
    select
        'top_10_borrowings' as line,
        lender,
        false as is_deposit
    from largest_lenders
),

significant_instruments as (
    select
        'instrument_' || head as line,
        gl_code,
        head,
        money(sum(amount)) as amount
    from {{ ref('disclosure_funding') }} as funding
    group by gl_code, head
    qualify sum(sum(funding.amount)) over (partition by head) > (select threshold.amount from threshold)
)

select
    listed.line,
    funding.id,
    funding.gl_code,
    funding.counterparty,
    funding.head,
    funding.lender,
    funding.is_deposit,
    funding.amount
from {{ ref('disclosure_funding') }} as funding
inner join listed on funding.lender = listed.lender and funding.is_deposit = listed.is_deposit
union all by name
select * from significant_instruments
