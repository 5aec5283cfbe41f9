select
    slots.piece_id,
    slots.line,
    slots.bucket,
    slots.head,
    slots.flow,
    slots.due_after,
    slots.due_by,
    slots.slot_date,
    slots.amount,
    placements.cohort_id,
    placements.part,
    placements.reprices,
    placements.estimate_id,
    -- Its contracts' own dates say more than its bucket does.
    placements.method = 'due' and placements.part = 'dated' as is_by_contract,
    case
        when placements.direction * case when placements.flow = 'provision' then -1 else 1 end > 0 then 'inflow'
        when placements.method = 'follow_npas' then 'inflow' else 'outflow'
    end as side,
    -- The open-ended bucket is taken at half as far again as its start.
    case
        when buckets.ends_on = never() then 1.5 * (buckets.starts_on - run.as_of - 1)
        else (buckets.starts_on - run.as_of - 1 + (buckets.ends_on - run.as_of)) / 2
    end as middle_day,
    buckets.ends_on <= term_end(run.as_of, '1y') as is_within_a_year
from {{ ref('slots') }} as slots
inner join {{ ref('slot_placements') }} as placements
    on
        slots.statement = placements.statement
        and slots.basis = placements.basis
        and slots.piece_id = placements.piece_id
inner join {{ ref('stg_buckets') }} as buckets on slots.statement = buckets.statement and slots.bucket = buckets.bucket
cross join {{ ref('stg_run') }} as run
where
    slots.statement = 'irs' and slots.basis = 'reported' and slots.currency = 'INR' and slots.flow != 'interest'
    and buckets.ends_on is not null
