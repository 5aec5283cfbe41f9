with contracts as (
    select * from {{ ref('rec_retraced_sample') }}
),

-- Up to three calendars: of the instalments, of interest that is paid, and of interest that is added to the balance.
cycles as (
    select
        contracts.*,
        roles.role,
        roles.role = 'compounding' and contracts.repayment = 'cumulative' as is_cumulative,
        case
            when roles.role = 'principal' then case when contracts.is_amortising then contracts.frequency end
            when is_cumulative then coalesce(contracts.frequency, '3m')
            when roles.role = 'interest' or contracts.capitalised_until > contracts.as_of then contracts.interest_period
        end as period,
        case when roles.role != 'principal' then contracts.interest_anchor end as own_anchor,
        case
            when is_cumulative then coalesce(contracts.interest_from, contracts.as_of)
            else coalesce(own_anchor, contracts.next_due_date, contracts.matures_on)
        end as anchor,
        case
            when is_cumulative then day(anchor)
            when own_anchor is null and contracts.due_day is not null then contracts.due_day
            when anchor = last_day(anchor)
                then greatest(day(anchor), coalesce(contracts.due_day, day(contracts.matures_on)))
            else day(anchor)
        end as day_of_cycle,
        roles.role = 'compounding' or contracts.next_due_date is null
        or (roles.role = 'interest' and contracts.is_interest_apart) as steps_back,
        case
            when roles.role != 'compounding' then contracts.runs_to
            when is_cumulative then least(contracts.runs_to, contracts.called_on)
            else least(contracts.capitalised_until, contracts.called_on)
        end as stops_on
    from contracts
    cross join (values ('principal'), ('interest'), ('compounding')) as roles (role)
    where period is not null
),

measured as (
    select
        *,
        term_months(period) as months,
        term_days(period) as days,
        months * 30.4375 + days as mean_days,
        case
            when is_cumulative then anchor
            when role = 'compounding' then greatest(as_of, interest_from)
            else greatest(as_of, capitalised_until, case when steps_back then interest_from end)
        end as due_after
    from cycles
),

-- More steps than are needed, at both ends.
steps as (
    select
        *,
        cast(unnest(range(
            cast((least(as_of, due_after) - anchor) / mean_days as bigint) - 4,
            cast((stops_on - anchor) / mean_days as bigint) + 4
        )) as integer) as step
    from measured
),

step_months as (
    select
        *,
        last_day(anchor + to_months(step * months)) as month_end
    from steps
),

step_dates as (
    select
        *,
        case
            when months = 0 then anchor + step * days
            else month_end - cast(greatest(day(month_end) - day_of_cycle, 0) as integer)
        end as step_on
    from step_months
),

dues as (
    select
        *,
        lag(step_on) over cycle as step_before,
        max(step_on) filter (where step_on <= as_of) over cycle as last_passed
    from step_dates
    window cycle as (partition by contract, role order by step)
    qualify
        step_before < stops_on
        and ((step_on > due_after and (steps_back or step >= 0)) or (role != 'compounding' and step_on >= matures_on))
),

bounded as (
    select
        *,
        row_number() over (partition by contract, role order by step) = 1 as is_first,
        case
            when not is_first or is_cumulative then step_before
            when role = 'compounding'
                then coalesce(
                    interest_from, case when accrued_interest is not null then as_of end,
                    greatest(last_passed, case when start_date <= as_of then start_date end)
                )
            when interest_from is not null or capitalised_until >= last_passed
                then greatest(interest_from, capitalised_until)
            else step_before
        end as usual_start,
        least(step_on, stops_on) as due_date
    from dues
),

-- If an instalment was paid within the first period of interest, accrued_interest stands for that period so far.
restarted as (
    select
        *,
        max(step_before) filter (where role = 'principal' and is_first) over (partition by contract) as repaid_on,
        coalesce(
            role = 'interest' and is_first and repayment = 'equal_principal' and accrued_interest is not null
            and repaid_on <= as_of and repaid_on > greatest(usual_start, step_before, start_date, principal_from - 1)
            and coalesce(capitalised_until <= as_of, true) and coalesce(original_amount > balance, true),
            false
        ) as is_restarted
    from bounded
),

