with repayments as materialized (
    select * from {{ ref('flow_expanded_principal') }}
),

ends as (
    select
        position_key,
        is_unexercised,
        max(due_date) as ends_on
    from repayments
    where repaid != 0
    group by all
),

contracts as (
    select
        contracts.*,
        ends.ends_on
    from {{ ref('flow_expanded_contracts') }} as contracts
    inner join ends on contracts.position_key = ends.position_key and contracts.is_unexercised = ends.is_unexercised
),

numbered as (
    select
        position_key,
        is_unexercised,
        interest_cycle,
        cast(unnest(range(1, cycles_until(interest_cycle, ends_on - 1) + 1)) as integer) as n
    from contracts
    where has_cycle
),

events as (
    select * from repayments
    union all by name
    select
        position_key,
        is_unexercised,
        cycle_date(interest_cycle, n) as due_date
    from numbered
),

days as (
    select
        position_key,
        is_unexercised,
        due_date,
        money(coalesce(sum(principal), 0)) as principal,
        coalesce(sum(repaid), 0) as repaid
    from events
    group by all
),

-- Each row is a stretch with one balance, and lies within the interest period that follows due date n.
stretches as (
    select
        days.*,
        contracts.* exclude (position_key, is_unexercised),
        greatest(cycles_until(contracts.interest_cycle, days.due_date - 1), 0) as n,
        greatest(lag(days.due_date) over dues, contracts.starts_on) as period_start,
        sum(days.repaid) over later as owed,
        sum(days.principal) over later as principal_left,
        case when row_number() over dues = 1 and contracts.capitalised_until is null then contracts.brought_forward end
            as earned_before
    from days
    inner join contracts
        on
            days.position_key = contracts.position_key and days.is_unexercised = contracts.is_unexercised
            and days.due_date <= contracts.ends_on
    window
        dues as (partition by days.position_key, days.is_unexercised order by days.due_date),
        later as (dues rows between current row and unbounded following)
),

periods as (
    select
        *,
        cycle_date(interest_cycle, n) as cycle_start,
        cycle_date(interest_cycle, n + 1) as cycle_end
    from stretches
),

accruing as (
    select
        *,
        case when has_cycle then least(cycle_end, ends_on) else due_date end as interest_date,
        owed * rate * case
            when due_date <= period_start then 0
            when day_count is null and cycle_end <= ends_on and (n > 0 or starts_on = cycle_start)
                then even_cycle_years(interest_cycle, day_count) * (due_date - period_start) / (cycle_end - cycle_start)
            else year_fraction(day_count, period_start, due_date)
        end as accrues
    from periods
),

accrued as (
    select
        *,
        sum(accrues + coalesce(earned_before, 0))
            over (partition by position_key, is_unexercised, interest_date order by due_date)
            as earned
    from accruing
),

-- Running totals are rounded, so that no paisa is lost along the way.
paid as (
    select
        *,
        money(sum(repaid - principal + case when due_date = interest_date then earned else 0 end) over dues)
            as interest_so_far
    from accrued
    window dues as (partition by position_key, is_unexercised order by due_date)
)

select
    position_key,
    is_unexercised,
    cohort_id,
    period_start,
    due_date,
    principal,
    money(
        interest_so_far - lag(interest_so_far, 1, 0) over (partition by position_key, is_unexercised order by due_date)
    ) as interest,
    provision_ratio,
    revaluation_ratio,
    earned - accrues + (owed - principal_left) as earned_at_start,
    earned + (owed - principal_left) as earned_at_end
from paid
where due_date > as_of
