with discounted as (
    select
        payments.*,
        case when curve.rate is null then 1 + payments.own_rate / payments.periods else 1 + curve.rate end as growth,
        payments.amount
        * pow(growth, -payments.days / 365 * case when curve.rate is null then payments.periods else 1 end)
            as present_value
    from {{ ref('alco_expected_payments') }} as payments
    left join {{ ref('alco_curves') }} as curve on payments.days = curve.days and curve.curve = 'yield'
),

valued as (
    select
        position_key,
        any_value(cohort_id) as cohort_id,
        any_value(balance) as balance,
        sum(present_value) as present_value,
        coalesce(sum(discounted.present_value * days / 365 / growth) / nullif(sum(discounted.present_value), 0), 0)
            as modified_duration,
        greatest(sum(rupee_years) / any_value(balance), 0) as average_life
    from discounted
    group by position_key
)

select
    valued.*,
    funding.rate as transfer_rate
from valued
left join {{ ref('alco_curves') }} as funding
    on cast(least(valued.average_life, 100) * 365 as integer) = funding.days and funding.curve = 'funding'
