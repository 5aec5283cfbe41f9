with projected as (
    select
        cohort_id,
        is_unexercised,
        interest
    from {{ ref('flow_contracts') }}
    union all
    select
        cohort_id,
        is_unexercised,
        interest
    from {{ ref('flow_scheduled_contracts') }}
),

future_interest as (
    select
        cohort_id,
        sum(case when is_unexercised then 0 else interest end) as interest,
        bool_or(is_unexercised and projected.interest != 0) as may_earn
    from projected
    group by cohort_id
),

cohorts as (
    select
        cohorts.*,
        future_interest.interest,
        future_interest.may_earn,
        money(coalesce(cohorts.provision_overdue, 0)) as provision_on_arrears,
        money(coalesce(cohorts.revaluation_overdue, 0)) as revaluation_on_arrears
    from {{ ref('stg_cohorts') }} as cohorts
    left join future_interest on cohorts.cohort_id = future_interest.cohort_id
)

select
    cohorts.cohort_id,
    amounts.flow,
    amounts.part,
    money(amounts.amount) as amount
from cohorts
cross join
    lateral (
        values
        (
            'principal', cohorts.timing,
            cohorts.principal - coalesce(cohorts.principal_overdue + cohorts.principal_minimum, 0)
        ),
        ('principal', 'overdue', cohorts.principal_overdue),
        ('principal', 'minimum', cohorts.principal_minimum),
        ('interest', 'dated', cohorts.interest),
        ('interest', 'overdue', cohorts.interest_overdue),
        ('accrued', 'dated', cohorts.accrued_dated),
        ('accrued', 'overdue', cohorts.accrued_overdue),
        ('provision', cohorts.timing, cohorts.provision - cohorts.provision_on_arrears),
        ('provision', 'overdue', cohorts.provision_on_arrears),
        ('revaluation', cohorts.timing, cohorts.revaluation - cohorts.revaluation_on_arrears),
        ('revaluation', 'overdue', cohorts.revaluation_on_arrears)
    ) as amounts (flow, part, amount)
-- A contract that earns nothing before its option may still earn if the option is not used.
where amounts.amount != 0 or (cohorts.may_earn and amounts.flow = 'interest' and amounts.part = 'dated')
