{{ config(materialized='view') }}

with first_dues as (
    select
        calendar_id,
        case when is_amortising then cycle_date(cycle, grace_dues + 1) end as first_on
    from {{ ref('flow_calendars') }}
)

select
    contracts.position_key,
    contracts.is_unexercised,
    least(first_dues.first_on, contracts.ends_on) as first_on,
    contracts.ends_on,
    false as is_rounded
from {{ ref('flow_contracts') }} as contracts
inner join first_dues on contracts.calendar_id = first_dues.calendar_id
union all
select
    position_key,
    is_unexercised,
    min(due_date) filter (where principal != 0) as first_on,
    max(due_date) as ends_on,
    true as is_rounded
from {{ ref('flow_expanded_payments') }}
group by all
