with ends as (
    select
        contract,
        max(due_date) as ends_on
    from {{ ref('rec_retraced_repayments') }}
    group by contract
),

-- The day that repays the last of the balance ends its period of interest.
events as (
    select
        periods.contract,
        least(periods.due_date, ends.ends_on) as due_date,
        case when periods.due_date > ends.ends_on then 1 else periods.stretch end as stretch,
        periods.brought_forward
    from {{ ref('rec_retraced_periods') }} as periods
    inner join ends on periods.contract = ends.contract
    where periods.role = 'interest' and (periods.is_first or periods.starts_on < ends.ends_on)
    union all by name
    select
        contract,
        due_date,
        repaid
    from {{ ref('rec_retraced_repayments') }}
),

days as (
    select
        contract,
        due_date,
        coalesce(sum(repaid), 0) as repaid,
        any_value(stretch) as stretch,
        sum(brought_forward) as brought_forward
    from events
    group by all
),

-- From one such day to the next the balance stands still. What it earns is paid on the next date for interest.
spans as (
    select
        contract,
        due_date,
        brought_forward,
        lead(due_date) over later as day_before,
        sum(repaid) over later as owed,
        min(case when days.stretch is not null then due_date end) over later as interest_date,
        coalesce(last_value(days.stretch ignore nulls) over later, 1) as stretch
    from days
    window later as (partition by contract order by due_date desc rows unbounded preceding)
),

contracts as (
    select
        contracts.*,
        coalesce(periods.starts_on, greatest(contracts.interest_from, contracts.last_paid_on), contracts.as_of)
            as earns_from
    from {{ ref('rec_retraced_sample') }} as contracts
    left join {{ ref('rec_retraced_periods') }} as periods
        on contracts.contract = periods.contract and periods.role = 'interest' and periods.is_first
    where contracts.repayment != 'cumulative' and contracts.maturity_amount is null
)

select
    spans.contract,
    coalesce(spans.interest_date, spans.due_date) as paid_on,
    greatest(spans.day_before, contracts.earns_from) as since,
    coalesce(flat_interest, owed * rate) * stretch * greatest({{ years_to('due_date') }} - {{ years_to('since') }}, 0)
    + case when interest_period is null and last_paid_on is null and day_before is null then earned else 0 end
    + coalesce(brought_forward, 0) as interest
from spans
inner join contracts on spans.contract = contracts.contract
