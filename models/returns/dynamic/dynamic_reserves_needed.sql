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

-- Today's demand and time liabilities, and the cash reserve that is kept for them.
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

planned_funding as (
    select
        activities.name as activity,
        days.falls_on,
        days.amount
    from {{ ref('dynamic_plan_days') }} as days
    inner join {{ ref('stg_plan_lines') }} as activities on days.line = activities.line
    semi join {{ ref('stg_companion_lines') }} as form_lines on activities.form = form_lines.form
    inner join {{ ref('stg_buckets') }} as buckets on days.falls_on between buckets.starts_on and buckets.ends_on
    where activities.name in ('deposits', 'borrowings') and buckets.statement = 'dynamic'
)

-- Deposits are planned net of their CRR, so they need only SLR, on the gross amount.
select
    holdings.line,
    holdings.head,
    holdings.statutory,
    planned_funding.falls_on,
    holdings.amount * planned_funding.amount / liabilities.dtl * case
        when planned_funding.activity = 'borrowings' then 1
        when holdings.statutory = 'crr' then 0
        when liabilities.crr < liabilities.dtl then liabilities.dtl / (liabilities.dtl - liabilities.crr)
        else 1
    end as amount
from planned_funding
cross join holdings
cross join liabilities
where liabilities.dtl > 0
