with behaviours as (
    select
        estimate_id,
        cohort_id,
        1 - coalesce(exit_pct, 0) / 100 as yearly_survival,
        coalesce(option_exercise_pct, 100) / 100 as exercised
    from {{ ref('stg_cohort_estimates') }}
    where part = 'dated' and terms is null
),

flows_blended_by_option as (
    select
        behaviours.estimate_id,
        flows.cohort_id,
        flows.flow,
        flows.due_after,
        flows.due_by,
        pow(behaviours.yearly_survival, (flows.due_after - run.as_of) / 365) as survival_before,
        pow(behaviours.yearly_survival, (flows.due_by - run.as_of) / 365) as survival_after,
        {% for column in ['left_before', 'left_after', 'interest_earned'] %}
            share_of(flows.{{ column }}, behaviours.exercised)
            + slice(coalesce(unexercised.{{ column }}, flows.{{ column }}), behaviours.exercised, 1) as {{ column }},
        {% endfor %}
        flows.flow = 'interest' as is_interest
    from {{ ref('flow_cohort_intervals') }} as flows
    inner join behaviours on flows.cohort_id = behaviours.cohort_id
    cross join {{ ref('stg_run') }} as run
    left join {{ ref('flow_cohort_intervals') }} as unexercised
        on
            flows.cohort_id = unexercised.cohort_id and flows.flow = unexercised.flow
            and flows.due_by = unexercised.due_by and unexercised.is_unexercised
    where not flows.is_unexercised
)

select
    cast(null as integer) as estimate_id,
    cohort_id,
    flow,
    due_after,
    due_by,
    amount,
    amount as falling_due
from {{ ref('flow_cohort_intervals') }}
where not is_unexercised and amount != 0
union all
-- Those who leave early do so at the interval's end, and settle the interest earned until then.
select
    estimate_id,
    cohort_id,
    flow,
    due_after,
    due_by,
    money(case
        when is_interest
            then
                share_of(left_before - left_after, survival_before)
                + share_of(interest_earned, survival_before - survival_after)
        else share_of(left_before, survival_before) - share_of(left_after, survival_after)
    end) as amount,
    money(share_of(left_before, survival_before) - share_of(left_after, survival_before)) as falling_due
from flows_blended_by_option
