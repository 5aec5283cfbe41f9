{{ config(materialized='view') }}

with slot_groups as (
    select * from {{ ref('analysis_slot_groups') }}
    where part = 'dated'
),

-- The keys are the intervals' own, so that a filter on them spares all other intervals from being evaluated.
in_closed_form as (
    select
        slot_groups.group_id,
        intervals.position_key,
        case slot_groups.kind
            when 'interest' then money(intervals.interest)
            when 'provision' then money(intervals.provision)
            when 'revaluation' then money(intervals.revaluation)
            when 'accrued' then money(intervals.accrued)
            else money(intervals.principal)
        end as weight,
        intervals.cohort_id,
        intervals.due_after,
        intervals.due_by
    from {{ ref('flow_contract_intervals') }} as intervals
    inner join slot_groups
        on
            intervals.cohort_id = slot_groups.cohort_id
            and intervals.due_after = slot_groups.due_after and intervals.due_by = slot_groups.due_by
),

by_schedule as (
    select
        slot_groups.group_id,
        payments.position_key,
        money(sum(case slot_groups.kind
            when 'interest' then payments.interest
            when 'provision' then money(payments.provision)
            when 'revaluation' then money(payments.revaluation)
            else payments.principal
        end)) as weight,
        payments.cohort_id,
        slot_groups.due_after,
        slot_groups.due_by
    from {{ ref('flow_scheduled_payments') }} as payments
    inner join slot_groups on payments.cohort_id = slot_groups.cohort_id
    where
        slot_groups.kind != 'accrued' and not payments.is_unexercised
        and payments.due_date > slot_groups.due_after and payments.due_date <= slot_groups.due_by
    group by all
),

accrued_by_schedule as (
    select
        slot_groups.group_id,
        contracts.position_key,
        money(contracts.accrued_interest) as weight,
        contracts.cohort_id,
        slot_groups.due_after,
        slot_groups.due_by
    from {{ ref('flow_scheduled_contracts') }} as contracts
    inner join slot_groups on contracts.cohort_id = slot_groups.cohort_id
    where
        slot_groups.kind = 'accrued' and not contracts.is_unexercised
        and contracts.next_interest_date > slot_groups.due_after and contracts.next_interest_date <= slot_groups.due_by
)

select * from in_closed_form
where weight != 0
union all
select * from by_schedule
where weight != 0
union all
select * from accrued_by_schedule
where weight != 0
