{{ config(materialized='view') }}

with valued as (
    select
        c.*,
        c.balance * discount(c.grace_dues, c.rate, c.first_years, c.cycle_years, grace.discount) as value_after_grace,
        annuity(c.grace_dues, c.rate, c.cycle_years, grace.annuity) as grace_annuity,
        years_until(c.grace_dues, c.first_years, c.cycle_years, grace.years) as grace_years,
        weighted_years(c.grace_dues, c.cycle_years, grace.weighted_years) as grace_weighted_years,
        coalesce(c.stated_instalment, case
            when not c.is_emi then c.balance / (c.dues_before_maturity + 1 - c.grace_dues)
            else value_after_grace / (
                annuity(c.dues_before_maturity, c.rate, c.cycle_years, closing.annuity) - grace_annuity
                + discount(c.dues_before_maturity, c.rate, c.first_years, c.cycle_years, closing.discount)
                / (
                    1
                    + c.rate * period_years(c.cycle, c.day_count, c.interest_from, c.dues_before_maturity, c.matures_on)
                )
            )
        end) as instalment,
        -- Less than half a paisa left counts as cleared.
        grace_annuity + (value_after_grace - 0.005) / c.stated_instalment as annuity_to_clear
    from {{ ref('calendars') }} as c
    left join {{ ref('calendar_factors') }} as grace on c.factor_id = grace.factor_id and c.grace_dues = grace.n
    left join {{ ref('calendar_factors') }} as closing
        on c.factor_id = closing.factor_id and c.dues_before_maturity = closing.n
),

annuities as (
    select
        factor_id,
        list(annuity order by n) as running
    from {{ ref('calendar_factors') }}
    group by factor_id
),

cleared as (
    select
        valued.*,
        case
            when valued.stated_instalment is null then null
            when not valued.is_emi then valued.grace_dues + ceil((valued.balance - 0.005) / valued.instalment)
            when valued.factor_id is null then dues_to_reach(valued.annuity_to_clear, valued.rate, valued.cycle_years)
            else 1 + len(list_filter(annuities.running, lambda reached: reached < valued.annuity_to_clear))
        end as dues_to_clear
    from valued
    left join annuities on valued.factor_id = annuities.factor_id
),

ended as (
    select
        *,
        least(
            matures_on,
            option_date,
            case
                when dues_to_clear <= dues_before_maturity
                    then cycle_date(cycle, cast(greatest(dues_to_clear, grace_dues + 1) as integer))
            end
        ) as ends_on
    from cleared
)

select
    * exclude (
        value_after_grace, grace_annuity, grace_years, grace_weighted_years, annuity_to_clear, dues_to_clear,
        stated_instalment, factor_rate
    ),
    value_after_grace + instalment * grace_annuity as present_value,
    case
        when is_emi then balance * rate * grace_years
        else rate * instalment * (grace_weighted_years - grace_dues * grace_years)
    end as grace_offset,
    case when ends_on = matures_on then dues_before_maturity else greatest(cycles_until(cycle, ends_on - 1), 0) end
        as dues_before_end
from ended
