with principal_slots as (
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

-- A slot may lead several kinds of follower.
slots_by_leader as (
    select
        *,
        unnest([
            case when is_npa then 'npas' end,
            case when is_dtl then 'dtl' end,
            case when is_contract then 'all of ' || pool end,
            case when is_contract and not is_marked then 'at cost in ' || pool end
        ]) as leader
    from principal_slots
    where weight > 0
)

select
    statement,
    basis,
    leader,
    line,
    side,
    case when leader = 'dtl' then leaves_on else slot_date end as slot_date,
    sum(weight) as weight
from slots_by_leader
where leader is not null
group by all
