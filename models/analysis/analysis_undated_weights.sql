{{ config(materialized='view') }}

select
    slot_groups.group_id,
    positions.position_key,
    money(case
        when slot_groups.kind = 'interest' then positions.interest_overdue
        when slot_groups.kind = 'accrued' and positions.is_matured
            then coalesce(positions.overdue_interest, positions.accrued_interest)
        when slot_groups.kind = 'accrued' then positions.overdue_interest
        else
            case slot_groups.part
                when 'overdue' then positions.principal_overdue
                when 'minimum' then positions.principal_minimum
                else positions.principal_remaining
            end
            * case slot_groups.kind
                when 'provision' then positions.provision / positions.principal
                when 'revaluation' then positions.market_value / positions.principal - 1
                else 1
            end
    end) as weight,
    coalesce(positions.overdue_principal != 0 or positions.overdue_interest != 0 or positions.is_matured, false)
        as is_in_arrears
from {{ ref('stg_positions') }} as positions
inner join {{ ref('analysis_slot_groups') }} as slot_groups on positions.cohort_id = slot_groups.cohort_id
where
    slot_groups.part != 'dated' and weight != 0
    and (positions.principal != 0 or slot_groups.kind in ('interest', 'accrued'))
