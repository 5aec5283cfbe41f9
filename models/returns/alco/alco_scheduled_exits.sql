{{ config(materialized='view') }}

with exiting_schedules as (
    select * from {{ ref('alco_valued_schedules') }}
    where yearly_survival < 1
),

-- From each payment to the next: the principal that stands, and the interest that builds up.
spans as (
    select
        valued.position_key,
        valued.is_unexercised,
        lag(scheduled.due_date, 1, valued.as_of) over dues as period_start,
        scheduled.due_date as period_end,
        sum(sum(scheduled.principal)) over (dues rows between current row and unbounded following) as principal,
        0 as earned_at_start,
        case when valued.is_expanded then 0 else sum(scheduled.interest) end as earned_at_end
    from {{ ref('flow_scheduled_payments') }} as scheduled
    inner join exiting_schedules as valued
        on scheduled.position_key = valued.position_key and scheduled.is_unexercised = valued.is_unexercised
    group by valued.position_key, valued.is_unexercised, valued.as_of, valued.is_expanded, scheduled.due_date
    window dues as (partition by valued.position_key, valued.is_unexercised order by scheduled.due_date)
    union all
    select
        position_key,
        is_unexercised,
        period_start,
        period_end,
        0 as principal,
        earned_at_start,
        earned_at_end
    from {{ ref('flow_expanded_accruals') }}
),

exits as (
    select
        valued.*,
        spans.* exclude (position_key, is_unexercised),
        cast(unnest(exit_days(
            greatest(spans.period_start - valued.as_of, 0), least(spans.period_end, valued.reprices_on) - valued.as_of
        )) as integer) as days
    from spans
    inner join exiting_schedules as valued
        on spans.position_key = valued.position_key and spans.is_unexercised = valued.is_unexercised
)

select
    position_key,
    cohort_id,
    balance,
    own_rate,
    periods,
    share,
    yearly_survival,
    days,
    principal + earned_by(as_of + days, period_start, period_end, earned_at_start, earned_at_end) as amount,
    principal * days / 365 as rupee_years
from exits
