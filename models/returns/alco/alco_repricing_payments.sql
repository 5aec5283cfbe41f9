{{ config(materialized='view') }}

with last_balances as (
    {{ balances_of(ref('alco_valued_terms'), ref('flow_calendar_factors')) }}
),

-- The instalments up to the last, and then one payment of all that is left.
numbered_dues as (
    select
        *,
        {{ last_payment() }} as last_amount,
        cast(unnest(range(1, n + 2)) as integer) as due
    from last_balances
),

dated_dues as (
    select
        *,
        case when due > n then coalesce(reset_on, ends_on) else cycle_date(cycle, due) end as paid_on,
        -- Only a coupon in an uneven period needs the date before, and it is slow to work out.
        case
            when due = 1 then as_of
            when notional_rate is not null or (cycle_years is null and (due <= grace_dues or not is_emi))
                then cycle_date(cycle, due - 1)
        end as period_start
    from numbered_dues
),

payments as (
    select
        *,
        paid_on - as_of as days,
        case
            when due > n then last_amount
            when is_emi and due > grace_dues then instalment
            else
                coalesce(flat_interest, (balance - instalment * greatest(due - 1 - grace_dues, 0)) * rate) * case
                    when due = 1 then first_years
                    else coalesce(cycle_years, year_fraction(day_count, period_start, paid_on))
                end + case when due > grace_dues then instalment else 0 end
        end as amount
    from dated_dues
)

select
    position_key,
    cohort_id,
    balance,
    own_rate,
    periods,
    share,
    yearly_survival,
    days,
    -- A notional leg pays no coupons, but its price moves as its underlying's does.
    amount + coalesce(balance * notional_rate / 365 * (paid_on - period_start), 0) as amount,
    -- Principal weighted by its years to repayment, once the contract's `excess_years` are taken off.
    case
        when has_life_from_interest then amount / rate
        when grace_dues >= n then case when due > n then balance * days / 365 else 0 end
        when flat_interest is not null
            then case when due > n then principal_left when due > grace_dues then instalment else 0 end * days / 365
        else amount * days / 365
    end as rupee_years,
    case when has_life_from_interest and due > n then balance * (1 / rate + (as_of - starts_on) / 365) else 0 end
        as excess_years
from payments
