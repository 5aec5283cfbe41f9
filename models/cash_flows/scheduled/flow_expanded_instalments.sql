with contracts as (
    select
        contracts.position_key,
        contracts.is_unexercised,
        contracts.balance,
        contracts.rate,
        contracts.day_count,
        contracts.starts_on,
        contracts.option_date,
        contracts.instalment,
        calendars.is_emi,
        calendars.cycle,
        calendars.cycle_years,
        calendars.last_due_date,
        calendars.dues_before_maturity + 1 as last_n,
        coalesce(moratoriums.owed, contracts.balance) as owed,
        cast(unnest(range(calendars.grace_dues + 1, calendars.dues_before_maturity + 2)) as integer) as n
    from {{ ref('flow_expanded_contracts') }} as contracts
    inner join {{ ref('flow_calendars') }} as calendars on contracts.calendar_id = calendars.calendar_id
    left join {{ ref('flow_capitalisations') }} as moratoriums
        on
            contracts.position_key = moratoriums.position_key and contracts.is_unexercised = moratoriums.is_unexercised
            and moratoriums.is_last
),

periods as (
    select
        *,
        case when n > 1 then cycle_date(cycle, n - 1) else starts_on end as period_start,
        case when n = last_n then last_due_date else cycle_date(cycle, n) end as due_date
    from contracts
),

-- As in the closed form, with a rupee's value on each repaying date taken from the dates before it.
discount_factors as (
    select
        position_key,
        is_unexercised,
        balance,
        owed,
        instalment,
        n,
        n = last_n as is_last,
        least(due_date, option_date) as paid_on,
        1 / product(case
            when is_emi then 1 + rate * period_years(cycle, day_count, cycle_years, n - 1, period_start, due_date)
            else 1
        end) over (partition by position_key, is_unexercised order by n) as worth
    from periods
),

unpaid_amounts as (
    select
        *,
        (
            owed - coalesce(instalment, owed / sum(worth) over (partition by position_key, is_unexercised))
            * sum(worth) over (partition by position_key, is_unexercised order by n)
        ) / worth as unpaid
    from discount_factors
),

-- Capitalised interest stays interest: it is paid with the principal, pro rata.
balances as (
    select
        *,
        case when is_last or unpaid < 0.005 then 0 else unpaid end as owed_after,
        money(owed_after * (balance / owed)) as principal_after
    from unpaid_amounts
)

select
    position_key,
    is_unexercised,
    paid_on as due_date,
    money(lag(principal_after, 1, balance) over dues - principal_after) as principal,
    lag(owed_after, 1, owed) over dues - owed_after as repaid
from balances
window dues as (partition by position_key, is_unexercised order by n)
