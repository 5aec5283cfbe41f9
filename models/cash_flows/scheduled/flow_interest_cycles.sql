{{ config(materialized='view') }}

with contracts as (
    select
        contracts.* exclude (is_expanded),
        terms.* exclude (calendar_id, counted_rates),
        coalesce(terms.interest_frequency, terms.frequency) as period,
        coalesce(
            terms.maturity_date, contracts.last_row_date,
            case when terms.repayment = 'bullet' or not terms.has_instalment then terms.option_date end
        ) as matures_on,
        terms.next_due_date is not null and not terms.has_interest_cycle as is_anchor_first
    from {{ ref('flow_scheduled_terms') }} as contracts
    inner join {{ ref('flow_terms') }} as terms on contracts.calendar_id = terms.calendar_id
    where contracts.is_expanded
),

anchors as (
    select
        *,
        coalesce(interest_anchor, next_due_date, matures_on) as anchor,
        greatest(as_of, capitalised_until, case when not is_anchor_first then interest_from end) as paid_until
    from contracts
),

anchored_cycles as (
    select
        *,
        cycle_through(anchor, period, interest_day, matures_on) as anchor_cycle
    from anchors
),

interest_cycles as (
    select
        *,
        renumbered(anchor_cycle, least(
            cycles_until(anchor_cycle, matures_on - 1),
            greatest(cycles_until(anchor_cycle, paid_until), case when is_anchor_first then -1 end)
        )) as interest_cycle
    from anchored_cycles
)

select
    * exclude (anchor, paid_until, anchor_cycle, is_anchor_first, period),
    period is not null as has_cycle,
    case
        when period is null then coalesce(greatest(interest_from, last_paid_on), as_of)
        else interest_start(interest_cycle, interest_from, capitalised_until, as_of)
    end as period_start,
    greatest(cycle_date(interest_cycle, 0), start_date, principal_from - 1) as repayable_after
from interest_cycles
