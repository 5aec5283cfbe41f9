with deposits as (
    select
        *,
        coalesce(counterparty, id) as holder
    from {{ ref('analysis_study_positions') }}
    where head = 'term_deposit'
),

matured as (
    select
        deposits.head,
        deposits.holder,
        intervals.ends_on,
        count(*) as contracts,
        sum(deposits.principal) as exposed
    from deposits
    inner join {{ ref('analysis_study_intervals') }} as intervals on deposits.as_of = intervals.starts_on
    where deposits.maturity_date > intervals.starts_on and deposits.maturity_date <= intervals.ends_on
    group by all
),

-- A deposit that is new, or that runs on past the day on which it was to mature.
placed as (
    select
        deposits.holder,
        intervals.ends_on,
        sum(deposits.principal) as amount
    from deposits
    inner join {{ ref('analysis_study_intervals') }} as intervals on deposits.as_of = intervals.ends_on
    left join {{ ref('analysis_study_positions') }} as earlier
        on deposits.id = earlier.id and intervals.starts_on = earlier.as_of
    where
        deposits.maturity_date > intervals.ends_on
        and (earlier.id is null or earlier.maturity_date <= intervals.ends_on)
    group by all
)

select
    matured.head,
    matured.ends_on,
    sum(matured.contracts) as contracts,
    sum(matured.exposed) as exposed,
    sum(least(coalesce(placed.amount, 0), matured.exposed)) as happened
from matured
left join placed on matured.holder = placed.holder and matured.ends_on = placed.ends_on
group by all
