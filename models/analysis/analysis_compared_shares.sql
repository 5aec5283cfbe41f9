{{ config(materialized='view') }}

select
    false as is_earlier,
    coalesce(positions.id, 'account ' || cohorts.gl_code) as id,
    shares.head,
    shares.bucket,
    shares.amount
from {{ ref('analysis_shares') }} as shares
inner join {{ ref('stg_cohorts') }} as cohorts on shares.cohort_id = cohorts.cohort_id
left join {{ ref('stg_stated_positions') }} as positions on shares.position_key = positions.position_key
