with ladders as (
    select * from {{ ref('ladder_totals') }}
    union all by name
    select
        statement,
        basis,
        currency,
        'total' as bucket,
        max(bucket_ordinal) + 1 as bucket_ordinal,
        sum(total_outflows) as total_outflows,
        sum(total_inflows) as total_inflows,
        sum(mismatch) as mismatch,
        sum(net_gap) as net_gap,
        sum(total_outflows) as cumulative_outflows,
        sum(net_gap) as cumulative_mismatch
    from {{ ref('ladder_totals') }}
    group by all
),

amounts as (
    select * from {{ ref('ladder_lines') }}
    union all by name
    select
        statement,
        basis,
        currency,
        line,
        'total' as bucket,
        max(bucket_ordinal) + 1 as bucket_ordinal,
        sum(amount) as amount
    from {{ ref('ladder_lines') }}
    group by all
    union all by name
    select
        ladders.statement,
        ladders.basis,
        ladders.currency,
        ladders.bucket,
        ladders.bucket_ordinal,
        derived.line,
        derived.amount
    from ladders
    cross join lateral (
        values
        ('mismatch', ladders.mismatch),
        ('net_gap', ladders.net_gap),
        ('cumulative_outflows', ladders.cumulative_outflows),
        ('cumulative_mismatch', ladders.cumulative_mismatch),
        ('mismatch_pct', percent(ladders.mismatch, ladders.total_outflows)),
        ('cumulative_mismatch_pct', percent(ladders.cumulative_mismatch, ladders.cumulative_outflows)),
        ('net_gap_pct', percent(ladders.net_gap, ladders.total_inflows))
    ) as derived (line, amount)
)

select
    amounts.* replace (money(amounts.amount) as amount),
    form_lines.label,
    form_lines.ordinal as line_ordinal
from amounts
inner join {{ ref('stg_forms') }} as forms on amounts.statement = forms.statement and amounts.currency = forms.currency
inner join {{ ref('stg_form_lines') }} as form_lines on forms.form = form_lines.form and amounts.line = form_lines.line
where amounts.amount is not null
