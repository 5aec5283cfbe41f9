{{ config(materialized='view') }}

with slots as (
    select
        slots.*,
        pieces.cohort_id,
        pieces.flow as kind,
        pieces.part,
        placements.priority,
        placements.estimate_id,
        slots.due_by is not null and placements.estimate_id is null as is_by_date
    from {{ ref('analysis_wanted_slots') }} as slots
    inner join {{ ref('slot_pieces') }} as pieces on slots.piece_id = pieces.piece_id
    left join {{ ref('slot_placements') }} as placements
        on
            slots.statement = placements.statement and slots.basis = placements.basis
            and slots.piece_id = placements.piece_id
),

-- A group's slots follow one another, so they make one interval. What is not placed by date is shared by all its flows.
slot_groups as (
    select
        slots.statement,
        slots.piece_id,
        slots.line,
        slots.bucket,
        slots.head,
        slots.flow,
        slots.cohort_id,
        slots.kind,
        slots.part,
        slots.priority,
        slots.estimate_id,
        min(case when slots.is_by_date then slots.due_after else run.as_of end) filter (where slots.part = 'dated')
            as due_after,
        max(case when slots.is_by_date then slots.due_by else never() end) filter (where slots.part = 'dated')
            as due_by,
        money(sum(slots.amount)) as total
    from slots
    cross join {{ ref('stg_run') }} as run
    group by all
)

select
    cast(row_number() over (order by statement, piece_id, line, bucket, head, flow, estimate_id) as integer)
        as group_id,
    *
from slot_groups
