with contracts as (
    select
        terms.*,
        run.as_of,
        valued.reprices_on,
        valued.yearly_survival,
        variant_share(terms.is_unexercised, valued.exercised) as share
    from ({{ with_calendar(ref('flow_contracts'), ref('flow_calendars')) }}) as terms
    cross join {{ ref('stg_run') }} as run
    left join {{ ref('slot_valued_contracts') }} as valued on terms.position_key = valued.position_key
),

numbered as (
    select
        *,
        cast(unnest(range(
            case when pays_at_end then 1 else dues_until(cycle, date_parts(least(ends_on - 1, as_of + 366))) + 1 end
        )) as integer) as n
    from contracts
),

at_due_dates as (
    select
        *,
        case when n = 0 then as_of else cycle_date(cycle, n) end as edge,
        case when pays_at_end then ends_on else least(cycle_date(cycle, n + 1), ends_on) end as next_edge,
        false as is_opening,
        false as needs_interest_earned
    from numbered
),

balances as (
    {{ balances_of('at_due_dates', ref('flow_calendar_factors'), 'as_of, next_edge, reprices_on, yearly_survival, share,') }}
),

-- Each balance stands from one due date to the next. A payment is the balance before it less the one after.
spans as (
    select
        cohort_id,
        is_unexercised,
        edge - as_of as from_day,
        next_edge - as_of as to_day,
        sum(principal) as principal_left,
        sum(interest) as interest_left,
        sum(
            share * principal
            * days_stayed(yearly_survival, edge - as_of, least(next_edge, reprices_on, as_of + 365) - as_of)
        ) as fixed_rupee_days
    from balances
    group by all
),

flows (cohort_id, is_unexercised, days, principal, interest, fixed_rupee_days) as (
    select
        cohort_id,
        is_unexercised,
        to_day,
        principal_left,
        interest_left,
        fixed_rupee_days
    from spans
    union all
    select
        cohort_id,
        is_unexercised,
        from_day,
        -principal_left,
        -interest_left,
        0
    from spans
    where from_day > 0
    union all
    select
        scheduled.cohort_id,
        scheduled.is_unexercised,
        scheduled.due_date - run.as_of,
        scheduled.principal,
        scheduled.interest,
        variant_share(scheduled.is_unexercised, valued.exercised) * scheduled.principal * days_stayed(
            valued.yearly_survival, 0, least(scheduled.due_date, valued.reprices_on, run.as_of + 365) - run.as_of
        )
    from {{ ref('flow_scheduled_payments') }} as scheduled
    cross join {{ ref('stg_run') }} as run
    left join {{ ref('slot_valued_contracts') }} as valued on scheduled.position_key = valued.position_key
)

select
    cohort_id,
    is_unexercised,
    cast(least(days, 367) as integer) as days,
    money(sum(principal)) as principal,
    money(sum(interest)) as interest,
    cast(sum(fixed_rupee_days) as double) as fixed_rupee_days
from flows
group by all
