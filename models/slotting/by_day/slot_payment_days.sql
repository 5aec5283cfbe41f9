with estimates as (
    select * from {{ ref('stg_cohort_estimates') }}
    where statement = 'sls' and part = 'dated'
),

-- Each cohort stands twice: with the SLS's estimates, and as its contracts have it.
behaviours as (
    select
        cohorts.cohort_id,
        false as is_contractual,
        cast(1 - coalesce(estimates.exit_pct, 0) / 100 as double) as yearly_survival,
        case when cohorts.has_option then estimates.option_exercise_pct / 100 end as exercised
    from {{ ref('stg_cohorts') }} as cohorts
    left join estimates on cohorts.cohort_id = estimates.cohort_id
    union all
    select
        cohort_id,
        true as is_contractual,
        1 as yearly_survival,
        null as exercised
    from {{ ref('stg_cohorts') }}
),

-- Those who leave early may do so on any day.
payments as (
    select
        behaviours.*,
        flows.days,
        flows.principal * variant_share(flows.is_unexercised, behaviours.exercised) as principal,
        flows.interest * variant_share(flows.is_unexercised, behaviours.exercised) as interest
    from behaviours
    inner join {{ ref('slot_first_year_flows') }} as flows on behaviours.cohort_id = flows.cohort_id
    union all
    select
        *,
        cast(unnest(range(1, 367)) as integer) as days,
        0 as principal,
        0 as interest
    from behaviours
    where yearly_survival < 1
),

by_day as (
    select
        cohort_id,
        is_contractual,
        days,
        pow(yearly_survival, (days - 1) / 365) as survival_before,
        pow(yearly_survival, days / 365) as survival_after,
        sum(principal) as principal,
        sum(interest) as interest,
        sum(sum(payments.principal)) over (partition by cohort_id, is_contractual order by days desc) as left_before
    from payments
    group by cohort_id, is_contractual, days, yearly_survival
),

weights as (
    select
        *,
        true as is_interest,
        interest * survival_before as amount
    from by_day
    union all
    select
        *,
        false as is_interest,
        principal * survival_after + left_before * (survival_before - survival_after) as amount
    from by_day
)

select
    cohort_id,
    is_contractual,
    days,
    is_interest,
    money(abs(amount)) as weight
from weights
where weight > 0 and days <= 366
