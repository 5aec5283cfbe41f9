with totals as (
    select
        sum(amount) filter (where is_deposit) as deposits,
        sum(amount) filter (where not is_deposit) as borrowings,
        sum(amount) filter (where is_public_funds) as public_funds
    from {{ ref('disclosure_funding') }}
),

bases as (
    select
        sheet.assets,
        sheet.assets - sheet.equity as liabilities,
        totals.*
    from {{ ref('stg_balance_sheet') }} as sheet
    cross join totals
),

form_lines as (
    select
        line,
        label,
        ordinal
    from {{ ref('stg_companion_lines') }}
    where statement = 'disclosure'
    union all
    select
        'instrument_' || head as line,
        description as label,
        100 as ordinal
    from {{ ref('stg_heads') }}
    where family = 'funding'
),

sums as (
    select
        line,
        bucket,
        sum(amount) as amount,
        sum(amount) filter (where is_deposit) as deposits,
        count(distinct lender) as lenders
    from {{ ref('disclosure_items') }}
    group by all
),

amounts as (
    select
        form_lines.line,
        coalesce(sums.amount, 0) as amount,
        coalesce(sums.deposits, 0) as deposits,
        coalesce(sums.lenders, 0) as lenders
    from form_lines
    left join sums on form_lines.line = sums.line and sums.bucket = 'amount'
    where form_lines.line not like 'maturing%' and (form_lines.line not like 'instrument%' or sums.amount is not null)
),

figures as (
    select
        amounts.line,
        shown.bucket,
        shown.amount
    from amounts
    cross join bases
    cross join
        lateral (
            values
            ('count', amounts.lenders, 'significant'),
            ('amount', amounts.amount, '.'),
            -- A lender's loans are no share of the deposits.
            ('pct_of_deposits', percent(amounts.deposits, bases.deposits), 'significant|top_20'),
            ('pct_of_borrowings', percent(amounts.amount, bases.borrowings), 'top_10'),
            ('pct_of_public_funds', percent(amounts.amount, bases.public_funds), 'commercial|short|other'),
            (
                'pct_of_liabilities',
                percent(amounts.amount, bases.liabilities),
                'significant|instrument|commercial|short|other'
            ),
            ('pct_of_assets', percent(amounts.amount, bases.assets), 'commercial|short|other')
        ) as shown (bucket, amount, for_lines)
    where regexp_matches(amounts.line, '^(' || shown.for_lines || ')') and shown.amount is not null
    union all
    select
        line,
        bucket,
        amount
    from sums
    where line like 'maturing%'
    union all
    select
        line,
        'total' as bucket,
        sum(amount) as amount
    from sums
    where line like 'maturing%'
    group by line
)

select
    'INR' as currency,
    figures.line,
    form_lines.label,
    figures.bucket,
    cast(figures.amount as decimal(38, 2)) as amount,
    form_lines.ordinal as line_ordinal,
    coalesce(buckets.ordinal, 100) as bucket_ordinal
from figures
inner join form_lines on figures.line = form_lines.line
left join {{ ref('stg_buckets') }} as buckets on figures.bucket = buckets.bucket and buckets.statement = 'sls'
