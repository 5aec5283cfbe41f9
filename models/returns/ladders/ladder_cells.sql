with lines as (
    select * from {{ ref('ladder_lines') }}
),

lines_and_their_totals as (
    select * from lines
    union all by name
    select
        statement,
        basis,
        currency,
        line,
        'total' as bucket,
        max(bucket_ordinal) + 1 as bucket_ordinal,
        sum(amount) as amount
    from lines
    group by all
),

gaps_and_their_totals as (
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

gap_cells as (
    select
        statement,
        basis,
        currency,
        bucket,
        bucket_ordinal,
        unnest([
            { 'line': 'mismatch', 'amount': mismatch },
            { 'line': 'net_gap', 'amount': net_gap },
            { 'line': 'cumulative_outflows', 'amount': cumulative_outflows },
            { 'line': 'cumulative_mismatch', 'amount': cumulative_mismatch },
            { 'line': 'mismatch_pct', 'amount': percent(mismatch, total_outflows) },
            { 'line': 'cumulative_mismatch_pct', 'amount': percent(cumulative_mismatch, cumulative_outflows) },
            { 'line': 'net_gap_pct', 'amount': percent(net_gap, total_inflows) }
        ]) as cell
    from gaps_and_their_totals
),

amounts as (
    select * from lines_and_their_totals
    union all by name
    select
        * exclude (cell),
        cell.line,
        cell.amount
    from gap_cells
)

select
    amounts.* replace (money(amounts.amount) as amount),
    form_lines.label,
    form_lines.ordinal as line_ordinal
from amounts
inner join {{ ref('stg_forms') }} as forms on amounts.statement = forms.statement and amounts.currency = forms.currency
inner join {{ ref('stg_form_lines') }} as form_lines on forms.form = form_lines.form and amounts.line = form_lines.line
where amounts.amount is not null
