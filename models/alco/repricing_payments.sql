{{ config(materialized='view') }}

with contracts as (
    select
        terms.*,
        valued.as_of,
        case when valued.reprices_on < terms.ends_on then valued.reprices_on end as reset_on,
        case
            when terms.pays_at_end then 0 else
                dues_until(terms.cycle, date_parts(coalesce(reset_on, terms.ends_on - 1)))
        end
            as n,
        cycles_a_year(terms.cycle) as periods,
        case
            when terms.flat_interest is not null then dues_until(terms.cycle, date_parts(terms.ends_on - 1))
        end as flat_dues,
        case
            when terms.flat_interest is null then valued.own_rate
            else periods * flat_yield(
                cast(terms.balance as double), terms.instalment, terms.flat_interest / periods,
                least(terms.grace_dues, flat_dues), flat_dues
            )
        end as own_rate
    from ({{ with_calendar(ref('contracts'), ref('calendars')) }}) as terms
    inner join {{ ref('valued_contracts') }} as valued on terms.position_key = valued.position_key
    where not terms.is_unexercised
),

at_the_end as (
    select
        *,
        coalesce(reset_on, ends_on - 1) as edge,
        false as is_opening,
        reset_on is not null as needs_interest_earned
    from contracts
),

last_payments as (
    {{ balances_of('at_the_end', ref('calendar_factors'),
        'evaluated.* exclude (position_key, is_unexercised, cohort_id, edge, is_opening, ends_on, interest),') }}
),

-- The instalments up to the last, then all that is left: at the end, or at the reset with its interest so far.
numbered as (
    select
        *,
        cast(unnest(range(1, n + 2)) as integer) as due
    from last_payments
),

payments as (
    select
        *,
        case when due > n then coalesce(reset_on, ends_on) else cycle_date(cycle, due) end as paid_on,
        case
            when due > n and reset_on is null then principal + interest
            when due > n then principal + greatest(interest_earned, 0)
            when is_emi and due > grace_dues then instalment
            else
                coalesce(flat_interest, (balance - instalment * greatest(due - 1 - grace_dues, 0)) * rate) * case
                    when due = 1 then first_years
                    else
                        coalesce(
                            cycle_years, year_fraction(day_count, cycle_date(cycle, due - 1), cycle_date(cycle, due))
                        )
                end + case when due > grace_dues then instalment else 0 end
        end as amount
    from numbered
)

select
    position_key,
    cohort_id,
    balance,
    own_rate,
    periods,
    paid_on - as_of as days,
    cast(amount as double) as amount,
    -- Principal weighted by its years to repayment. Interest is the rate times just that, from when it began to run.
    case
        when grace_dues >= n then case when due > n then balance * (paid_on - as_of) / 365 else 0 end
        when flat_interest is not null
            then case when due > n then principal when due > grace_dues then instalment else 0 end * days / 365
        when rate = 0 then amount * (paid_on - as_of) / 365
        else amount / rate - case when due > n then balance * (1 / rate + (as_of - starts_on) / 365) else 0 end
    end as rupee_years
from payments
union all
select
    valued.position_key,
    valued.cohort_id,
    valued.balance,
    valued.own_rate,
    cycles_a_year(expanded.interest_cycle) as periods,
    least(scheduled.due_date, valued.reprices_on) - valued.as_of as days,
    cast(
        scheduled.principal
        + case when scheduled.due_date > valued.reprices_on then 0 else scheduled.interest end as double
    )
        as amount,
    scheduled.principal * days / 365 as rupee_years
from {{ ref('scheduled_payments') }} as scheduled
inner join {{ ref('valued_contracts') }} as valued on scheduled.position_key = valued.position_key
left join {{ ref('expanded_contracts') }} as expanded
    on scheduled.position_key = expanded.position_key and not expanded.is_unexercised
where not scheduled.is_unexercised
union all
select
    valued.position_key,
    valued.cohort_id,
    valued.balance,
    valued.own_rate,
    cycles_a_year(expanded.interest_cycle) as periods,
    valued.reprices_on - valued.as_of as days,
    earned_by(
        valued.reprices_on, accruals.period_start, accruals.period_end, accruals.earned_at_start, accruals.earned_at_end
    ) as amount,
    0 as rupee_years
from {{ ref('expanded_accruals') }} as accruals
inner join {{ ref('valued_contracts') }} as valued
    on
        accruals.position_key = valued.position_key
        and accruals.period_start <= valued.reprices_on and accruals.period_end > valued.reprices_on
inner join {{ ref('expanded_contracts') }} as expanded
    on accruals.position_key = expanded.position_key and not expanded.is_unexercised
where not accruals.is_unexercised
