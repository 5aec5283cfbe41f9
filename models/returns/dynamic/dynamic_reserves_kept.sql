with placed as (
    select
        placements.piece_id,
        placements.method,
        cohorts.statutory,
        has_word(cohorts.traits, 'dtl') and cohorts.side = 'outflow' and cohorts.currency = 'INR' as is_dtl,
        placements.amount * placements.direction as amount
    from {{ ref('slot_placements') }} as placements
    inner join {{ ref('stg_cohorts') }} as cohorts on placements.cohort_id = cohorts.cohort_id
    where
        placements.statement = 'sls' and placements.basis = 'reported' and placements.part != 'negative'
        and (placements.flow = 'principal' or placements.method = 'statutory')
),

liabilities as (
    select
        sum(amount) filter (where is_dtl and method != 'follow_pool') as dtl,
        coalesce(
            (
                select held.required from {{ ref('slot_statutory_holdings') }} as held
                where held.statutory = 'crr'
            ),
            sum(amount) filter (where method = 'statutory' and statutory = 'crr'), 0
        ) as crr
    from placed
),

freed as (
    select
        slots.line,
        slots.head,
        placed.statutory,
        slots.falls_on,
        slots.amount
    from {{ ref('slot_companion_amounts') }} as slots
    inner join placed on slots.piece_id = placed.piece_id
    where slots.statement = 'dynamic' and slots.currency = 'INR' and placed.method = 'statutory'
),

lines as (
    select distinct
        piece_id,
        line,
        head
    from {{ ref('slot_companion_amounts') }}
    where statement = 'dynamic' and currency = 'INR'
),

holdings as (
    select
        lines.line,
        lines.head,
        placed.statutory,
        sum(placed.amount) as amount
    from placed
    inner join lines on placed.piece_id = lines.piece_id
    where placed.method = 'statutory'
    group by all
),

-- Deposits are planned net of their CRR, so they need only SLR, on the gross amount.
raised as (
    select
        holdings.line,
        holdings.head,
        holdings.statutory,
        days.falls_on,
        holdings.amount * days.amount / liabilities.dtl * case
            when activities.name = 'borrowings' then 1
            when holdings.statutory = 'crr' then 0
            when liabilities.crr < liabilities.dtl then liabilities.dtl / (liabilities.dtl - liabilities.crr)
            else 1
        end as amount
    from {{ ref('dynamic_plan_days') }} as days
    inner join {{ ref('stg_plan_lines') }} as activities on days.line = activities.line
    semi join {{ ref('stg_companion_lines') }} as form_lines on activities.form = form_lines.form
    inner join {{ ref('stg_buckets') }} as buckets
        on buckets.statement = 'dynamic' and days.falls_on between buckets.starts_on and buckets.ends_on
    cross join holdings
    cross join liabilities
    where activities.name in ('deposits', 'borrowings') and liabilities.dtl > 0
),

by_day as (
    select
        line,
        head,
        statutory,
        falls_on,
        coalesce(sum(freed), 0) as freed,
        coalesce(sum(needed), 0) as needed
    from (
        select
            * exclude (amount),
            amount as freed
        from freed
        union all by name
        select
            * exclude (amount),
            amount as needed
        from raised
    ) as movements
    group by all
),

-- Only what the SLS frees is held back. What growth needs beyond that is for the plan to buy.
running as (
    select
        *,
        money(greatest(least(sum(freed) over so_far, sum(needed) over so_far), 0)) as kept
    from by_day
    window so_far as (partition by line, head, statutory order by falls_on)
)

select
    line,
    head,
    statutory,
    falls_on,
    money(lag(kept, 1, 0) over (partition by line, head, statutory order by falls_on) - kept) as amount
from running
qualify amount != 0
