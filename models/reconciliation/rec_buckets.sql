with amounts as (
    select * from {{ ref('rec_expected_dues') }}
    union all by name
    select * from {{ ref('rec_expected_spreads') }}
),

-- A floating rate resets before the money moves. No date at all is non-sensitive.
dated as (
    select
        placements.statement,
        placements.basis,
        placements.currency,
        placements.line,
        placements.cohort_id,
        placements.head,
        case when placements.flow in ('interest', 'provision') then placements.flow else 'principal' end as flow,
        case when amounts.falls_on is not null then least(amounts.falls_on, placements.reprices_by, never()) end
            as falls_on,
        amounts.amount as expected,
        0.02 + placements.rounding + 1e-13 * abs(amounts.amount) as allowed
    from amounts
    inner join {{ ref('rec_retraced_placements') }} as placements on amounts.placement = placements.placement
),

days as (
    select distinct
        statement,
        falls_on
    from dated
),

bucket_of_day as (
    select
        days.statement,
        days.falls_on,
        arg_min(buckets.bucket, buckets.ordinal) as bucket
    from days
    inner join {{ ref('stg_buckets') }} as buckets on days.statement = buckets.statement
    where days.falls_on <= buckets.ends_on or (days.falls_on is null and buckets.ends_on is null)
    group by all
),

both_routes as (
    select
        dated.* exclude (falls_on),
        bucket_of_day.bucket
    from dated
    left join bucket_of_day
        on dated.statement = bucket_of_day.statement and dated.falls_on is not distinct from bucket_of_day.falls_on
    union all by name
    -- rec_followers ties what takes its dates from other balances.
    select
        statement,
        basis,
        currency,
        line,
        cohort_id,
        head,
        flow,
        bucket,
        amount as shown,
        0.02 as allowed
    from {{ ref('rec_slots') }}
    where follower is null
),

-- Cohorts cannot offset each other.
by_cohort as (
    select
        * exclude (expected, shown, allowed),
        coalesce(sum(expected), 0) as expected_amount,
        coalesce(sum(shown), 0) as shown_amount,
        abs(shown_amount - expected_amount) > sum(allowed) as is_out
    from both_routes
    group by all
)

select
    statement,
    basis,
    currency,
    line,
    bucket,
    money(sum(expected_amount)) as expected,
    money(sum(shown_amount)) as shown,
    money(sum(case when is_out then abs(shown_amount - expected_amount) else 0 end)) as misplaced
from by_cohort
group by all
