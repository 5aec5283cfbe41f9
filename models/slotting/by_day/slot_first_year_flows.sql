with balances as (
    select * from {{ ref('slot_first_year_balances') }}
),

-- A payment is the balance before it less the one after. Principal bears its rate from `fixed_from` to `fixed_until`.
payments as (
    select
        cohort_id,
        is_unexercised,
        stands_until as due_date,
        principal,
        interest,
        stands_from as fixed_from,
        least(stands_until, reprices_on) as fixed_until
    from balances
    union all by name
    select
        balances.cohort_id,
        balances.is_unexercised,
        balances.stands_from as due_date,
        -balances.principal as principal,
        -balances.interest as interest
    from balances
    inner join {{ ref('stg_run') }} as run on balances.stands_from > run.as_of
    union all by name
    select
        scheduled.cohort_id,
        scheduled.is_unexercised,
        scheduled.due_date,
        sum(scheduled.principal) as principal,
        sum(scheduled.interest) as interest,
        least(scheduled.due_date, valued.reprices_on) as fixed_until
    from {{ ref('flow_scheduled_payments') }} as scheduled
    left join {{ ref('slot_valued_contracts') }} as valued on scheduled.position_key = valued.position_key
    group by all
),

payments_by_day as (
    select
        payments.*,
        least(payments.due_date - run.as_of, 367) as days,
        coalesce(payments.fixed_from - run.as_of, 0) as from_day,
        least(coalesce(payments.fixed_until - run.as_of, 0), 365) as to_day,
        cohorts.yearly_survival,
        variant_share(payments.is_unexercised, cohorts.exercised) as share
    from payments
    cross join {{ ref('stg_run') }} as run
    left join {{ ref('slot_valued_cohorts') }} as cohorts on payments.cohort_id = cohorts.cohort_id
)

select
    cohort_id,
    is_unexercised,
    cast(days as integer) as days,
    money(sum(principal)) as principal,
    money(sum(interest)) as interest,
    cast(sum(share * principal * days_stayed(yearly_survival, from_day, to_day)) as double) as fixed_rupee_days
from payments_by_day
group by all
