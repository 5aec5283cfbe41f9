{{ config(materialized='view') }}

with contracts as (
    select
        contracts.position_key,
        contracts.is_unexercised,
        contracts.id,
        contracts.cohort_id,
        contracts.rate,
        contracts.scale,
        contracts.provision_ratio,
        contracts.revaluation_ratio,
        terms.as_of,
        terms.day_count,
        terms.interest_from,
        terms.option_date
    from {{ ref('flow_scheduled_terms') }} as contracts
    inner join {{ ref('flow_terms') }} as terms on contracts.calendar_id = terms.calendar_id
    where not contracts.is_expanded
),

listed_rows as not materialized (
    select
        contracts.* exclude (id),
        schedules.due_date,
        coalesce(schedules.principal, 0) as principal,
        coalesce(schedules.interest, 0) as interest
    from contracts
    inner join {{ ref('stg_schedules') }} as schedules on contracts.id = schedules.id
),

-- Few contracts have an option or are scaled, and only those need their rows in order.
days_to_adjust as (
    select
        * exclude (principal, interest),
        sum(principal) as principal,
        sum(interest) as interest
    from listed_rows
    where option_date is not null or scale != 1
    group by all
),

periods as (
    select
        *,
        coalesce(lag(due_date) over dues, interest_from, as_of) as period_start,
        money(sum(principal) over (dues rows between current row and unbounded following)) as principal_left
    from days_to_adjust
    window dues as (partition by position_key, is_unexercised order by due_date)
),

adjusted_days as (
    select
        * replace (
            least(due_date, option_date) as due_date,
            scaled(principal_left, scale) - scaled(money(principal_left - principal), scale) as principal,
            scale * case
                when option_date is null or due_date <= option_date then interest
                when period_start >= option_date then 0
                when rate > 0 then principal_left * rate * year_fraction(day_count, period_start, option_date)
                else interest * (option_date - period_start) / (due_date - period_start)
            end as interest
        )
    from periods
),

payments as (
    select * from listed_rows
    where option_date is null and scale = 1
    union all by name
    select * replace (money(principal) as principal, money(interest) as interest) from adjusted_days
)

select
    position_key,
    is_unexercised,
    cohort_id,
    due_date,
    principal,
    interest,
    provision_ratio,
    revaluation_ratio
from payments
where due_date > as_of
