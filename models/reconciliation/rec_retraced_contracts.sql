with dated as (
    select
        *,
        repayment in ('emi', 'equal_principal') as is_amortising,
        is_amortising and instalment is not null as has_instalment,
        cast(frequency[:-2] as integer) as period_count,
        period_count * case right(frequency, 1) when 'd' then 1 when 'w' then 7 when 'm' then 28 else 365 end
            as shortest_period,
        period_count * case right(frequency, 1) when 'd' then 1 when 'w' then 7 when 'm' then 31 else 366 end
            as longest_period,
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

ended as (
    select
        dated.*,
        variants.is_unexercised,
        -- A contract that has no other end stops at its option either way.
        case
            when
                not variants.is_unexercised
                or (dated.maturity_date is null and not dated.has_instalment and dated.repayment != 'schedule')
                then dated.option_date
        end as called_on,
        least(case when dated.repayment != 'schedule' then dated.maturity_date end, called_on, never()) as last_by,
        greatest(dated.as_of + 1, dated.principal_from, dated.capitalised_until + 1) as repays_from,
        -- A due_day moves the date within its month.
        case when dated.due_day != day(dated.next_due_date) then 31 else 0 end as days_moved
    from dated
    cross join variants
    where not variants.is_unexercised or dated.option_date is not null
),

begun as (
    select
        *,
        case when is_amortising then least(greatest(repays_from, next_due_date - days_moved), last_by) else last_by end
            as first_from,
        case
            when not is_amortising then last_by
            when next_due_date - days_moved >= repays_from and interest_frequency is null
                then least(next_due_date + days_moved, last_by)
            else least(greatest(repays_from, next_due_date + days_moved, interest_from) + longest_period, last_by)
        end as first_by,
        -- An instalment that falls short of its period's interest adds to the balance.
        most_daily_rate * (greatest(as_of - interest_from, 0) + (first_by - as_of) + 2 * longest_period) as first_growth
    from ended
)

select
    position_key,
    is_unexercised,
    cohort_id,
    case when repayment = 'schedule' then id end as schedule_id,
    scale,
    called_on,
    principal_remaining as balance,
    first_from,
    first_by,
    case
        when not has_instalment then last_by
        else least(
            first_from
            + cast(least(greatest(floor(principal_remaining / instalment) - 2, 0) * shortest_period, 36000) as integer),
            last_by
        )
    end as last_from,
    last_by,
    cast(case
        when repayment != 'emi' then 0
        when
            not has_instalment
            or instalment >= principal_remaining * (1 + first_growth) * most_daily_rate * longest_period
            then ceil(100 * (exp(least(first_growth, 40)) - 1))
        else ceil(100 * exp(least(first_growth + most_daily_rate * (last_by - as_of), 40)))
    end as float) as most_growth_pct
from begun
