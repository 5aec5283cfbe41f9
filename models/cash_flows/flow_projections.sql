{{ config(materialized='view') }}

with dated as (
    select
        position_key,
        id,
        cohort_id,
        as_of,
        repayment,
        principal_remaining as balance,
        case when flat_interest is null then coalesce(rate, 0) / 100 else 0 end as rate,
        flat_interest,
        frequency,
        interest_frequency,
        nullif(next_interest_date, next_due_date) as interest_anchor,
        capitalised_until,
        -- A test of the file's own columns, which spares other contracts every later step.
        repayment = 'schedule' or interest_frequency is not null
        or coalesce(next_interest_date, capitalised_until) is not null as may_be_expanded,
        start_date,
        original_amount,
        instalment,
        next_due_date,
        due_day,
        maturity_date,
        option_date,
        principal_from,
        interest_from,
        day_count,
        accrued_interest,
        maturity_amount,
        scale,
        case when not is_marked and principal > 0 then provision / principal end as provision_ratio,
        case when is_marked and principal > 0 then market_value / principal - 1 end as revaluation_ratio
    from {{ ref('stg_positions') }}
    where timing = 'dated' and (principal_remaining > 0 or repayment = 'schedule')
),

with_interest_cycle as (
    select
        *,
        repayment in ('bullet', 'equal_principal', 'schedule') and flat_interest is null
        and coalesce(interest_frequency, frequency) is not null
        and (interest_frequency is not null or interest_anchor is not null) as has_interest_cycle,
        case
            when interest_anchor is null then due_day
            when interest_anchor = last_day(interest_anchor) and due_day is not null
                then greatest(day(interest_anchor), due_day)
        end as interest_day,
        coalesce(capitalised_until > as_of, false) as is_capitalising
    from dated
),

-- Where principal falls only on interest dates of one calendar, that calendar serves both, and so does the closed form.
compared as (
    select
        *,
        has_interest_cycle and (
            repayment = 'bullet' or (
                repayment = 'equal_principal' and interest_anchor is null and interest_frequency = frequency
                and coalesce(due_day >= day(next_due_date), true) and coalesce(interest_from < next_due_date, true)
            )
        ) as steps_back
    from with_interest_cycle
),

on_one_calendar as (
    select
        * replace (
            case when steps_back then coalesce(interest_frequency, frequency) else frequency end as frequency,
            case when steps_back then coalesce(interest_anchor, next_due_date) else next_due_date end as next_due_date,
            case when steps_back then interest_day else due_day end as due_day,
            case when steps_back then greatest(principal_from, next_due_date) else principal_from end as principal_from
        ),
        repayment != 'schedule' and (is_capitalising or (has_interest_cycle and not steps_back)) as is_expanded
    from compared
),

-- With an estimate of option exercise, a contract with an option is projected both ways.
variants as (
    select false as is_unexercised
    union distinct
    select true as is_unexercised from {{ ref('stg_estimates') }}
    where option_exercise_pct is not null
),

projected as (
    select
        dated.* replace (
            case
                when not variants.is_unexercised then dated.option_date
                when dated.maturity_date is not null or dated.repayment = 'schedule' then null
                when dated.instalment is null or dated.repayment in ('bullet', 'cumulative')
                    then dated.option_date
            end as option_date
        ),
        variants.is_unexercised
    from on_one_calendar as dated
    cross join variants
    where not variants.is_unexercised or dated.option_date is not null
)

select
    *,
    instalment is not null as has_instalment,
    hash({{ calendar_keys() }}) as calendar_id
from projected
