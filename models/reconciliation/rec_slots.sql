{{ config(materialized='view') }}

with followers as (
    select * from {{ ref('rec_retraced_placements') }}
    where method in ('follow_npas', 'follow_pool', 'statutory')
)

select
    slots.*,
    pieces.cohort_id,
    pieces.flow = 'principal' and pieces.part != 'negative' and slots.currency = 'INR' as may_lead,
    followers.placement as follower
from {{ ref('slots') }} as slots
left join {{ ref('slot_pieces') }} as pieces on slots.piece_id = pieces.piece_id
left join followers
    on
        slots.statement = followers.statement and slots.basis = followers.basis and slots.currency = followers.currency
        and pieces.cohort_id = followers.cohort_id and pieces.flow = followers.flow and pieces.part = followers.part
        and contains(pieces.tags, ' required') = followers.is_required
