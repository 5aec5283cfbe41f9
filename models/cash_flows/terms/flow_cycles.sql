{{ config(materialized='view') }}

with terms as (
    select
        *,
        repayment in ('emi', 'equal_principal') as is_amortising,
        repayment = 'cumulative' as is_cumulative,
        coalesce(frequency, case when is_cumulative then '3m' end) as period,
        coalesce(maturity_date, case when not (has_instalment and is_amortising) then option_date end) as matures_on
    from {{ ref('flow_terms') }}
    where repayment != 'schedule'
),

-- One step each: DuckDB copies an alias into every use within a select, and those copies are slow to plan.
anchors as (
    select
        *,
        case when is_cumulative then coalesce(interest_from, as_of) else coalesce(next_due_date, matures_on) end
            as anchor,
        -- A stated next due date is the first to come, unless it is past or the interest cycle steps back from it.
        next_due_date is not null and not steps_back as is_anchor_first,
        greatest(as_of, capitalised_until, case when not is_anchor_first then interest_from end) as paid_until
    from terms
),

anchored_cycles as (
    select
        *,
        cycle_through(anchor, period, case when is_cumulative then day(anchor) else due_day end, matures_on)
            as anchor_cycle
    from anchors
),

counted_dues as (
    select
        *,
        cycles_until(anchor_cycle, matures_on - 1) as last_before_maturity,
        case
            when is_cumulative then 0
            else greatest(cycles_until(anchor_cycle, paid_until), case when is_anchor_first then -1 end)
        end as last_paid
    from anchored_cycles
)

select
    calendar_id,
    as_of,
    has_closed_form,
    repayment = 'emi' as is_emi,
    is_amortising,
    is_cumulative,
    is_cumulative or frequency is null as pays_at_end,
    period is not null as has_cycle,
    day_count,
    interest_from,
    capitalised_until,
    principal_from,
    option_date,
    matures_on,
    -- Due date 1 is the first that is still to come.
    renumbered(anchor_cycle, least(last_before_maturity, last_paid)) as cycle,
    last_before_maturity - least(last_before_maturity, last_paid) as dues_before_maturity
from counted_dues
