with last_period as (
    select
        c.*,
        {{ balance_after('c', 'c.dues_before_end', 'f') }} as last_balance,
        {{ interest_until('c', 'c.dues_before_end', 'f', 'last_balance') }} as interest_before_end,
        c.rate * greatest(period_years(c.cycle, c.day_count, c.interest_from, c.dues_before_end, c.ends_on), 0)
            as last_rate,
        case
            when c.is_cumulative
                then
                    (1 + c.rate * c.first_years) * (1 + last_rate)
                    / discount(c.dues_before_end, c.rate, c.first_years, c.cycle_years, f.discount)
        end as growth
    from {{ ref('instalments') }} as c
    left join {{ ref('calendar_factors') }} as f on c.factor_id = f.factor_id and c.dues_before_end = f.n
)

select
    position_key,
    is_unexercised,
    cohort_id,
    is_emi,
    is_cumulative,
    pays_at_end,
    balance,
    rate,
    cycle,
    day_count,
    interest_from,
    first_years,
    cycle_years,
    factor_id,
    grace_dues,
    grace_offset,
    present_value,
    instalment,
    ends_on,
    accrued_interest,
    provision_ratio,
    revaluation_ratio,
    money(case
        when maturity_amount is not null and ends_on = matures_on then maturity_amount - balance
        when is_cumulative then (balance + interest_brought_forward) * growth - balance
        else interest_brought_forward + interest_before_end + last_balance * last_rate
    end) as interest
from last_period
