{{ config(materialized='view') }}

select
    valued.*,
    scheduled.is_unexercised,
    scheduled.periods,
    scheduled.is_expanded,
    variant_share(scheduled.is_unexercised, valued.exercised) as share
from {{ ref('flow_scheduled_contracts') }} as scheduled
inner join {{ ref('slot_valued_contracts') }} as valued on scheduled.position_key = valued.position_key
where share > 0
