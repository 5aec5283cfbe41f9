-- Only a schedule can fail to add up: a formula ends at nil by its making.
with listed as (
    select
        position_key,
        sum(principal) as principal
    from {{ ref('flow_listed_payments') }}
    where not is_unexercised
    group by position_key
)

select
    contracts.id,
    money(contracts.balance) as balance,
    money(coalesce(listed.principal, 0)) as in_buckets,
    money(contracts.balance - in_buckets) as difference
from {{ ref('flow_projections') }} as contracts
left join listed on contracts.position_key = listed.position_key
where contracts.repayment = 'schedule' and not contracts.is_unexercised and difference != 0
union all
select
    '(the other schedules)' as id,
    null as balance,
    null as in_buckets,
    money(0) as difference
