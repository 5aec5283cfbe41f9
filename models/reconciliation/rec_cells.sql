with cells as (
    select
        cells.*,
        form_lines.parent,
        form_lines.side,
        forms.form
    from {{ ref('ladder_cells') }} as cells
    inner join {{ ref('stg_forms') }} as forms on cells.statement = forms.statement and cells.currency = forms.currency
    inner join {{ ref('stg_form_lines') }} as form_lines on forms.form = form_lines.form and cells.line = form_lines.line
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
    from {{ ref('slots') }}
    group by statement, basis, currency, line, slots.bucket
    union all
    select
        statement,
        basis,
        currency,
        parent,
        bucket,
        amount * side_sign(side) as amount
    from cells
    where parent is not null
),

totals as (
    select
        cells.statement,
        cells.basis,
        cells.currency,
        cells.bucket,
        buckets.ordinal,
        coalesce(sum(cells.amount) filter (where cells.line = 'total_outflows'), 0) as outflows,
        coalesce(sum(cells.amount) filter (where cells.line = 'total_inflows'), 0) as inflows,
        inflows - outflows - coalesce(sum(cells.amount) filter (where cells.line = 'total_other_products'), 0) as gap
    from cells
    left join {{ ref('stg_buckets') }} as buckets
        on cells.statement = buckets.statement and cells.bucket = buckets.bucket
    group by all
),

running as (
    select
        *,
        sum(outflows) over so_far as outflows_so_far,
        sum(gap) over so_far as gap_so_far
    from totals
    window so_far as (partition by statement, basis, currency, bucket = 'total' order by ordinal)
),

derived as (
    select
        running.statement,
        running.basis,
        running.currency,
        derived.line,
        running.bucket,
        derived.amount
    from running
    cross join lateral (
        values
        ('mismatch', running.inflows - running.outflows),
        ('net_gap', running.gap),
        ('cumulative_outflows', running.outflows_so_far),
        ('cumulative_mismatch', running.gap_so_far),
        ('mismatch_pct', percent(running.inflows - running.outflows, running.outflows)),
        ('cumulative_mismatch_pct', percent(running.gap_so_far, running.outflows_so_far)),
        ('net_gap_pct', percent(running.gap, running.inflows))
    ) as derived (line, amount)
),

expected as (
    select
        amounts.* exclude (is_derived) replace (
            amounts.amount * case when amounts.is_derived then 1 else side_sign(form_lines.side) end as amount
        )
    from (
        select
            *,
            false as is_derived
        from added
        union all
        select
            *,
            true as is_derived
        from derived
    ) as amounts
    left join {{ ref('stg_forms') }} as forms
        on amounts.statement = forms.statement and amounts.currency = forms.currency
    left join {{ ref('stg_form_lines') }} as form_lines on forms.form = form_lines.form and amounts.line = form_lines.line
    where not amounts.is_derived or form_lines.line is not null
),

rbi_limits as (
    select * replace (cast(limit_pct as decimal(9, 4)) as limit_pct) from {{ ref('stg_regulatory_limits') }}
),

-- RBI's limits are on the shortfall as a share of outflows. A breach counts as 1.
breaches as (
    select
        running.statement,
        running.basis,
        running.currency,
        'Breaches of RBI''s limit' as line,
        running.bucket,
        cast(case
            when limits.is_cumulative
                then -100 * running.gap_so_far > greatest(running.outflows_so_far, 0) * limits.limit_pct
            else -100 * running.gap > greatest(running.outflows, 0) * limits.limit_pct
        end as integer) as amount
    from running
    inner join rbi_limits as limits on running.statement = limits.statement and running.bucket = limits.bucket
    inner join {{ ref('stg_run') }} as run on limits.regime = run.regime
),

both_routes as (
    select * rename (amount as expected) from expected
    union all by name
    select * rename (amount as expected) from breaches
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
        'Breaches of RBI''s limit' as line,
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
