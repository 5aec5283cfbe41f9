{{ config(materialized='view') }}

with contracts as (
    {{ with_calendar(ref('flow_contracts'), ref('flow_calendars')) }}
),

intervals as (
    select
        opening.cohort_id,
        opening.edge,
        closing.edge as due_by,
        date_parts(opening.edge) as parts_before,
        date_parts(closing.edge) as parts_after
    from {{ ref('stg_edges') }} as opening
    inner join {{ ref('stg_edges') }} as closing
        on opening.cohort_id = closing.cohort_id and opening.edge < closing.edge
),

at_the_start as (
    select
        contracts.*,
        intervals.edge,
        intervals.due_by,
        false as is_opening,
        false as needs_interest_earned,
        contracts.interest as whole_interest,
        contracts.ends_on > intervals.due_by as outlasts,
        case when contracts.pays_at_end then 0 else dues_until(contracts.cycle, intervals.parts_before) end as n,
        case
            when contracts.pays_at_end or not outlasts then 0 else dues_until(contracts.cycle, intervals.parts_after)
        end as n_after
    from contracts
    inner join intervals on contracts.cohort_id = intervals.cohort_id and contracts.ends_on > intervals.edge
    where not contracts.is_unexercised
),

left_before as (
    {{ balances_of('at_the_start', ref('flow_edge_factors'), 'evaluated.* exclude (position_key, is_unexercised, cohort_id,
        edge, is_opening, ends_on, interest, balance_left, interest_paid),') }}
),

at_the_end as (
    select
        * exclude (opening_balance, principal, provision, revaluation, accrued, interest_earned)
        replace (n_after as n, whole_interest as interest),
        principal as principal_before,
        left_before.interest as interest_before,
        provision as provision_before,
        revaluation as revaluation_before,
        accrued as accrued_before
    from left_before
),

left_after as (
    {{ balances_of('at_the_end', ref('flow_edge_factors'), 'due_by, outlasts, columns(\'_before$\'),') }}
)

select
    position_key,
    cohort_id,
    edge as due_after,
    {% for flow in ['principal', 'interest', 'provision', 'revaluation', 'accrued'] %}
        {{ flow }}_before - coalesce(case when outlasts then {{ flow }} end, 0) as {{ flow }},
    {% endfor %}
    due_by
from left_after
