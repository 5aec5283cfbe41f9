-- Only a schedule can fail to add up: a formula ends at nil by its making.
select
    positions.id,
    money(scheduled.balance) as balance,
    money(scheduled.principal) as in_buckets,
    money(scheduled.balance - scheduled.principal) as difference
from {{ ref('scheduled_contracts') }} as scheduled
inner join {{ source('extracts', 'positions') }} as positions on scheduled.position_key = positions.position_key
where not scheduled.is_unexercised and scheduled.principal != scheduled.balance
union all
select
    '(the other schedules)' as id,
    null as balance,
    null as in_buckets,
    money(0) as difference
