{{ config(materialized='view') }}

with valued as (
    select
        c.*,
        c.balance * discount(c.grace_dues, c.rate, c.first_years, c.log_growth, grace.discount) as value_after_grace,
        annuity(c.grace_dues, c.rate, c.cycle_years, c.log_growth, grace.annuity) as grace_annuity,
        years_until(c.grace_dues, c.first_years, c.cycle_years, grace.years) as grace_years,
        weighted_years(c.grace_dues, c.cycle_years, grace.weighted_years) as grace_weighted_years,
        coalesce(c.stated_instalment, case
            when not c.is_emi then c.balance / (c.dues_before_maturity + 1 - c.grace_dues)
            else value_after_grace / (
                annuity(c.dues_before_maturity, c.rate, c.cycle_years, c.log_growth, closing.annuity) - grace_annuity
                + discount(c.dues_before_maturity, c.rate, c.first_years, c.log_growth, closing.discount)
                / (1 + c.rate * c.years_to_maturity)
            )
        end) as instalment,
        -- Less than half a paisa left counts as cleared.
        grace_annuity + (value_after_grace - 0.005) / c.stated_instalment as annuity_to_clear,
        closing.annuity as closing_annuity,
        closing.discount as closing_discount,
        closing.years as closing_years,
        closing.weighted_years as closing_weighted_years
    from {{ ref('flow_terms') }} as c
    left join {{ ref('flow_calendar_factors') }} as grace
        on
            case when c.grace_dues > 0 then c.factor_id end = grace.factor_id and c.grace_dues = grace.n
            and grace.is_in_grace
    left join {{ ref('flow_calendar_factors') }} as closing
        on c.factor_id = closing.factor_id and c.dues_before_maturity = closing.n
),

-- Only a loan that its instalment clears before maturity looks up when.
cleared as (
    select
        valued.*,
        case
            when valued.stated_instalment is null then null
            -- What a rounded instalment leaves would otherwise earn one more whole period's flat interest.
            when
                valued.flat_interest is not null
                and valued.balance - 0.005 <= valued.instalment * (valued.dues_before_maturity - valued.grace_dues)
                then valued.grace_dues + ceil(valued.balance / valued.instalment - 0.1)
            when not valued.is_emi then valued.grace_dues + ceil((valued.balance - 0.005) / valued.instalment)
            when valued.factor_id is null
                then dues_to_reach(valued.annuity_to_clear, valued.rate * valued.cycle_years, valued.log_growth)
            else reached.n
        end as dues_to_clear
    from valued
    left join {{ ref('flow_calendar_factors') }} as reached
        on
            case when valued.is_emi and valued.annuity_to_clear <= valued.closing_annuity then valued.factor_id end
            = reached.factor_id
            and reached.may_end_early
            and valued.annuity_to_clear <= reached.annuity
            and valued.annuity_to_clear > reached.annuity_before
),

ended as (
    select
        *,
        case when dues_to_clear <= dues_before_end then cast(greatest(dues_to_clear, grace_dues + 1) as integer) end
            as last_due
    from cleared
)

select
    * exclude (
        value_after_grace, grace_annuity, grace_years, grace_weighted_years, annuity_to_clear,
        dues_to_clear, last_due, stated_instalment, factor_rate
    ) replace (
        case when last_due is null then ends_on else cycle_date(cycle, last_due) end as ends_on,
        coalesce(last_due - 1, dues_before_end) as dues_before_end,
        case
            when last_due is null then years_to_end
            else period_years(cycle, day_count, starts_on, last_due - 1, cycle_date(cycle, last_due))
        end as years_to_end
    ),
    value_after_grace + instalment * grace_annuity as present_value,
    case
        when is_emi then balance * rate * grace_years
        else rate * instalment * (grace_weighted_years - grace_dues * grace_years)
    end as grace_offset
from ended
