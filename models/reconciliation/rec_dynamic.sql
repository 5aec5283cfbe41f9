with shared_edge as (
    select
        sls.bucket as sls_bucket,
        dynamic.bucket,
        dynamic.ends_on
    from {{ ref('stg_buckets') }} as dynamic
    inner join {{ ref('stg_buckets') }} as sls on dynamic.ends_on = sls.ends_on
    where dynamic.statement = 'dynamic' and sls.statement = 'sls'
    qualify row_number() over (order by dynamic.ends_on desc) = 1
),

planned as (
    select coalesce(sum(days.amount), 0) as amount
    from {{ ref('dynamic_plan_days') }} as days
    cross join {{ ref('stg_run') }} as run
    inner join shared_edge on days.falls_on between run.as_of + 1 and shared_edge.ends_on
),

reserves as (
    select coalesce(sum(kept.amount), 0) as amount
    from {{ ref('dynamic_reserves_kept') }} as kept
    inner join shared_edge on kept.falls_on <= shared_edge.ends_on
),

-- Where the SLS has only the interest accrued on an investment, this statement has the whole coupon.
coupons as (
    select coalesce(sum(case when slots.is_in_a_coupon then -slots.amount else slots.amount end), 0) as amount
    from {{ ref('slot_liquidity') }} as slots
    inner join shared_edge on slots.falls_on <= shared_edge.ends_on
    where not slots.is_contractual and slots.currency = 'INR' and (slots.is_in_a_coupon or slots.basis = 'own_dates')
)

select
    'The SLS''s cumulative gap to ' || shared_edge.bucket || ', with the plan and any coupons' as item,
    money(ladders.cumulative_mismatch + planned.amount + reserves.amount + coupons.amount) as expected,
    cells.amount as shown,
    money(shown - expected) as difference
from shared_edge
cross join planned
cross join reserves
cross join coupons
inner join {{ ref('ladder_totals') }} as ladders on shared_edge.sls_bucket = ladders.bucket
inner join
    {{ ref('dynamic_cells') }} as cells
    on shared_edge.bucket = cells.bucket and cells.line = 'cumulative_mismatch'
where ladders.statement = 'sls' and ladders.basis = 'reported' and ladders.currency = 'INR'
