with followers as materialized (
    select
        rules.*,
        row_number() over () as follower,
        cohorts.gl_code,
        case
            when rules.method != 'follow_pool' then rules.method
            when cohorts.origin = 'adjustment' and cohorts.family = 'investments' then 'at cost ' || cohorts.pool
            else cohorts.pool
        end as leader
    from {{ ref('rec_retraced_rules') }} as rules
    inner join {{ ref('stg_cohorts') }} as cohorts on rules.cohort_id = cohorts.cohort_id
    where rules.method in ('follow_npas', 'follow_pool', 'statutory')
),

slots as (
    select
        slots.*,
        pieces.cohort_id,
        pieces.flow = 'principal' and pieces.part != 'negative' and slots.currency = 'INR' as may_lead,
        followers.follower
    from {{ ref('slots') }} as slots
    inner join {{ ref('slot_pieces') }} as pieces on slots.piece_id = pieces.piece_id
    left join followers
        on
            slots.statement = followers.statement and slots.basis = followers.basis
            and pieces.cohort_id = followers.cohort_id and pieces.flow = followers.flow
            and pieces.part = followers.part and contains(pieces.tags, ' required') = followers.is_required
            and slots.currency = followers.currency
),

-- rec_buckets has tied these slots.
leading_slots as (
    select
        slots.statement,
        slots.basis,
        unnest([
            case when cohorts.asset_class != 'standard' then 'follow_npas' end,
            case when has_word(cohorts.traits, 'dtl') and cohorts.side = 'outflow' then 'statutory' end,
            case when cohorts.origin = 'contracts' then cohorts.pool end,
            case when cohorts.origin = 'contracts' and not cohorts.is_marked then 'at cost ' || cohorts.pool end
        ]) as leader,
        slots.slot_date,
        -- An undated balance may leave on the first day of its bucket.
        case when slots.due_by is null then buckets.starts_on else slots.slot_date end as leaves_on,
        slots.amount * side_sign(cohorts.side) as weight
    from slots
    inner join {{ ref('stg_cohorts') }} as cohorts on slots.cohort_id = cohorts.cohort_id
    inner join {{ ref('stg_buckets') }} as buckets
        on slots.statement = buckets.statement and slots.bucket = buckets.bucket
    where slots.follower is null and slots.may_lead
),

leaders as (
    select
        statement,
        basis,
        leader,
        slot_date,
        leaves_on,
        sum(weight) / nullif(sum(sum(weight)) over together, 0) as share,
        -- Where a leader has a negative slot there is no pro rata share to expect.
        min(min(weight)) over together > 0 as is_pro_rata
    from leading_slots
    where leader in (select followers.leader from followers)
    group by statement, basis, leader, slot_date, leaves_on
    window together as (partition by statement, basis, leader)
),

totals as (
    select
        follower,
        sum(amount) as amount
    from slots
    where follower is not null
    group by follower
),

dated as (
    select
        followers.follower,
        followers.statement,
        -- Only future interest has no amount of its own.
        coalesce(followers.amount, totals.amount, 0) * coalesce(leaders.share, 1) as amount,
        coalesce(leaders.is_pro_rata, true) as is_pro_rata,
        case
            when leaders.leader is null then never()
            when followers.method = 'statutory' then least(add_term(leaders.leaves_on, followers.terms), never())
            else leaders.slot_date
        end as falls_on
    from followers
    left join totals on followers.follower = totals.follower
    left join leaders
        on
            followers.statement = leaders.statement and followers.basis = leaders.basis
            and followers.leader = leaders.leader
),

both_routes as (
    select
        dated.follower,
        buckets.bucket,
        dated.amount as expected,
        0.05 + 1e-12 * abs(dated.amount) as allowed
    from dated
    left join {{ ref('stg_buckets') }} as buckets
        on
            dated.statement = buckets.statement
            and coalesce(
                dated.falls_on between buckets.starts_on and buckets.ends_on,
                dated.falls_on is null and buckets.ends_on is null
            )
    union all by name
    select
        follower,
        bucket,
        amount as shown,
        0.02 as allowed
    from slots
    where follower is not null
),

by_bucket as (
    select
        follower,
        bucket,
        coalesce(sum(expected), 0) as expected_amount,
        coalesce(sum(shown), 0) as shown_amount
    from both_routes
    where
        follower not in (
            select dated.follower from dated
            where not dated.is_pro_rata
        )
    group by follower, bucket
    having abs(shown_amount - expected_amount) > sum(allowed)
)

select
    followers.statement,
    followers.basis,
    followers.gl_code,
    by_bucket.bucket,
    money(by_bucket.expected_amount) as expected,
    money(by_bucket.shown_amount) as shown,
    money(abs(by_bucket.shown_amount - by_bucket.expected_amount)) as misplaced
from by_bucket
inner join followers on by_bucket.follower = followers.follower
union all
select
    null as statement,
    null as basis,
    '(the other accounts)' as gl_code,
    null as bucket,
    null as expected,
    null as shown,
    money(0) as misplaced
