{{ config(materialized='view') }}

with wholes as (
    select
        group_id,
        money(sum(weight)) as whole,
        arg_max(position_key, abs(weight)) as largest
    from {{ ref('analysis_weights') }}
    group by group_id
),

weighed_groups as (
    select
        slot_groups.*,
        wholes.whole,
        wholes.largest
    from {{ ref('analysis_slot_groups') }} as slot_groups
    left join wholes on slot_groups.group_id = wholes.group_id
),

-- Where weights are not the amounts themselves, rounding leaves some paise over.
roundings as (
    select
        weighed.group_id,
        money(any_value(weighed.total) - sum({{ share_by('weights.weight', 'weighed.whole', 'weighed.total') }}))
            as left_over
    from weighed_groups as weighed
    inner join {{ ref('analysis_weights') }} as weights on weighed.group_id = weights.group_id
    where abs(weighed.whole) != abs(weighed.total)
    group by weighed.group_id
)

select
    weighed_groups.*,
    coalesce(roundings.left_over, 0) as left_over
from weighed_groups
left join roundings on weighed_groups.group_id = roundings.group_id
