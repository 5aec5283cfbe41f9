with contracts as (
    select * from {{ ref('flow_expanded_contracts') }}
),

-- Past rows within the first period still split its interest.
schedule_rows as (
    select
        contracts.position_key,
        contracts.is_unexercised,
        contracts.scale,
        least(schedules.due_date, contracts.option_date) as due_date,
        coalesce(schedules.principal, 0) as listed,
        money(sum(listed) over (
            partition by contracts.position_key, contracts.is_unexercised order by schedules.due_date
            rows between current row and unbounded following
        )) as principal_left
    from contracts
    inner join {{ ref('stg_schedules') }} as schedules
        on contracts.id = schedules.id and least(contracts.as_of, contracts.starts_on) < schedules.due_date
    where contracts.repayment = 'schedule'
),

repayments as materialized (
    select * from {{ ref('flow_expanded_instalments') }}
    union all
    select
        position_key,
        is_unexercised,
        due_date,
        money(scaled(principal_left, scale) - scaled(money(principal_left - listed), scale)) as principal,
        cast(principal as double) as repaid
    from schedule_rows
),

ends as (
    select
        position_key,
        is_unexercised,
        max(due_date) as ends_on
    from repayments
    where repaid != 0
    group by all
),

interest_dues as (
    select
        ends.*,
        contracts.interest_cycle,
        cast(unnest(range(1, cycles_until(contracts.interest_cycle, ends.ends_on - 1) + 1)) as integer) as n
    from contracts
    inner join ends on contracts.position_key = ends.position_key and contracts.is_unexercised = ends.is_unexercised
    where contracts.has_cycle
),

events as (
    select * from repayments
    union all by name
    select
        position_key,
        is_unexercised,
        cycle_date(interest_cycle, n) as due_date
    from interest_dues
)

select
    ends.*,
    events.due_date,
    money(coalesce(sum(events.principal), 0)) as principal,
    coalesce(sum(events.repaid), 0) as repaid
from events
inner join ends on events.position_key = ends.position_key and events.is_unexercised = ends.is_unexercised
where events.due_date <= ends.ends_on
group by all
