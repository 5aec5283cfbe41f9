with followers as (
    select
        placements.*,
        case
            when placements.method != 'follow_pool' then placements.method
            when cohorts.origin = 'adjustment' and cohorts.family = 'investments' then 'at cost ' || cohorts.pool
            else cohorts.pool
        end as leader
    from {{ ref('rec_retraced_placements') }} as placements
    inner join {{ ref('stg_cohorts') }} as cohorts on placements.cohort_id = cohorts.cohort_id
    where placements.method in ('follow_npas', 'follow_pool', 'statutory')
),

-- rec_buckets has tied these slots. One slot may lead several kinds of follower.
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
    from {{ ref('rec_slots') }} as slots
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
)

select
    followers.placement as follower,
    followers.statement,
    followers.amount,
    coalesce(leaders.share, 1) as share,
    case
        when leaders.leader is null then never()
        when followers.method = 'statutory' then least(add_term(leaders.leaves_on, followers.terms), never())
        else leaders.slot_date
    end as falls_on
from followers
left join leaders
    on followers.statement = leaders.statement and followers.basis = leaders.basis and followers.leader = leaders.leader
where coalesce(leaders.is_pro_rata, true)
