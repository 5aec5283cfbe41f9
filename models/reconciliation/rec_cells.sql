{% set breaches = "Breaches of RBI''s limit" %}

with lines as (
    select
        forms.statement,
        forms.currency,
        form_lines.line,
        form_lines.parent,
        side_sign(form_lines.side) as sign
    from {{ ref('stg_forms') }} as forms
    inner join {{ ref('stg_form_lines') }} as form_lines on forms.form = form_lines.form
),

-- An item adds its slots, and a sum the rows under it, each signed with inflows positive.
added as (
    select
        statement,
        basis,
        currency,
        line,
        unnest([bucket, 'total']) as bucket,
        sum(amount) as amount
    from {{ ref('slots') }} as slots
    group by statement, basis, currency, line, slots.bucket
    union all
    select
        cells.statement,
        cells.basis,
        cells.currency,
        lines.parent,
        cells.bucket,
        cells.amount * lines.sign as amount
    from {{ ref('ladder_cells') }} as cells
    inner join lines
        on cells.statement = lines.statement and cells.currency = lines.currency and cells.line = lines.line
    where lines.parent is not null
),

gaps as (
    select * from {{ ref('rec_expected_gaps') }}
    unpivot (expected for line in (columns(* exclude (statement, basis, currency, bucket))))
),

both_routes as (
    select
        added.* exclude (amount),
        added.amount * coalesce(lines.sign, -1) as expected
    from added
    left join lines on added.statement = lines.statement and added.currency = lines.currency and added.line = lines.line
    union all by name
    -- A form prints only some of the gaps and percentages.
    select gaps.* replace (coalesce(lines.line, '{{ breaches }}') as line)
    from gaps
    left join lines on gaps.statement = lines.statement and gaps.currency = lines.currency and gaps.line = lines.line
    where lines.line is not null or gaps.line = 'breaches'
    union all by name
    select
        statement,
        basis,
        currency,
        line,
        bucket,
        amount as shown
    from {{ ref('ladder_cells') }}
    union all by name
    select
        statement,
        basis,
        currency,
        '{{ breaches }}' as line,
        bucket,
        cast(is_breached as integer) as shown
    from {{ ref('ladder_limits') }}
    where source = 'regulation'
)

select
    statement,
    basis,
    currency,
    line,
    bucket,
    money(coalesce(sum(expected), 0)) as expected,
    money(coalesce(sum(shown), 0)) as shown,
    money(coalesce(sum(shown), 0) - coalesce(sum(expected), 0)) as difference
from both_routes
group by all