periods as (
    select
        *,
        case when is_restarted then as_of else usual_start end as starts_on,
        -- With no day count, a whole cycle of months earns its twelfths however many days it has.
        case
            when day_count is null and months > 0 and starts_on = step_before and due_date = step_on
                then months / 12 * 365 / (due_date - starts_on)
            else 1
        end as stretch,
        stretch * greatest({{ years_to('due_date') }} - {{ years_to('starts_on') }}, 0) as years
    from restarted
),

compounded as (
    select
        contract,
        product(1 + rate * years) as growth,
        1 + any_value(rate * years) filter (where is_first) as first_growth
    from periods
    where role = 'compounding'
    group by contract
),

grown as (
    select
        contracts.*,
        case when contracts.interest_from is null then coalesce(contracts.accrued_interest, 0) else 0 end as earned,
        cast(case
            when contracts.maturity_amount is not null then contracts.maturity_amount
            when contracts.repayment = 'cumulative' then (contracts.balance + earned) * coalesce(compounded.growth, 1)
            else coalesce(
                (contracts.balance + earned / compounded.first_growth) * compounded.growth, contracts.balance
            )
        end as double) as owed
    from contracts
    left join compounded on contracts.contract = compounded.contract
),

-- `worth` is what a rupee paid on the date is worth when repayment begins.
discounted as (
    select
        periods.contract,
        periods.due_date,
        periods.called_on,
        periods.flat_interest,
        periods.stated_instalment,
        periods.due_date = periods.runs_to as is_last,
        grown.owed,
        row_number() over in_order as paid,
        count(*) over (partition by periods.contract) as payments,
        case
            when periods.repayment = 'emi' then exp(-sum(ln(1 + periods.rate * periods.years)) over in_order) else 1
        end as worth
    from periods
    inner join grown on periods.contract = grown.contract
    where periods.role = 'principal' and (is_last or coalesce(periods.due_date >= periods.principal_from, true))
    window in_order as (partition by periods.contract order by periods.step)
),

unpaid as (
    select
        *,
        owed - coalesce(stated_instalment, owed / sum(worth) over (partition by contract))
        * sum(worth) over (partition by contract order by paid) as worth_left,
        -- At a flat rate, a tenth of an instalment goes with the one before, unless it falls on the maturity.
        flat_interest is not null and owed - 0.005 <= stated_instalment * (payments - 1)
        and paid >= ceil(owed / stated_instalment - 0.1) as takes_remainder,
        case when is_last or takes_remainder or worth_left <= 0.005 * worth then 0 else worth_left / worth end
            as owed_after
    from discounted
),

schedule_rows as (
    select
        contracts.contract,
        schedules.due_date,
        cast(coalesce(sum(schedules.principal), 0) * any_value(contracts.scale) as double) as repaid,
        cast(coalesce(sum(schedules.interest), 0) * any_value(contracts.scale) as double) as interest
    from contracts
    inner join {{ ref('stg_schedules') }} as schedules on contracts.schedule_id = schedules.id
    group by all
),

repayments as (
    select
        contract,
        least(due_date, called_on) as due_date,
        lag(owed_after, 1, owed) over (partition by contract order by paid) - owed_after as repaid,
        1 / greatest(worth, 1e-30) as growth
    from unpaid
    qualify repaid != 0
    union all by name
    select
        contract,
        least(matures_on, called_on) as due_date,
        owed as repaid
    from grown
    where not is_amortising and schedule_id is null
    union all by name
    select
        listed.contract,
        least(listed.due_date, contracts.called_on) as due_date,
        listed.repaid
    from schedule_rows as listed
    inner join contracts on listed.contract = contracts.contract
    where not contracts.is_listed_as_due
),

ends as (
    select
        contract,
        max(due_date) filter (where repaid != 0) as ends_on,
        coalesce(max(growth), 1) as growth
    from repayments
    group by contract
),

