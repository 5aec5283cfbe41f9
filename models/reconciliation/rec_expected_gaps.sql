with totals as (
    select
        cells.statement,
        cells.basis,
        cells.currency,
        cells.bucket,
        buckets.ordinal,
        coalesce(sum(cells.amount) filter (where cells.line = 'total_outflows'), 0) as outflows,
        coalesce(sum(cells.amount) filter (where cells.line = 'total_inflows'), 0) as inflows,
        coalesce(sum(cells.amount) filter (where cells.line = 'total_other_products'), 0) as other_products
    from {{ ref('ladder_cells') }} as cells
    left join {{ ref('stg_buckets') }} as buckets
        on cells.statement = buckets.statement and cells.bucket = buckets.bucket
    group by all
),

gaps as (
    select
        *,
        inflows - outflows as mismatch,
        mismatch - other_products as net_gap,
        sum(outflows) over so_far as cumulative_outflows,
        sum(net_gap) over so_far as cumulative_mismatch
    from totals
    window so_far as (partition by statement, basis, currency, bucket = 'total' order by ordinal)
),

-- RBI's limits are on the shortfall as a share of outflows.
breaches as (
    select
        gaps.statement,
        gaps.basis,
        gaps.currency,
        gaps.bucket,
        cast(count_if(case
            when limits.is_cumulative
                then -100 * cumulative_mismatch > greatest(cumulative_outflows, 0) * cast(limit_pct as decimal(9, 4))
            else -100 * net_gap > greatest(outflows, 0) * cast(limit_pct as decimal(9, 4))
        end) as integer) as breaches
    from gaps
    inner join {{ ref('stg_regulatory_limits') }} as limits
        on gaps.statement = limits.statement and gaps.bucket = limits.bucket
    group by all
)

select
    gaps.* exclude (ordinal, outflows, inflows, other_products),
    percent(mismatch, outflows) as mismatch_pct,
    percent(cumulative_mismatch, cumulative_outflows) as cumulative_mismatch_pct,
    percent(net_gap, inflows) as net_gap_pct,
    breaches.breaches
from gaps
left join breaches
    on
        gaps.statement = breaches.statement and gaps.basis = breaches.basis
        and gaps.currency = breaches.currency and gaps.bucket = breaches.bucket
