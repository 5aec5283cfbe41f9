with bare_schedules as (
    select
        schedules.id,
        max(schedules.due_date) as last_row_date,
        max(schedules.due_date) filter (where schedules.due_date <= run.as_of) as last_paid_on
    from {{ source('extracts', 'schedules') }} as schedules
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
    from {{ ref('projections') }} as contracts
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
    case
        when period is null then coalesce(greatest(interest_from, last_paid_on), as_of)
        else interest_start(interest_cycle, interest_from, rolled.capitalised_until, as_of)
    end as starts_on,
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
        when interest_from is null and (is_capitalising or (period is null and last_paid_on is null))
            then accrued_interest
    end, 0) as brought_forward
from rolled