-- The day that repays the last of the balance ends its period of interest.
days as (
    select
        contract,
        due_date,
        coalesce(sum(repaid), 0) as repaid,
        any_value(stretch) as stretch,
        min(starts_on) as starts_on,
        sum(brought_forward) as brought_forward
    from (
        select repayments.* from repayments
        inner join ends on repayments.contract = ends.contract and repayments.due_date <= ends.ends_on
        union all by name
        select
            periods.contract,
            least(periods.due_date, ends.ends_on) as due_date,
            case when periods.due_date > ends.ends_on then 1 else periods.stretch end as stretch,
            case when periods.is_first then periods.starts_on end as starts_on,
            case when periods.is_restarted then periods.accrued_interest end as brought_forward
        from periods
        inner join ends on periods.contract = ends.contract and (periods.is_first or periods.starts_on < ends.ends_on)
        where periods.role = 'interest'
    ) as events
    group by all
),

stretches as (
    select
        grown.*,
        days.due_date,
        days.repaid,
        days.brought_forward,
        sum(days.repaid) over later as owed_before,
        lead(days.due_date) over later as day_before,
        greatest(day_before, coalesce(
            min(days.starts_on) over (partition by days.contract),
            greatest(grown.interest_from, grown.last_paid_on), grown.as_of
        )) as since,
        coalesce(min(days.due_date) filter (where days.stretch is not null) over later, days.due_date) as interest_date,
        coalesce(last_value(days.stretch ignore nulls) over later, 1) as stretch
    from days
    inner join grown on days.contract = grown.contract
    window later as (partition by days.contract order by days.due_date desc)
),

listed as (
    select
        contracts.*,
        listed.due_date,
        listed.repaid,
        listed.interest,
        sum(listed.repaid) over later as owed_before,
        coalesce(lead(listed.due_date) over later, contracts.interest_from, contracts.as_of) as since
    from schedule_rows as listed
    inner join contracts on listed.contract = contracts.contract and contracts.is_listed_as_due
    window later as (partition by listed.contract order by listed.due_date desc)
),

payments (contract, due_date, principal, interest) as (
    -- What was added to the balance stays interest, and is paid with it.
    select
        contract,
        due_date,
        case when schedule_id is null then repaid * (balance / owed) else repaid end as principal,
        repaid - principal
    from stretches
    union all
    select
        contract,
        interest_date,
        0,
        coalesce(flat_interest, owed_before * rate) * stretch
        * greatest({{ years_to('due_date') }} - {{ years_to('since') }}, 0)
        + case when interest_period is null and last_paid_on is null and day_before is null then earned else 0 end
        + coalesce(brought_forward, 0)
    from stretches
    where repayment != 'cumulative' and maturity_amount is null
    union all
    select
        contract,
        least(due_date, called_on),
        repaid,
        case
            when called_on is null or due_date <= called_on then interest
            when since >= called_on then 0
            when rate > 0 then owed_before * rate * ({{ years_to('called_on') }} - {{ years_to('since') }})
            else interest * (called_on - since) / (due_date - since)
        end
    from listed
),

by_day as (
    select
        contract,
        due_date,
        sum(principal) as principal,
        sum(interest) as interest
    from payments
    group by all
)

select
    contracts.position_key,
    contracts.is_unexercised,
    contracts.cohort_id,
    by_day.due_date,
    by_day.principal,
    by_day.interest,
    by_day.principal * contracts.provision_ratio as provision,
    by_day.principal * contracts.revaluation_ratio as revaluation,
    -- Paise that the first route rounds, and digits that compounding costs either route.
    0.03 + case when contracts.scale != 1 then 0.01 * contracts.listed_rows else 0 end
    + sum(abs(by_day.principal) + abs(by_day.interest)) over (partition by by_day.contract)
    * (1e-11 + 1e-13 * coalesce(ends.growth, 1)) as allowed
from by_day
inner join contracts on by_day.contract = contracts.contract
left join ends on by_day.contract = ends.contract
-- A loan with no maturity that outlasts the calendar is held to its first and last dates alone.
where by_day.due_date > contracts.as_of and (contracts.matures_on is not null or ends.ends_on < contracts.runs_to)
