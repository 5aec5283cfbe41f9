with timed_and_following as (
    select * from {{ ref('slot_timings') }}
    union all by name
    select * from {{ ref('slot_followers') }}
)

select
    slots.statement,
    slots.basis,
    cohorts.currency,
    slots.line,
    buckets.bucket,
    -- Accrued interest is a ledger balance that its contract only dates.
    case when pieces.flow = 'accrued' then pieces.held_in else cohorts.head end as head,
    case when pieces.flow in ('interest', 'provision') then pieces.flow else 'principal' end as flow,
    slots.piece_id,
    slots.due_after,
    slots.due_by,
    slots.slot_date,
    money(sum(slots.amount)) as amount
from timed_and_following as slots
inner join {{ ref('slot_pieces') }} as pieces on slots.piece_id = pieces.piece_id
inner join {{ ref('stg_cohorts') }} as cohorts on pieces.cohort_id = cohorts.cohort_id
inner join {{ ref('stg_buckets') }} as buckets
    on slots.statement = buckets.statement and is_in_bucket(slots.slot_date, buckets.starts_on, buckets.ends_on)
group by all
having sum(slots.amount) != 0
