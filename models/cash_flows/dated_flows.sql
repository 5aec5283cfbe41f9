{{ config(materialized='view') }}

with numbered as (
    select
        contracts.*,
        run.as_of,
        cast(unnest(range(
            case
                when contracts.pays_at_end then 1
                else greatest(cycles_until(contracts.cycle, contracts.ends_on - 1), 0) + 1
            end
        )) as integer) as due_number
    from {{ ref('contracts') }} as contracts
    cross join {{ ref('stg_run') }} as run
    where not contracts.is_unexercised
),

at_due_dates as (
    select
        *,
        case when due_number = 0 then as_of else cycle_date(cycle, due_number) end as edge,
        false as needs_interest_earned
    from numbered
),

balances as (
    {{ balances_of('at_due_dates', ref('calendar_factors')) }}
)

select
    position_key,
    cohort_id,
    lead(edge, 1, ends_on) over dues as due_date,
    money(principal - lead(principal, 1, 0) over dues) as principal,
    money(interest - lead(interest, 1, 0) over dues) as interest
from balances
window dues as (partition by position_key order by edge)
union all
select
    position_key,
    cohort_id,
    due_date,
    principal,
    interest
from {{ ref('scheduled_payments') }}
where not is_unexercised
