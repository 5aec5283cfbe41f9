with balances as (
    select * from {{ ref('slot_first_year_balances') }}
),

scheduled_days as (
    select
        scheduled.cohort_id,
        scheduled.is_unexercised,
        scheduled.due_date - run.as_of as days,
        least(scheduled.due_date, valued.reprices_on, run.as_of + 365) - run.as_of as fixed_days,
        valued.yearly_survival,
        sum(scheduled.principal) as principal,
        sum(scheduled.interest) as interest
    from {{ ref('flow_scheduled_payments') }} as scheduled
    cross join {{ ref('stg_run') }} as run
    left join {{ ref('slot_valued_contracts') }} as valued on scheduled.position_key = valued.position_key
    group by all
),

-- By formula, a payment is the balance before it less the one after.
payments as (
    select
        cohort_id,
        is_unexercised,
        to_day as days,
        principal,
        interest,
        fixed_rupee_days
    from balances
    union all
    select
        cohort_id,
        is_unexercised,
        from_day as days,
        -principal as principal,
        -interest as interest,
        0 as fixed_rupee_days
    from balances
    where from_day > 0
    union all
    select
        cohort_id,
        is_unexercised,
        days,
        principal,
        interest,
        principal * days_stayed(yearly_survival, 0, fixed_days) as fixed_rupee_days
    from scheduled_days
)

select
    payments.cohort_id,
    payments.is_unexercised,
    cast(least(payments.days, 367) as integer) as days,
    money(sum(payments.principal)) as principal,
    money(sum(payments.interest)) as interest,
    sum(variant_share(payments.is_unexercised, cohorts.exercised) * payments.fixed_rupee_days) as fixed_rupee_days
from payments
left join {{ ref('slot_valued_cohorts') }} as cohorts on payments.cohort_id = cohorts.cohort_id
group by all
