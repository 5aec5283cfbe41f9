with slots as (
    select
        follower,
        bucket,
        amount
    from {{ ref('rec_slots') }}
    where follower in (select expected.follower from {{ ref('rec_expected_followers') }} as expected)
),

totals as (
    select
        follower,
        sum(amount) as amount
    from slots
    group by follower
),

both_routes as (
    select
        shares.follower,
        buckets.bucket,
        -- Only future interest has no amount of its own.
        coalesce(shares.amount, totals.amount, 0) * shares.share as expected,
        0.05 + 1e-12 * abs(expected) as allowed
    from {{ ref('rec_expected_followers') }} as shares
    left join totals on shares.follower = totals.follower
    left join {{ ref('stg_buckets') }} as buckets
        on
            shares.statement = buckets.statement
            and coalesce(
                shares.falls_on between buckets.starts_on and buckets.ends_on,
                shares.falls_on is null and buckets.ends_on is null
            )
    union all by name
    select
        follower,
        bucket,
        amount as shown,
        0.02 as allowed
    from slots
),

buckets_out as (
    select
        follower,
        bucket,
        coalesce(sum(expected), 0) as expected_amount,
        coalesce(sum(shown), 0) as shown_amount
    from both_routes
    group by follower, bucket
    having abs(shown_amount - expected_amount) > sum(allowed)
)

select
    placements.statement,
    placements.basis,
    cohorts.gl_code,
    buckets_out.bucket,
    money(buckets_out.expected_amount) as expected,
    money(buckets_out.shown_amount) as shown,
    money(abs(buckets_out.shown_amount - buckets_out.expected_amount)) as misplaced
from buckets_out
inner join {{ ref('rec_retraced_placements') }} as placements on buckets_out.follower = placements.placement
inner join {{ ref('stg_cohorts') }} as cohorts on placements.cohort_id = cohorts.cohort_id
union all by name
select
    '(the other accounts)' as gl_code,
    money(0) as misplaced
