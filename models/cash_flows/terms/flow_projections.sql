{{ config(materialized='view') }}

with positions as (
    select * from {{ ref('stg_positions') }}
    where timing = 'dated' and (principal_remaining > 0 or repayment = 'schedule')
),

-- With an estimate of option exercise, a contract with an option is projected both ways.
variants as (
    select false as is_unexercised
    union distinct
    select true as is_unexercised from {{ ref('stg_estimates') }}
    where option_exercise_pct is not null
),

projections as (
    select
        position_key,
        is_unexercised,
        id,
        cohort_id,
        principal_remaining as balance,
        case when flat_interest is null then coalesce(rate, 0) / 100 else 0 end as rate,
        flat_interest,
        instalment,
        accrued_interest,
        maturity_amount,
        original_amount,
        scale,
        case when not is_marked and principal > 0 then provision / principal end as provision_ratio,
        case when is_marked and principal > 0 then market_value / principal - 1 end as revaluation_ratio,
        repayment,
        frequency,
        start_date,
        next_due_date,
        due_day,
        maturity_date,
        -- An option that is not used still ends a contract that nothing else would end.
        case
            when not is_unexercised then option_date
            when maturity_date is not null or repayment = 'schedule' then null
            when instalment is null or repayment in ('bullet', 'cumulative') then option_date
        end as option_date,
        principal_from,
        interest_frequency,
        next_interest_date,
        interest_from,
        capitalised_until,
        day_count,
        instalment is not null as has_instalment,
        flat_interest is not null as is_flat
    from positions
    cross join variants
    where not is_unexercised or option_date is not null
)

select
    *,
    hash({{ calendar_keys() }}) as calendar_id
from projections
