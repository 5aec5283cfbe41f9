with due_dates as not materialized (
    select * from {{ ref('rec_retraced_due_dates') }}
),

contracts as (
    select * from {{ ref('rec_retraced_sample') }}
),

calendars as (
    select
        contract,
        role,
        min(step_before) filter (where is_first) as before_first,
        min(step_before) filter (where is_running) as last_passed,
        max(case role when 'principal' then before_first end) over (partition by contract) as repaid_on
    from due_dates
    where is_first or is_running
    group by contract, role
),

-- Only the first period can start elsewhere than on the date before.
first_periods as (
    select
        calendars.contract,
        calendars.role,
        contracts.as_of,
        contracts.day_count,
        contracts.accrued_interest,
        case
            when role = 'compounding' and repayment = 'cumulative' then before_first
            when role = 'compounding'
                then coalesce(
                    interest_from, case when accrued_interest is not null then as_of end,
                    greatest(last_passed, case when start_date <= as_of then start_date end)
                )
            when interest_from is not null or capitalised_until >= last_passed
                then greatest(interest_from, capitalised_until)
            else before_first
        end as usual_start,
        -- If an instalment was paid within the first period of interest, accrued_interest stands for it so far.
        role = 'interest' and repayment = 'equal_principal' and accrued_interest is not null
        and repaid_on <= as_of and repaid_on > greatest(usual_start, before_first, start_date, principal_from - 1)
        and coalesce(capitalised_until <= as_of, true) and coalesce(original_amount > balance, true) as is_restarted
    from calendars
    inner join contracts on calendars.contract = contracts.contract
)

select
    due_dates.contract,
    due_dates.role,
    due_dates.is_first,
    case when not is_first then step_before when is_restarted then as_of else usual_start end as starts_on,
    due_dates.due_date,
    case when is_first and is_restarted then accrued_interest end as brought_forward,
    -- With no day count, a whole cycle of months earns its twelfths however many days it has.
    case
        when day_count is null and months > 0 and starts_on = step_before and due_date = step_on
            then months / 12 * 365 / (due_date - starts_on)
        else 1
    end as stretch,
    stretch * greatest({{ years_to('due_date') }} - {{ years_to('starts_on') }}, 0) as years
from due_dates
inner join first_periods on due_dates.contract = first_periods.contract and due_dates.role = first_periods.role
where due_dates.is_due
