-- Each row is a stretch with one balance, and lies within the interest period that follows due date n.
with stretches as (
    select
        days.*,
        contracts.* exclude (position_key, is_unexercised),
        dues_until(contracts.interest_cycle, days.due_date - 1) as n,
        greatest(lag(days.due_date) over dues, contracts.starts_on) as period_start,
        sum(days.repaid) over later as owed,
        sum(days.principal) over later as principal_left,
        case when row_number() over dues = 1 and contracts.capitalised_until is null then contracts.brought_forward end
            as earned_before
    from {{ ref('flow_expanded_days') }} as days
    inner join {{ ref('flow_expanded_contracts') }} as contracts
        on days.position_key = contracts.position_key and days.is_unexercised = contracts.is_unexercised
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

accruals as (
    select
        *,
        case when has_cycle then least(cycle_end, ends_on) else due_date end as interest_date,
        owed * rate * case
            when due_date <= period_start then 0
            when day_count is null and cycle_end <= ends_on and (n > 0 or starts_on = cycle_start)
                then cycle_years * (due_date - period_start) / (cycle_end - cycle_start)
            else year_fraction(day_count, period_start, due_date)
        end as accrues
    from periods
),

earnings as (
    select
        *,
        sum(accrues + coalesce(earned_before, 0))
            over (partition by position_key, is_unexercised, interest_date order by due_date)
            as earned
    from accruals
),

-- Running totals are rounded, so that no paisa is lost along the way.
running_totals as (
    select
        *,
        money(sum(repaid - principal + case when due_date = interest_date then earned else 0 end) over dues)
            as interest_so_far
    from earnings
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
from running_totals
where due_date > as_of
