{{ config(materialized='view') }}

select
    group_id,
    position_key,
    weight
from {{ ref('analysis_dated_weights') }}
union all
select
    group_id,
    position_key,
    weight
from {{ ref('analysis_undated_weights') }}
