with curve as (
    select
        days,
        days / 365 as years,
        ln(1 + rate) as continuous_rate
    from {{ ref('alco_curves') }}
    where curve = 'yield'
),

by_contract as (
    select
        payments.cohort_id,
        payments.days,
        sum(payments.amount) as amount
    from {{ ref('alco_cohort_payments') }} as payments
    inner join curve on payments.days = curve.days
    group by all
),

flows as (
    select
        by_contract.days,
        by_contract.amount * side_sign(cohorts.side) as amount
    from by_contract
    inner join {{ ref('stg_cohorts') }} as cohorts on by_contract.cohort_id = cohorts.cohort_id
    union all
    select
        cast(payments.days as integer) as days,
        slots.amount * payments.per_rupee as amount
    from {{ ref('slot_sensitive') }} as slots
    inner join {{ ref('alco_bucket_payments') }} as payments
        on slots.cohort_id = payments.cohort_id and slots.part = payments.part and slots.bucket = payments.bucket
    where not slots.is_by_contract
)

select
    curve.days,
    curve.years,
    sum(flows.amount) * exp(-curve.continuous_rate * curve.years) as present_value
from flows
inner join curve on flows.days = curve.days
group by curve.days, curve.years, curve.continuous_rate
