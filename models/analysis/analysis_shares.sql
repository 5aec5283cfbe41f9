{{ config(materialized='view') }}

select
    weighed.cohort_id,
    weights.position_key,
    weighed.head,
    weighed.flow,
    weighed.line,
    weighed.bucket,
    weighed.priority,
    weighed.estimate_id,
    {{ share_by('weights.weight', 'weighed.whole', 'weighed.total') }}
    + case when weights.position_key = weighed.largest then weighed.left_over else 0 end as amount
from {{ ref('analysis_weighed_groups') }} as weighed
left join {{ ref('analysis_weights') }} as weights on weighed.group_id = weights.group_id
