select
    'regulation' as source,
    statement,
    bucket,
    is_cumulative,
    'outflows' as against,
    cast(limit_pct as decimal(9, 4)) as limit_pct,
    false as is_two_sided,
    citation as reference
from {{ ref('stg_regulatory_limits') }}
union all by name
select
    'board' as source,
    *
from {{ ref('stg_board_limits') }}
