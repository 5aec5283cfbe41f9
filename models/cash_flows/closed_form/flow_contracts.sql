-- Only a loan that its stated instalment clears before maturity looks up when.
with clearances as (
    select
        loans.*,
        case
            when stated_instalment is null then null
            -- What a rounded instalment leaves would otherwise earn one more whole period's flat interest.
            when flat_interest is not null and balance - 0.005 <= instalment * (dues_before_maturity - grace_dues)
                then grace_dues + ceil(balance / instalment - 0.1)
            when not is_emi then grace_dues + ceil((balance - 0.005) / instalment)
            when loans.factor_id is null then dues_to_reach(annuity_to_clear, rate, perpetuity, log_growth)
            else reached.n
        end as dues_to_clear
    from {{ ref('flow_instalments') }} as loans
    left join {{ ref('flow_calendar_factors') }} as reached
        on
            case when loans.is_emi and loans.annuity_to_clear <= loans.closing_annuity then loans.factor_id end
            = reached.factor_id and reached.may_end_early
            and loans.annuity_to_clear <= reached.annuity and loans.annuity_to_clear > reached.annuity_before
),

early_ends as (
    select
        *,
        case when dues_to_clear <= dues_before_end then cast(greatest(dues_to_clear - 1, grace_dues) as integer) end
            as dues_before_cleared
    from clearances
),

last_periods as (
    select
        *,
        coalesce(dues_before_cleared, dues_before_end) as n,
        case when dues_before_cleared > 0 then cycle_date(cycle, dues_before_cleared) else starts_on end
            as cleared_from,
        case when dues_before_cleared is not null then cycle_date(cycle, dues_before_cleared + 1) end as cleared_on
    from early_ends
),

last_factors as (
    select
        last_periods.*,
        coalesce(early.annuity, closing_annuity) as tabled_annuity,
        coalesce(early.discount, closing_discount) as tabled_discount,
        coalesce(early.years, closing_years) as tabled_years,
        coalesce(early.weighted_years, closing_weighted_years) as tabled_weighted_years
    from last_periods
    left join {{ ref('flow_calendar_factors') }} as early
        on last_periods.factor_id = early.factor_id and last_periods.n = early.n and early.may_end_early
),

last_balances as (
    select
        *,
        {{ balance_left() }} as balance_left,
        case
            when cleared_on is null then years_to_end
            else period_years(cycle, day_count, cycle_years, n, cleared_from, cleared_on)
        end as last_years,
        case when adds_accrued_interest then coalesce(accrued_interest, 0) else 0 end as brought_forward
    from last_factors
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
    coalesce(cleared_on, ends_on) as ends_on,
    accrued_interest,
    provision_ratio,
    revaluation_ratio,
    money(case
        when pays_maturity_amount and maturity_amount is not null then maturity_amount - balance
        when is_cumulative
            then (balance + brought_forward) * (
                (1 + rate * first_years) * (1 + rate * last_years)
                / discount(n, rate, first_years, log_growth, tabled_discount)
            ) - balance
        else brought_forward + {{ interest_paid() }} + coalesce(flat_interest, balance_left * rate) * last_years
    end) as interest
from last_balances
