{{ config(materialized='view') }}

with contracts as (
    select
        contracts.position_key,
        contracts.is_unexercised,
        contracts.balance,
        contracts.rate,
        contracts.day_count,
        contracts.starts_on,
        contracts.option_date,
        calendars.is_emi,
        calendars.cycle,
        calendars.grace_dues,
        calendars.dues_before_maturity + 1 as last_n,
        calendars.last_due_date,
        contracts.instalment,
        coalesce(moratoriums.owed, contracts.balance) as owed
    from {{ ref('flow_expanded_contracts') }} as contracts
    inner join {{ ref('flow_calendars') }} as calendars on contracts.calendar_id = calendars.calendar_id
    left join {{ ref('flow_capitalisations') }} as moratoriums
        on
            contracts.position_key = moratoriums.position_key and contracts.is_unexercised = moratoriums.is_unexercised
            and moratoriums.is_last
),

numbered as (
    select
        *,
        cast(unnest(range(grace_dues + 1, last_n + 1)) as integer) as n
    from contracts
),

dated as (
    select
        *,
        case when n = last_n then last_due_date else cycle_date(cycle, n) end as due_date
    from numbered
),

-- As in the closed form, with a rupee's value on each repaying date taken from the dates before it.
discounted as (
    select
        position_key,
        is_unexercised,
        balance,
        owed,
        instalment,
        n,
        n = last_n as is_last,
        least(due_date, option_date) as paid_on,
        1 / product(
            case when is_emi then 1 + rate * period_years(cycle, day_count, starts_on, n - 1, due_date) else 1 end
        ) over (partition by position_key, is_unexercised order by n) as worth
    from dated
),

amortised as (
    select
        *,
        (
            owed - coalesce(instalment, owed / sum(worth) over (partition by position_key, is_unexercised))
            * sum(worth) over (partition by position_key, is_unexercised order by n)
        ) / worth as unpaid
    from discounted
),

-- Capitalised interest stays interest: it is paid with the principal, pro rata.
balances as (
    select
        *,
        case when is_last or unpaid < 0.005 then 0 else unpaid end as owed_after,
        money(owed_after * (balance / owed)) as principal_after
    from amortised
),

-- Past rows within the first period still split its interest.
redemptions as (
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
    from {{ ref('flow_expanded_contracts') }} as contracts
    inner join {{ ref('stg_schedules') }} as schedules
        on contracts.id = schedules.id and least(contracts.as_of, contracts.starts_on) < schedules.due_date
    where contracts.repayment = 'schedule'
)

select
    position_key,
    is_unexercised,
    paid_on as due_date,
    money(lag(principal_after, 1, balance) over dues - principal_after) as principal,
    lag(owed_after, 1, owed) over dues - owed_after as repaid
from balances
window dues as (partition by position_key, is_unexercised order by n)
union all
select
    position_key,
    is_unexercised,
    due_date,
    money(scaled(principal_left, scale) - scaled(money(principal_left - listed), scale)) as principal,
    cast(principal as double) as repaid
from redemptions
