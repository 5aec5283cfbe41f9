with contracts as not materialized (
    select * from {{ ref('rec_retraced_sample') }}
),

-- A schedule that states its interest, or earns none, is taken as it is listed.
listed as (
    select
        contracts.contract,
        schedules.due_date,
        cast(coalesce(sum(schedules.principal), 0) * any_value(contracts.scale) as double) as principal,
        cast(coalesce(sum(schedules.interest), 0) * any_value(contracts.scale) as double) as interest
    from contracts
    inner join {{ ref('stg_schedules') }} as schedules on contracts.schedule_id = schedules.id
    where contracts.is_listed_as_due
    group by all
),

listed_periods as (
    select
        listed.*,
        contracts.as_of,
        contracts.called_on,
        contracts.rate,
        contracts.day_count,
        sum(listed.principal) over later as owed,
        coalesce(lead(listed.due_date) over later, contracts.interest_from, contracts.as_of) as since
    from listed
    inner join contracts on listed.contract = contracts.contract
    window later as (partition by listed.contract order by listed.due_date desc)
),

payments as (
    select
        contract,
        least(due_date, called_on) as paid_on,
        principal,
        case
            when called_on is null or due_date <= called_on then interest
            when since >= called_on then 0
            when rate > 0 then owed * rate * ({{ years_to('called_on') }} - {{ years_to('since') }})
            else interest * (called_on - since) / (due_date - since)
        end as interest
    from listed_periods
    union all by name
    select
        * exclude (repaid) rename (due_date as paid_on),
        repaid - principal as interest
    from {{ ref('rec_retraced_repayments') }}
    union all by name
    select * exclude (since) from {{ ref('rec_retraced_interest') }}
),

by_day as (
    select
        contract,
        paid_on as due_date,
        coalesce(sum(payments.principal), 0) as principal,
        sum(interest) as interest,
        max(growth) as growth
    from payments
    where paid_on > (select run.as_of from {{ ref('stg_run') }} as run)
    group by all
),

totals as (
    select
        contract,
        max(due_date) as ends_on,
        sum(abs(principal) + abs(interest)) * (1e-11 + 1e-13 * coalesce(max(growth), 1)) as lost_digits
    from by_day
    group by contract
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
    0.03 + case when contracts.scale != 1 then 0.01 * contracts.listed_rows else 0 end + totals.lost_digits as allowed
from by_day
inner join contracts on by_day.contract = contracts.contract
inner join totals on by_day.contract = totals.contract
-- A loan with no maturity that outlasts the calendar is held to its first and last dates alone.
where contracts.matures_on is not null or totals.ends_on < contracts.runs_to
