with placed_parts as (
    select distinct
        slots.cohort_id,
        slots.part,
        slots.bucket,
        slots.middle_day,
        coalesce(cohorts.yearly_interest / nullif(cohorts.principal, 0), 0) as own_rate,
        case when cohorts.bears_interest and slots.part in ('dated', 'undated') then own_rate else 0 end as coupon
    from {{ ref('slot_sensitive') }} as slots
    inner join {{ ref('alco_cohort_values') }} as cohorts on slots.cohort_id = cohorts.cohort_id
    where not slots.is_by_contract
),

anniversaries as (
    select
        *,
        middle_day - 365 * unnest(range(cast(ceil(middle_day / 365) as integer))) as days
    from placed_parts
)

select
    yearly.cohort_id,
    yearly.part,
    yearly.bucket,
    yearly.days,
    cast(yearly.days = yearly.middle_day as integer) + yearly.coupon * least(yearly.days / 365, 1) as per_rupee,
    1 + coalesce(curve.rate, yearly.own_rate) as growth,
    per_rupee * pow(growth, -yearly.days / 365) as present_value
from anniversaries as yearly
left join {{ ref('alco_curves') }} as curve on cast(yearly.days as integer) = curve.days and curve.curve = 'yield'
