-- Up to three calendars: of the instalments, of interest that is paid, and of interest that is added to the balance.
with calendars as (
    select
        contract,
        roles.role,
        as_of,
        role = 'compounding' and repayment = 'cumulative' as is_cumulative,
        case
            when role = 'principal' then case when is_amortising then frequency end
            when is_cumulative then coalesce(frequency, '3m')
            when role = 'interest' or capitalised_until > as_of then interest_period
        end as period,
        case when role != 'principal' then interest_anchor end as own_anchor,
        case
            when is_cumulative then coalesce(interest_from, as_of)
            else coalesce(own_anchor, next_due_date, matures_on)
        end as anchor,
        cast(case
            when is_cumulative then day(anchor)
            when own_anchor is null and due_day is not null then due_day
            when anchor = last_day(anchor) then greatest(day(anchor), coalesce(due_day, day(matures_on)))
            else day(anchor)
        end as integer) as day_of_cycle,
        -- Such a calendar also has dates before its anchor.
        role = 'compounding' or next_due_date is null or (role = 'interest' and is_interest_apart) as steps_back,
        case
            when is_cumulative then anchor
            when role = 'compounding' then greatest(as_of, interest_from)
            else greatest(as_of, capitalised_until, case when steps_back then interest_from end)
        end as due_after,
        case when role != 'compounding' then matures_on end as due_at_latest,
        case
            when role != 'compounding' then runs_to
            when is_cumulative then least(runs_to, called_on)
            else least(capitalised_until, called_on)
        end as stops_on
    from {{ ref('rec_retraced_sample') }}
    cross join (values ('principal'), ('interest'), ('compounding')) as roles (role)
),

-- More steps than are needed, at both ends. January has every day, so months are counted from there.
spans as (
    select
        *,
        term_months(period) as months,
        term_days(period) as days,
        make_date(year(anchor), 1, day_of_cycle) as in_january,
        month(anchor) - 1 as months_from_january,
        range(
            cast((least(as_of, due_after) - anchor) / (months * 30.4375 + days) as integer) - 4,
            cast((stops_on - anchor) / (months * 30.4375 + days) as integer) + 4
        ) as steps
    from calendars
    where period is not null
),

dates as (
    select
        *,
        list_transform(steps, lambda step: {{ step_date('step') }}) as dates,
        least(greatest(due_after + 1, case when not steps_back then {{ step_date(0) }} end), due_at_latest) as due_from
    from spans
),

pairs as (
    select
        * exclude (steps, dates),
        dates[1] as earliest,
        unnest(dates[:-2]) as step_before,
        unnest(dates[2:]) as step_on
    from dates
)

select
    contract,
    role,
    months,
    step_before,
    step_on,
    least(step_on, stops_on) as due_date,
    step_on >= due_from and step_before < stops_on as is_due,
    is_due and (step_before < due_from or step_before = earliest) as is_first,
    step_before <= as_of and step_on > as_of as is_running
from pairs
where is_due or is_running
