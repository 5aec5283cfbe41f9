with spreads as (
    select * from {{ ref('slot_spreads') }}
),

placements as (
    select
        placements.*,
        cohorts.sold_on,
        case when placements.reprices and placements.flow != 'interest' then cohorts.reprices_by end as reprices_by,
        case when placements.method = 'defer' then term_end(run.as_of, placements.terms) end as deferred_past,
        add_months_to_edge(run.as_of, 12) as core_after
    from {{ ref('slot_placements') }} as placements
    inner join {{ ref('stg_cohorts') }} as cohorts on placements.cohort_id = cohorts.cohort_id
    cross join {{ ref('stg_run') }} as run
),

-- Each method gives a `day`. A `delay` is a term added to it: an NPA due in 4 years and deferred by 3y is slotted in 7.
by_own_dates as (
    select
        placements.* exclude (amount),
        intervals.* exclude (statement, basis, piece_id, amount),
        intervals.amount - intervals.renewed as amount,
        case placements.method
            when 'due' then intervals.due_by
            when 'sale' then least(intervals.due_by, placements.sold_on)
            when 'defer' then greatest(intervals.due_by, placements.deferred_past + 1)
        end as day,
        case when intervals.due_by > placements.deferred_past then placements.terms end as delay
    from placements
    inner join {{ ref('slot_intervals') }} as intervals
        on
            placements.statement = intervals.statement and placements.basis = intervals.basis
            and placements.piece_id = intervals.piece_id
    -- Coupons after a sale are the buyer's.
    where not (placements.method = 'sale' and placements.flow = 'interest' and intervals.due_by > placements.sold_on)
),

renewals as (
    select * replace (renewed as amount, due_by as day, rollover_term as delay)
    from by_own_dates
    where renewed != 0
),

-- Overdue interest and principal, and balances with no dates, go where their rule's terms say.
spread_by_rule as (
    select
        placements.* replace (slice(placements.amount, spreads.share_from, spreads.share_to) as amount),
        spreads.slot_date as day
    from placements
    inner join spreads on placements.statement = spreads.statement and placements.priority = spreads.priority
    where placements.estimate_id is null and placements.flow != 'recovery'
),

last_steps as (
    select * from spreads
    qualify step = max(step) over (partition by statement, priority)
),

spread_by_estimate as (
    select
        placements.* exclude (amount),
        case when placements.flow = 'recovery' then estimates.recovery_pct / 100 else 1 end as expected,
        slice(placements.amount, spreads.share_from * expected, spreads.share_to * expected) as amount,
        case
            when placements.method = 'spread' then spreads.slot_date
            -- `core`: what stays beyond a year reprices at the rule's last step. The rest is non-sensitive.
            when spreads.slot_date > placements.core_after then last_steps.slot_date
        end as day,
        case when placements.method = 'spread' and placements.flow = 'recovery' then estimates.recovery_term end
            as delay
    from placements
    inner join spreads on placements.estimate_id = spreads.estimate_id
    inner join {{ ref('stg_estimates') }} as estimates on placements.estimate_id = estimates.estimate_id
    left join last_steps on placements.statement = last_steps.statement and placements.priority = last_steps.priority
),

timed_amounts as (
    select * from by_own_dates
    union all by name
    select * from renewals
    union all by name
    select * from spread_by_rule
    union all by name
    select * from spread_by_estimate
)

select
    statement,
    basis,
    piece_id,
    line,
    due_after,
    due_by,
    case
        when day is not null
            then least(case when delay is null then day else add_term(day, delay) end, reprices_by, never())
    end as slot_date,
    money(amount) as amount
from timed_amounts
where amount != 0
