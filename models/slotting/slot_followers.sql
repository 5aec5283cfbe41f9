with followers as (
    select
        placements.*,
        case
            when placements.method = 'follow_npas' then 'npas'
            when placements.method = 'statutory' then 'dtl'
            -- A market value already holds what adjusts its cost.
            when cohorts.origin = 'adjustment' and cohorts.family = 'investments' then 'at cost in ' || cohorts.pool
            else 'all of ' || cohorts.pool
        end as leader
    from {{ ref('slot_placements') }} as placements
    inner join {{ ref('stg_cohorts') }} as cohorts on placements.cohort_id = cohorts.cohort_id
    where placements.method in ('follow_npas', 'follow_pool', 'statutory')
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
            when followers.method = 'statutory' then least(add_term(leaders.slot_date, followers.terms), never())
            else leaders.slot_date
        end as slot_date,
        coalesce(sum(leaders.weight), 1) as weight
    from followers
    left join {{ ref('slot_leaders') }} as leaders
        on
            followers.statement = leaders.statement and followers.basis = leaders.basis
            and followers.leader = leaders.leader
    group by all
),

running_weights as (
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
from running_weights
