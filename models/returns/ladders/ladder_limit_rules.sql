select
    'regulation' as source,
    limits.statement,
    limits.bucket,
    limits.is_cumulative,
    'outflows' as against,
    cast(limits.limit_pct as decimal(9, 4)) as limit_pct,
    false as is_two_sided,
    limits.citation as reference
from {{ ref('stg_regulatory_limits') }} as limits
inner join {{ ref('stg_run') }} as run on limits.regime = run.regime
union all by name
select
    'board' as source,
    *
from {{ ref('stg_board_limits') }}
