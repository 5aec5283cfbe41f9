with curve as (
    select
        days,
        days / 365 as years,
        ln(1 + rate) as continuous_rate
    from {{ ref('alco_curves') }}
    where curve = 'yield'
),

by_contract as (
    select
        payments.cohort_id,
        payments.days,
        sum(payments.amount) as amount
    from {{ ref('alco_cohort_payments') }} as payments
    inner join curve on payments.days = curve.days
    group by all
),

flows as (
    select
        by_contract.days,
        by_contract.amount * side_sign(cohorts.side) as amount
    from by_contract
    inner join {{ ref('stg_cohorts') }} as cohorts on by_contract.cohort_id = cohorts.cohort_id
    union all
    select
        cast(payments.days as integer) as days,
        slots.amount * payments.per_rupee as amount
    from {{ ref('slot_sensitive') }} as slots
    inner join {{ ref('alco_bucket_payments') }} as payments
        on slots.cohort_id = payments.cohort_id and slots.part = payments.part and slots.bucket = payments.bucket
    where not slots.is_by_contract
),

present as (
    select
        curve.days,
        curve.years,
        sum(flows.amount) * exp(-curve.continuous_rate * curve.years) as present_value
    from flows
    inner join curve on flows.days = curve.days
    group by curve.days, curve.years, curve.continuous_rate
),

-- Each past change at each tenor, from one curve of the history to the next.
moves as (
    select
        history.date as moved_on,
        add_term(run.as_of, history.tenor) - run.as_of as from_day,
        ln(1 + history.rate / 100)
        - lag(ln(1 + history.rate / 100)) over (partition by history.tenor order by history.date)
            as move
    from {{ ref('stg_curves') }} as history
    inner join {{ ref('stg_run') }} as run on history.date <= run.as_of
    where history.curve = 'history'
    qualify move is not null
),

spans as (
    select
        *,
        lead(from_day) over tenors as to_day,
        lead(move) over tenors as next_move,
        case when row_number() over tenors = 1 then 0 else from_day end as first_day
    from moves
    window tenors as (partition by moved_on order by from_day)
)

select
    'shock' as kind,
    shocks.shock as scenario,
    money(sum(present.present_value * (exp(-present.years * shock_bp(
        shocks.parallel_bp, shocks.short_bp, shocks.long_bp, present.years
    ) / 10000) - 1))) as value_change
from {{ ref('stg_rate_shocks') }} as shocks
cross join present
group by all
union all
select
    'history' as kind,
    cast(spans.moved_on as varchar) as scenario,
    money(sum(present.present_value * (exp(-present.years * (spans.move + coalesce(
        (spans.next_move - spans.move) * greatest(present.days - spans.from_day, 0) / (spans.to_day - spans.from_day), 0
    ))) - 1))) as value_change
from spans
inner join present on spans.first_day <= present.days and present.days < coalesce(spans.to_day, {{ curve_days() }})
group by all
