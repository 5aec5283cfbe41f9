with curve as not materialized (
    select days from {{ ref('alco_curves') }}
    where curve = 'yield'
),

-- With no curve nothing is wanted, and this join spares the work.
level_loans as (
    select
        loans.cohort_id,
        loans.as_of,
        loans.cycle,
        loans.n,
        loans.last_day,
        sum(loans.instalment) as instalment,
        sum(loans.last_amount) as last_amount
    from {{ ref('alco_level_loans') }} as loans
    inner join curve on curve.days = 0
    group by all
),

level_dues as (
    select
        *,
        cast(unnest(range(1, n + 2)) as integer) as due
    from level_loans
),

payments as (
    select
        cohort_id,
        days,
        amount
    from {{ ref('alco_expected_payments') }}
    union all
    select
        cohort_id,
        case when due > n then last_day else cycle_date(cycle, due) - as_of end as days,
        case when due > n then last_amount else instalment end as amount
    from level_dues
)

select
    payments.cohort_id,
    payments.days,
    sum(payments.amount) as amount
from payments
inner join curve on payments.days = curve.days
group by all
