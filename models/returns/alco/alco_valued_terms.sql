{{ config(materialized='view') }}

with contracts as (
    select
        contracts.*,
        cohorts.as_of,
        cohorts.yearly_survival,
        variant_share(contracts.is_unexercised, cohorts.exercised) as share
    from {{ ref('flow_closed_forms') }} as contracts
    inner join {{ ref('slot_valued_cohorts') }} as cohorts on contracts.cohort_id = cohorts.cohort_id
    where share > 0 and (cohorts.has_estimates or not contracts.is_level)
),

resets as (
    select
        contracts.*,
        valued.own_rate,
        valued.notional_rate,
        case when valued.reprices_on < contracts.ends_on then valued.reprices_on end as reset_on,
        coalesce(reset_on, contracts.ends_on - 1) as paid_until
    from contracts
    inner join {{ ref('slot_valued_contracts') }} as valued on contracts.position_key = valued.position_key
),

counted_dues as (
    select
        *,
        dues_until(cycle, paid_until) as n,
        case when flat_interest is not null then dues_until(cycle, ends_on - 1) end as flat_dues
    from resets
)

select
    * exclude (paid_until, flat_dues) replace (
        case
            when flat_interest is null then own_rate
            else periods * flat_yield(
                float_balance, instalment, flat_interest / periods, least(grace_dues, flat_dues), flat_dues
            )
        end as own_rate
    ),
    -- Interest is the rate times the principal's years outstanding, so the one gives the other.
    grace_dues < n and flat_interest is null and rate != 0 as has_life_from_interest
from counted_dues
