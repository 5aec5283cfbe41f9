{{ config(materialized='view') }}

select
    valued.*,
    scheduled.is_unexercised,
    variant_share(scheduled.is_unexercised, valued.exercised) as share,
    cycles_a_year(expanded.interest_cycle) as periods,
    expanded.position_key is not null as is_expanded
from {{ ref('flow_scheduled_contracts') }} as scheduled
inner join {{ ref('slot_valued_contracts') }} as valued on scheduled.position_key = valued.position_key
left join {{ ref('flow_expanded_contracts') }} as expanded
    on scheduled.position_key = expanded.position_key and scheduled.is_unexercised = expanded.is_unexercised
where share > 0
