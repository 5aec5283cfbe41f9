with yield_curve as not materialized (
    select * from {{ ref('alco_curves') }}
    where curve = 'yield'
),

discounted_payments as (
    select
        payments.*,
        discount_growth(yield_curve.rate, payments.own_rate, payments.periods) as growth,
        payments.amount * worth_today(payments.days, yield_curve.rate, payments.own_rate, payments.periods) as worth
    from {{ ref('alco_expected_payments') }} as payments
    left join yield_curve on payments.days = yield_curve.days
),

discounted_loans as (
    select
        loans.*,
        discount_growth(yield_curve.rate, loans.rate, loans.periods) as growth,
        loans.last_amount * worth_today(loans.last_day, yield_curve.rate, loans.rate, loans.periods) as last_worth,
        loans.instalment * worth_today(loans.days_later, null, loans.rate, loans.periods) as instalment_worth,
        coalesce(annuities.worth, 0) as annuity_worth,
        coalesce(annuities.worth_years, 0) as annuity_years
    from {{ ref('alco_level_loans') }} as loans
    left join {{ ref('alco_level_annuities') }} as annuities on loans.annuity_id = annuities.annuity_id
    left join yield_curve on loans.last_day = yield_curve.days
),

totals as (
    select
        position_key,
        any_value(cohort_id) as cohort_id,
        any_value(balance) as balance,
        sum(worth) as present_value,
        sum(worth * days / 365 / growth) as worth_years,
        sum(rupee_years) as rupee_years
    from discounted_payments
    group by position_key
    union all
    select
        position_key,
        cohort_id,
        balance,
        instalment_worth * annuity_worth + last_worth as present_value,
        instalment_worth * (annuity_years + annuity_worth * days_later / 365 / growth)
        + last_worth * last_day / 365 / growth as worth_years,
        -- Interest is the rate times the principal's years outstanding, so the one gives the other.
        case
            when n = 0 then balance * last_day / 365
            else (n * instalment + last_amount) / rate - balance * (1 / rate + days_earned / 365)
        end as rupee_years
    from discounted_loans
),

contract_values as (
    select
        position_key,
        cohort_id,
        balance,
        present_value,
        coalesce(worth_years / nullif(present_value, 0), 0) as modified_duration,
        greatest(rupee_years / balance, 0) as average_life
    from totals
)

select
    contract_values.*,
    funding.rate as transfer_rate
from contract_values
left join {{ ref('alco_curves') }} as funding
    on cast(least(contract_values.average_life, 100) * 365 as integer) = funding.days and funding.curve = 'funding'
