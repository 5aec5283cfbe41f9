{{ config(materialized='view') }}

with at_the_end as (
    select
        *,
        coalesce(reset_on, ends_on - 1) as edge,
        false as is_opening,
        reset_on is not null as needs_interest_earned
    from {{ ref('alco_valued_terms') }}
),

last_payments as (
    {{ balances_of('at_the_end', ref('flow_calendar_factors'),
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
        end as amount,
        -- A notional leg pays no coupons, but its price moves as its underlying's does.
        case
            when notional_rate is null then 0
            else
                balance * notional_rate / 365
                * (paid_on - case when due = 1 then as_of else cycle_date(cycle, due - 1) end)
        end as notional_interest
    from numbered
)

select
    position_key,
    cohort_id,
    balance,
    own_rate,
    periods,
    share,
    yearly_survival,
    paid_on - as_of as days,
    cast(amount + notional_interest as double) as amount,
    -- Principal weighted by its years to repayment, once the contract's `excess_years` are taken off.
    case
        when has_life_from_interest then amount / rate
        when grace_dues >= n then case when due > n then balance * days / 365 else 0 end
        when flat_interest is not null
            then case when due > n then principal when due > grace_dues then instalment else 0 end * days / 365
        else amount * days / 365
    end as rupee_years,
    case when has_life_from_interest and due > n then balance * (1 / rate + (as_of - starts_on) / 365) else 0 end
        as excess_years
from payments
union all
select
    valued.position_key,
    valued.cohort_id,
    valued.balance,
    valued.own_rate,
    valued.periods,
    valued.share,
    valued.yearly_survival,
    least(scheduled.due_date, valued.reprices_on) - valued.as_of as days,
    cast(
        scheduled.principal
        + case when scheduled.due_date > valued.reprices_on then 0 else scheduled.interest end as double
    )
        as amount,
    scheduled.principal * days / 365 as rupee_years,
    0 as excess_years
from {{ ref('flow_scheduled_payments') }} as scheduled
inner join {{ ref('alco_valued_schedules') }} as valued
    on scheduled.position_key = valued.position_key and scheduled.is_unexercised = valued.is_unexercised
union all
select
    valued.position_key,
    valued.cohort_id,
    valued.balance,
    valued.own_rate,
    valued.periods,
    valued.share,
    valued.yearly_survival,
    valued.reprices_on - valued.as_of as days,
    earned_by(
        valued.reprices_on, accruals.period_start, accruals.period_end, accruals.earned_at_start, accruals.earned_at_end
    ) as amount,
    0 as rupee_years,
    0 as excess_years
from {{ ref('flow_expanded_accruals') }} as accruals
inner join {{ ref('alco_valued_schedules') }} as valued
    on
        accruals.position_key = valued.position_key and accruals.is_unexercised = valued.is_unexercised
        and accruals.period_start <= valued.reprices_on and accruals.period_end > valued.reprices_on
