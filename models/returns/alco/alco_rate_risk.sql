with by_bucket as (
    select
        cohort_id,
        part,
        bucket,
        sum(present_value * days / 365 / growth) / sum(present_value) as modified_duration
    from {{ ref('alco_bucket_payments') }}
    group by all
)

select
    slots.side,
    slots.head,
    slots.bucket,
    cohorts.is_trading,
    money(sum(slots.amount * side_sign(slots.side))) as amount,
    sum(slots.amount * side_sign(slots.side) * case
        when slots.is_by_contract then cohorts.modified_duration
        else by_bucket.modified_duration
    end) as rupee_duration,
    -- The part of the coming year for which each rupee earns a new rate, with inflows positive.
    sum(slots.amount * case when slots.is_within_a_year then 1 - slots.middle_day / 365 else 0 end) as repriced_by_gaps,
    sum(slots.amount * case
        when slots.is_by_contract then cohorts.repriced_share
        when slots.is_within_a_year then 1 - slots.middle_day / 365
        else 0
    end) as repriced_by_contracts
from {{ ref('slot_sensitive') }} as slots
inner join {{ ref('alco_cohort_values') }} as cohorts on slots.cohort_id = cohorts.cohort_id
left join by_bucket
    on slots.cohort_id = by_bucket.cohort_id and slots.part = by_bucket.part and slots.bucket = by_bucket.bucket
group by all
