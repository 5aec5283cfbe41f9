{{ config(materialized='view') }}

with cohorts as (
    select
        cohort_id,
        bool_or(reprices) as reprices
    from {{ ref('sensitive_slots') }}
    where is_by_contract
    group by cohort_id
)

select
    positions.position_key,
    positions.cohort_id,
    positions.as_of,
    positions.principal_remaining as balance,
    positions.own_rate,
    case
        when
            cohorts.reprices and positions.reprices_on is not null
            then greatest(positions.reprices_on, positions.as_of + 1)
    end
        as reprices_on
from {{ ref('stg_positions') }} as positions
inner join cohorts on positions.cohort_id = cohorts.cohort_id
where positions.principal_remaining > 0
