with followers as (
    select
        placements.*,
        cohorts.pool,
        cohorts.origin = 'adjustment' and cohorts.family = 'investments' as adjusts_cost
    from {{ ref('slot_placements') }} as placements
    inner join {{ ref('stg_cohorts') }} as cohorts on placements.cohort_id = cohorts.cohort_id
    where placements.method in ('follow_npas', 'follow_pool', 'statutory')
),

leaders as (
    select
        slots.statement,
        slots.basis,
        slots.line,
        placements.side,
        cohorts.pool,
        cohorts.origin = 'contracts' as is_contract,
        cohorts.is_marked,
        cohorts.asset_class != 'standard' as is_npa,
        has_word(cohorts.traits, 'dtl') and cohorts.side = 'outflow' as is_dtl,
        slots.slot_date,
        -- An undated balance may leave on any day of its bucket, so a lag counts from the first.
        case when slots.due_by is null then buckets.starts_on else slots.slot_date end as leaves_on,
        sum(slots.amount * placements.direction) as weight
    from {{ ref('slot_timings') }} as slots
    inner join {{ ref('slot_placements') }} as placements
        on
            slots.statement = placements.statement
            and slots.basis = placements.basis
            and slots.piece_id = placements.piece_id
    inner join {{ ref('stg_cohorts') }} as cohorts on placements.cohort_id = cohorts.cohort_id
    left join {{ ref('stg_buckets') }} as buckets
        on slots.statement = buckets.statement and slots.slot_date between buckets.starts_on and buckets.ends_on
    where placements.flow = 'principal' and placements.part != 'negative' and cohorts.currency = 'INR'
    group by all
),

weights as (
    select
        followers.statement,
        followers.basis,
        followers.piece_id,
        followers.amount,
        case
            when followers.method != 'statutory' and followers.side = leaders.side and not followers.is_line_named
                then leaders.line
            else followers.line
        end as line,
        case
            when leaders.weight is null then never()
            when followers.method = 'statutory' then least(add_term(leaders.leaves_on, followers.terms), never())
            else leaders.slot_date
        end as slot_date,
        coalesce(sum(leaders.weight), 1) as weight
    from followers
    left join leaders
        on
            followers.statement = leaders.statement and followers.basis = leaders.basis and leaders.weight > 0
            and case followers.method
                when 'follow_npas' then leaders.is_npa
                when 'follow_pool'
                    then
                        leaders.is_contract and followers.pool = leaders.pool
                        and not (followers.adjusts_cost and leaders.is_marked)
                when 'statutory' then leaders.is_dtl
            end
    group by all
),

running as (
    select
        *,
        sum(weight) over (partition by statement, basis, piece_id order by slot_date, line) as weight_so_far,
        sum(weight) over (partition by statement, basis, piece_id) as whole
    from weights
)

select
    statement,
    basis,
    piece_id,
    line,
    slot_date,
    slice(amount, (weight_so_far - weight) / whole, weight_so_far / whole) as amount
from running
