with behaviours as (
    select
        cohorts.cohort_id,
        bases.is_contractual,
        cast(1 - coalesce(estimates.exit_pct, 0) / 100 as double) as yearly_survival,
        case when cohorts.has_option then estimates.option_exercise_pct / 100 end as exercised
    from {{ ref('stg_cohorts') }} as cohorts
    cross join (values (false), (true)) as bases (is_contractual)
    left join {{ ref('stg_cohort_estimates') }} as estimates
        on
            cohorts.cohort_id = estimates.cohort_id and estimates.statement = 'sls' and estimates.part = 'dated'
            and not bases.is_contractual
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
)

select
    by_day.cohort_id,
    by_day.is_contractual,
    by_day.days,
    flows.is_interest,
    money(abs(flows.amount)) as weight
from by_day
cross join
    lateral (
        values
        (true, by_day.interest * by_day.survival_before),
        (
            false,
            by_day.principal * by_day.survival_after
            + by_day.left_before * (by_day.survival_before - by_day.survival_after)
        )
    ) as flows (is_interest, amount)
where weight > 0 and by_day.days <= 366
