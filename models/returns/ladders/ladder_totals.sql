with totals as (
    select
        statement,
        basis,
        currency,
        bucket,
        bucket_ordinal,
        sum(amount) filter (where line = 'total_outflows') as total_outflows,
        sum(amount) filter (where line = 'total_inflows') as total_inflows,
        coalesce(sum(amount) filter (where line = 'total_other_products'), 0) as total_other_products
    from {{ ref('ladder_lines') }}
    group by all
),

gaps as (
    select
        *,
        total_inflows - total_outflows as mismatch,
        total_inflows - total_outflows - total_other_products as net_gap
    from totals
)

select
    *,
    sum(total_outflows) over so_far as cumulative_outflows,
    sum(net_gap) over so_far as cumulative_mismatch
from gaps
window so_far as (partition by statement, basis, currency order by bucket_ordinal)
