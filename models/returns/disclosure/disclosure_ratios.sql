with funding as (
    select
        sum(amount) filter (where is_deposit) as deposits,
        sum(amount) filter (where not is_deposit) as borrowings,
        sum(amount) filter (where is_public_funds) as public_funds
    from {{ ref('disclosure_funding') }}
),

sums as (
    select
        line,
        sum(amount) as amount,
        sum(amount) filter (where is_deposit) as deposits,
        count(distinct lender) as lenders
    from {{ ref('disclosure_items') }}
    where bucket = 'amount'
    group by line
),

-- The form's own lines stand even if they are empty. An instrument has a line only if it is significant.
lines as (
    select line from {{ ref('stg_companion_lines') }}
    where statement = 'disclosure' and line not like 'maturing%'
    union distinct
    select line from sums
),

amounts as (
    select
        lines.line,
        coalesce(sums.amount, 0) as amount,
        coalesce(sums.deposits, 0) as deposits,
        coalesce(sums.lenders, 0) as lenders,
        lines.line like 'instrument%' as is_instrument,
        lines.line = 'significant_counterparties' as is_significant,
        lines.line in ('commercial_papers', 'short_ncds', 'other_short_term_liabilities') as is_stock_ratio
    from lines
    left join sums on lines.line = sums.line
)

select
    amounts.line,
    figures.bucket,
    figures.amount
from amounts
cross join funding
cross join {{ ref('stg_balance_sheet') }} as sheet
cross join
    lateral (
        values
        ('count', amounts.lenders, amounts.is_significant),
        ('amount', amounts.amount, true),
        -- A lender's loans are no share of the deposits.
        (
            'pct_of_deposits',
            percent(amounts.deposits, funding.deposits),
            amounts.is_significant or amounts.line = 'top_20_deposits'
        ),
        ('pct_of_borrowings', percent(amounts.amount, funding.borrowings), amounts.line = 'top_10_borrowings'),
        ('pct_of_public_funds', percent(amounts.amount, funding.public_funds), amounts.is_stock_ratio),
        (
            'pct_of_liabilities',
            percent(amounts.amount, sheet.assets - sheet.equity),
            amounts.is_significant or amounts.is_instrument or amounts.is_stock_ratio
        ),
        ('pct_of_assets', percent(amounts.amount, sheet.assets), amounts.is_stock_ratio)
    ) as figures (bucket, amount, is_shown)
where figures.is_shown and figures.amount is not null
