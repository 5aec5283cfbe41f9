with bare_schedules as (
    select
        schedules.id,
        max(schedules.due_date) as last_row_date,
        max(schedules.due_date) filter (where schedules.due_date <= run.as_of) as last_paid_on
    from {{ ref('stg_schedules') }} as schedules
    cross join {{ ref('stg_run') }} as run
    group by schedules.id
    having count(schedules.interest) = 0
),

chosen as (
    select
        contracts.*,
        bare_schedules.last_paid_on,
        coalesce(contracts.interest_frequency, contracts.frequency) as period,
        coalesce(
            contracts.maturity_date, bare_schedules.last_row_date,
            case when contracts.repayment = 'bullet' or not contracts.has_instalment then contracts.option_date end
        ) as matures_on
    from {{ ref('flow_projections') }} as contracts
    left join bare_schedules on contracts.id = bare_schedules.id and contracts.repayment = 'schedule'
    where
        contracts.may_be_expanded
        and (contracts.is_expanded or (bare_schedules.id is not null and contracts.rate != 0))
),

anchored as (
    select
        *,
        cycle_through(coalesce(interest_anchor, next_due_date, matures_on), period, interest_day, matures_on)
            as anchor_cycle
    from chosen
),

passed as (
    select
        *,
        least(cycles_until(anchor_cycle, matures_on - 1), case
            when next_due_date is null or has_interest_cycle
                then cycles_until(anchor_cycle, greatest(as_of, interest_from, capitalised_until))
            else greatest(cycles_until(anchor_cycle, greatest(as_of, capitalised_until)), -1)
        end) as dues_past
    from anchored
),

rolled as (
    select
        *,
        renumbered(anchor_cycle, dues_past) as interest_cycle
    from passed
),

begun as (
    select
        *,
        case
            when period is null then coalesce(greatest(interest_from, last_paid_on), as_of)
            else interest_start(interest_cycle, interest_from, capitalised_until, as_of)
        end as period_start,
        greatest(cycle_date(interest_cycle, 0), start_date, principal_from - 1) as repayable_after
    from rolled
),

-- Instalments already paid within the first period earned interest there, which today's balance does not show.
looked_back as (
    select
        begun.*,
        calendars.cycle,
        cycles_until(calendars.cycle, greatest(begun.period_start, begun.repayable_after)) + 1 as first_repaid,
        coalesce(begun.instalment, begun.balance / (calendars.dues_before_maturity + 1 - calendars.grace_dues))
            as each_repaid,
        coalesce(
            begun.repayment = 'equal_principal' and not begun.is_capitalising and first_repaid <= 0
            and cycle_date(calendars.cycle, 0) <= begun.as_of
            and coalesce(begun.original_amount > begun.balance, true),
            false
        ) as has_repaid
    from begun
    left join {{ ref('flow_calendars') }} as calendars on begun.calendar_id = calendars.calendar_id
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
    accrued_interest,
    provision_ratio,
    revaluation_ratio,
    interest_cycle,
    period is not null as has_cycle,
    case when is_capitalising then least(capitalised_until, option_date) end as capitalised_until,
    case when has_repaid and accrued_interest is not null then as_of else period_start end as starts_on,
    case
        when has_repaid and accrued_interest is null
            then
                each_repaid * rate * (1 - first_repaid)
                * ((cycle_date(cycle, first_repaid) - period_start) + (cycle_date(cycle, 0) - period_start)) / 2 / 365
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
        when has_repaid or (interest_from is null and (is_capitalising or (period is null and last_paid_on is null)))
            then accrued_interest
    end, 0) as brought_forward
from looked_back
