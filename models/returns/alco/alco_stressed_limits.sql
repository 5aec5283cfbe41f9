with limits as (
    {{ limits_of(
        ref('alco_stressed_ladders'), ref('ladder_limit_rules'), ref('stg_balance_sheet'), ref('stg_footnotes')
    ) }}
)

select
    basis,
    source,
    bucket,
    bucket_ordinal,
    measure,
    value_pct,
    is_breached
from limits
