with recursive form_lines as (
    select * from {{ ref('stg_form_lines') }}
    where role in ('item', 'sum')
),

-- Each item, with itself and every sum above it.
rollups as (
    select
        form,
        line as item,
        line,
        parent
    from form_lines
    where role = 'item'
    union all
    select
        rollups.form,
        rollups.item,
        form_lines.line,
        form_lines.parent
    from rollups
    inner join form_lines on rollups.form = form_lines.form and rollups.parent = form_lines.line
),

items as (
    select
        statement,
        basis,
        currency,
        line,
        bucket,
        sum(amount) as amount
    from {{ ref('slots') }}
    group by all
),

bases as (
    select basis from items
    union distinct
    select 'reported' as basis
)

select
    forms.statement,
    bases.basis,
    forms.currency,
    form_lines.line,
    buckets.bucket,
    buckets.ordinal as bucket_ordinal,
    money(coalesce(sum(items.amount), 0) * side_sign(form_lines.side)) as amount
from {{ ref('stg_forms') }} as forms
cross join bases
inner join form_lines on forms.form = form_lines.form
inner join rollups on form_lines.form = rollups.form and form_lines.line = rollups.line
inner join {{ ref('stg_buckets') }} as buckets on forms.statement = buckets.statement
left join items
    on
        forms.statement = items.statement and bases.basis = items.basis and forms.currency = items.currency
        and rollups.item = items.line and buckets.bucket = items.bucket
group by forms.statement, bases.basis, forms.currency, form_lines.line, form_lines.side, buckets.bucket, buckets.ordinal
