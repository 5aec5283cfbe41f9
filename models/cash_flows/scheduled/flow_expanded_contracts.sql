with contracts as (
    select
        contracts.*,
        calendars.cycle,
        greatest(contracts.period_start, contracts.repayable_after) as looks_back_to,
        coalesce(contracts.instalment, contracts.balance / (calendars.dues_before_maturity + 1 - calendars.grace_dues))
            as each_repaid
    from {{ ref('flow_interest_cycles') }} as contracts
    left join {{ ref('flow_calendars') }} as calendars on contracts.calendar_id = calendars.calendar_id
),

past_dues as (
    select
        *,
        cycles_until(cycle, looks_back_to) + 1 as first_repaid,
        cycle_date(cycle, 0) as last_repaid_on
    from contracts
),

-- Instalments already paid within the first period earned interest there, which today's balance does not show.
past_repayments as (
    select
        *,
        coalesce(
            repayment = 'equal_principal' and not is_capitalising and first_repaid <= 0 and last_repaid_on <= as_of
            and coalesce(original_amount > balance, true),
            false
        ) as has_repaid
    from past_dues
)

select
    position_key,
    id,
    is_unexercised,
    cohort_id,
    calendar_id,
    as_of,
    repayment,
    balance,
    rate,
    instalment,
    option_date,
    day_count,
    scale,
    provision_ratio,
    revaluation_ratio,
    interest_cycle,
    has_cycle,
    even_cycle_years(interest_cycle, day_count) as cycle_years,
    case when is_capitalising then least(capitalised_until, option_date) end as capitalised_until,
    case when has_repaid and accrued_interest is not null then as_of else period_start end as starts_on,
    case
        when has_repaid and accrued_interest is null
            then
                each_repaid * rate * (1 - first_repaid)
                * ((cycle_date(cycle, first_repaid) - period_start) + (last_repaid_on - period_start)) / 2 / 365
    end as unseen_interest,
    case
        when not is_capitalising then null
        when interest_from is not null then interest_from
        when accrued_interest is not null then as_of
        else greatest(
            cycle_date(interest_cycle, cycles_until(interest_cycle, as_of)),
            case when start_date <= as_of then start_date end
        )
    end as capitalised_from,
    -- Interest that starts at the reporting date keeps what was earned before.
    coalesce(case
        when has_repaid or (interest_from is null and (is_capitalising or (not has_cycle and last_paid_on is null)))
            then accrued_interest
    end, 0) as brought_forward
from past_repayments
