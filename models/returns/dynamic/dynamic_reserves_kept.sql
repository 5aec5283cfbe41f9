with reserves as (
    select
        placements.piece_id,
        cohorts.statutory
    from {{ ref('slot_placements') }} as placements
    inner join {{ ref('stg_cohorts') }} as cohorts on placements.cohort_id = cohorts.cohort_id
    where
        placements.statement = 'sls' and placements.basis = 'reported' and placements.part != 'negative'
        and placements.method = 'statutory'
),

movements as (
    select
        slots.line,
        slots.head,
        reserves.statutory,
        slots.falls_on,
        slots.amount as freed
    from {{ ref('slot_companion_amounts') }} as slots
    inner join reserves on slots.piece_id = reserves.piece_id
    where slots.statement = 'dynamic' and slots.currency = 'INR'
    union all by name
    select
        * exclude (amount),
        amount as needed
    from {{ ref('dynamic_reserves_needed') }}
),

by_day as (
    select
        line,
        head,
        statutory,
        falls_on,
        coalesce(sum(freed), 0) as freed,
        coalesce(sum(needed), 0) as needed
    from movements
    group by all
),

-- Only what the SLS frees is held back. What growth needs beyond that is for the plan to buy.
kept_so_far as (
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
from kept_so_far
qualify amount != 0
