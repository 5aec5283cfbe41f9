with with_factors as (
    select
        c.*,
        struct_pack(
            annuity := coalesce(early.annuity, c.closing_annuity),
            discount := coalesce(early.discount, c.closing_discount),
            years := coalesce(early.years, c.closing_years),
            weighted_years := coalesce(early.weighted_years, c.closing_weighted_years)
        ) as f
    from {{ ref('flow_instalments') }} as c
    left join {{ ref('flow_calendar_factors') }} as early
        on c.factor_id = early.factor_id and c.dues_before_end = early.n and early.may_end_early
),

last_period as (
    select
        c.*,
        {{ balance_after('c', 'c.dues_before_end', 'f') }} as last_balance,
        {{ interest_until('c', 'c.dues_before_end', 'f', 'last_balance') }} as interest_before_end,
        case when c.adds_accrued_interest then coalesce(c.accrued_interest, 0) else 0 end as brought_forward,
        case
            when c.is_cumulative
                then
                    (1 + c.rate * c.first_years) * (1 + c.rate * c.years_to_end)
                    / discount(c.dues_before_end, c.rate, c.first_years, c.log_growth, f.discount)
        end as growth
    from with_factors as c
)

select
    position_key,
    is_unexercised,
    cohort_id,
    calendar_id,
    factor_id,
    balance,
    rate,
    flat_interest,
    grace_offset,
    present_value,
    instalment,
    ends_on,
    accrued_interest,
    provision_ratio,
    revaluation_ratio,
    money(case
        when pays_maturity_amount and maturity_amount is not null then maturity_amount - balance
        when is_cumulative then (balance + brought_forward) * growth - balance
        else brought_forward + interest_before_end + coalesce(flat_interest, last_balance * rate) * years_to_end
    end) as interest
from last_period
