with dated as (
    select
        position_key,
        cohort_id,
        case when repayment = 'schedule' then id end as schedule_id,
        scale,
        principal_remaining as balance,
        as_of,
        option_date,
        case when repayment != 'schedule' then maturity_date end as matures_on,
        interest_from,
        repayment = 'emi' as is_emi,
        repayment in ('emi', 'equal_principal') as is_amortising,
        case when is_amortising then instalment end as stated_instalment,
        interest_frequency is null as is_on_one_calendar,
        greatest(as_of + 1, principal_from, capitalised_until + 1) as repays_from,
        -- A due_day moves the date within its month.
        case when due_day != day(next_due_date) then 31 else 0 end as days_moved,
        next_due_date - days_moved as next_due_from,
        next_due_date + days_moved as next_due_by,
        cast(frequency[:-2] as integer) as period_count,
        right(frequency, 1) as period_unit,
        greatest(coalesce(rate, 0), 0) / 100 / 360 as most_daily_rate
    from {{ ref('stg_positions') }}
    where timing = 'dated' and (principal_remaining > 0 or repayment = 'schedule')
),

variants as (
    select false as is_unexercised
    union distinct
    select true as is_unexercised from {{ ref('stg_estimates') }}
    where option_exercise_pct is not null
),

with_ends as (
    select
        dated.*,
        variants.is_unexercised,
        -- A contract that has no other end stops at its option either way.
        case
            when not is_unexercised or (matures_on is null and stated_instalment is null and schedule_id is null)
                then option_date
        end as called_on,
        period_count * case period_unit when 'd' then 1 when 'w' then 7 when 'm' then 28 else 365 end as fewest_days,
        period_count * case period_unit when 'd' then 1 when 'w' then 7 when 'm' then 31 else 366 end as most_days
    from dated
    cross join variants
    where not variants.is_unexercised or dated.option_date is not null
),

with_starts as (
    select
        *,
        least(matures_on, called_on, never()) as last_by,
        case when is_amortising then least(greatest(repays_from, next_due_from), last_by) else last_by end
            as first_from,
        case
            when not is_amortising then last_by
            when next_due_from >= repays_from and is_on_one_calendar then least(next_due_by, last_by)
            else least(greatest(repays_from, next_due_by, interest_from) + most_days, last_by)
        end as first_by
    from with_ends
),

-- An instalment that falls short of its period's interest adds to the balance.
with_growth as (
    select
        *,
        most_daily_rate * (greatest(as_of - interest_from, 0) + (first_by - as_of) + 2 * most_days) as first_growth,
        least(greatest(floor(balance / stated_instalment) - 2, 0) * fewest_days, 36000) as fewest_days_to_repay
    from with_starts
)

select
    position_key,
    is_unexercised,
    cohort_id,
    schedule_id,
    scale,
    called_on,
    balance,
    first_from,
    first_by,
    case
        when stated_instalment is null then last_by
        else least(first_from + cast(fewest_days_to_repay as integer), last_by)
    end as last_from,
    last_by,
    cast(case
        when not is_emi then 0
        when coalesce(stated_instalment >= balance * (1 + first_growth) * most_daily_rate * most_days, true)
            then ceil(100 * (exp(least(first_growth, 40)) - 1))
        else ceil(100 * exp(least(first_growth + most_daily_rate * (last_by - as_of), 40)))
    end as float) as most_growth_pct
from with_growth
