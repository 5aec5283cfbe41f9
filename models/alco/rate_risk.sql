select
    slots.side,
    slots.head,
    slots.bucket,
    cohorts.is_trading,
    money(sum(slots.amount * side_sign(slots.side))) as amount,
    sum(slots.amount * side_sign(slots.side) * case
        when slots.is_by_contract then cohorts.modified_duration
        else
            slots.middle_day
            / 365
            / (1 + coalesce(curve.rate, cohorts.yearly_interest / nullif(cohorts.principal, 0), 0))
    end) as rupee_duration,
    -- The part of the coming year for which each rupee earns a new rate, with inflows positive.
    sum(slots.amount * case when slots.is_within_a_year then 1 - slots.middle_day / 365 else 0 end) as repriced_by_gaps,
    sum(slots.amount * case
        when slots.is_by_contract then cohorts.repriced_share
        when slots.is_within_a_year then 1 - slots.middle_day / 365
        else 0
    end) as repriced_by_contracts
from {{ ref('sensitive_slots') }} as slots
inner join {{ ref('cohort_values') }} as cohorts on slots.cohort_id = cohorts.cohort_id
left join {{ ref('curves') }} as curve on cast(slots.middle_day as integer) = curve.days and curve.curve = 'yield'
group by all
