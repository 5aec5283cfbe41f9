{{ config(materialized='view') }}

-- After the reset only principal counts, and all of it falls on that day.
with payments as (
    select
        valued.*,
        least(scheduled.due_date, valued.reprices_on) - valued.as_of as days,
        scheduled.principal,
        case when scheduled.due_date > valued.reprices_on then 0 else scheduled.interest end as interest
    from {{ ref('flow_scheduled_payments') }} as scheduled
    inner join {{ ref('alco_valued_schedules') }} as valued
        on scheduled.position_key = valued.position_key and scheduled.is_unexercised = valued.is_unexercised
),

amounts as (
    select
        * exclude (principal, interest),
        cast(principal + interest as double) as amount,
        principal * days / 365 as rupee_years
    from payments
    union all
    select
        valued.*,
        valued.reprices_on - valued.as_of as days,
        earned_by(valued.reprices_on, period_start, period_end, earned_at_start, earned_at_end) as amount,
        0 as rupee_years
    from {{ ref('flow_expanded_accruals') }} as accruals
    inner join {{ ref('alco_valued_schedules') }} as valued
        on accruals.position_key = valued.position_key and accruals.is_unexercised = valued.is_unexercised
    where accruals.period_start <= valued.reprices_on and accruals.period_end > valued.reprices_on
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
    amount,
    rupee_years
from amounts
