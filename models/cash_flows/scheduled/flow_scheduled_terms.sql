with projections as (
    select * from {{ ref('flow_projections') }}
    -- A test of the extract's own columns, which spares most contracts the rest of staging.
    where
        repayment = 'schedule' or interest_frequency is not null
        or next_interest_date is not null or capitalised_until is not null
),

bare_schedules as (
    select
        schedules.id,
        max(schedules.due_date) as last_row_date,
        max(schedules.due_date) filter (where schedules.due_date <= run.as_of) as last_paid_on
    from {{ ref('stg_schedules') }} as schedules
    cross join {{ ref('stg_run') }} as run
    group by schedules.id
    having count(schedules.interest) = 0
)

select
    projections.position_key,
    projections.is_unexercised,
    projections.id,
    projections.cohort_id,
    projections.calendar_id,
    projections.balance,
    projections.rate,
    projections.instalment,
    projections.start_date,
    projections.original_amount,
    projections.scale,
    projections.accrued_interest,
    projections.provision_ratio,
    projections.revaluation_ratio,
    bare_schedules.last_row_date,
    bare_schedules.last_paid_on,
    projections.repayment != 'schedule' or (bare_schedules.id is not null and projections.rate != 0) as is_expanded
from projections
inner join {{ ref('flow_terms') }} as terms on projections.calendar_id = terms.calendar_id
left join bare_schedules on projections.id = bare_schedules.id and projections.repayment = 'schedule'
where not terms.has_closed_form
