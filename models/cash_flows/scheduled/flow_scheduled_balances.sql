{{ config(materialized='view') }}

with edges as (
    select * from {{ ref('stg_edges') }}
),

scheduled_days as (
    select
        cohort_id,
        is_unexercised,
        due_date,
        sum(principal) as principal,
        sum(interest) as interest,
        sum(provision) as provision,
        sum(revaluation) as revaluation
    from {{ ref('flow_scheduled_payments') }}
    group by all
    union all by name
    select
        cohort_id,
        is_unexercised,
        next_interest_date as due_date,
        sum(accrued_interest) as accrued,
        cast(sum(interest_earned) as double) as interest_earned
    from {{ ref('flow_scheduled_contracts') }}
    group by all
),

accruals as (
    select
        cohort_id,
        is_unexercised,
        period_start,
        period_end,
        sum(earned_at_start) as at_start,
        sum(earned_at_end) as at_end
    from {{ ref('flow_expanded_accruals') }}
    group by all
),

balances as (
    select
        scheduled_days.* exclude (due_date),
        edges.edge
    from scheduled_days
    inner join edges on scheduled_days.cohort_id = edges.cohort_id and scheduled_days.due_date > edges.edge
    union all by name
    select
        accruals.cohort_id,
        accruals.is_unexercised,
        edges.edge,
        earned_by(edges.edge, accruals.period_start, accruals.period_end, accruals.at_start, accruals.at_end)
            as interest_earned
    from accruals
    inner join edges on accruals.cohort_id = edges.cohort_id
    where edges.needs_interest_earned and accruals.period_start <= edges.edge and accruals.period_end > edges.edge
)

select * from balances
