-- The file's own column picks the contracts, so a book without schedules is not read again.
with stated as (
    select position_key from {{ ref('stg_stated_positions') }}
    where repayment = 'schedule'
),

contracts as (
    select
        positions.id,
        positions.principal_remaining as balance,
        positions.scale
    from {{ ref('stg_positions') }} as positions
    semi join stated on positions.position_key = stated.position_key
    where positions.repayment = 'schedule' and positions.timing = 'dated'
),

still_due as (
    select
        schedules.id,
        money(sum(schedules.principal)) as principal
    from {{ ref('stg_schedules') }} as schedules
    inner join {{ ref('stg_run') }} as run on schedules.due_date > run.as_of
    group by schedules.id
)

select
    contracts.id,
    money(contracts.balance) as balance,
    money(coalesce(scaled(still_due.principal, contracts.scale), 0)) as in_buckets,
    money(contracts.balance - in_buckets) as difference
from contracts
left join still_due on contracts.id = still_due.id
where difference != 0
union all
select
    '(the other schedules)' as id,
    null as balance,
    null as in_buckets,
    money(0) as difference
