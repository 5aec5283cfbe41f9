{{ config(materialized='view') }}

select
    id,
    head,
    bucket,
    sum(case when is_earlier then amount else 0 end) as earlier,
    sum(case when is_earlier then 0 else amount end) as later,
    later - earlier as change
from {{ ref('analysis_compared_shares') }}
group by id, head, bucket
having earlier != later
