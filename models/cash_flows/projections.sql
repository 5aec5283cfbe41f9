{{ config(materialized='view') }}

with dated as (
    select
        position_key,
        cohort_id,
        as_of,
        repayment,
        principal_remaining as balance,
        coalesce(rate, 0) / 100 as rate,
        frequency,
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

-- With an estimate of option exercise, a contract with an option is projected both ways.
variants as (
    select false as is_unexercised
    union distinct
    select true as is_unexercised from {{ source('extracts', 'estimates') }}
    where option_exercise_pct is not null
),

projected as (
    select
        dated.* replace (
            case
                when not variants.is_unexercised then dated.option_date
                when dated.maturity_date is null and dated.instalment is null and dated.repayment != 'schedule'
                    then dated.option_date
            end as option_date
        ),
        variants.is_unexercised
    from dated
    cross join variants
    where not variants.is_unexercised or dated.option_date is not null
)

select
    *,
    instalment is not null as has_instalment,
    hash({{ calendar_keys() }}) as calendar_id
from projected
