with placements as (
    select
        placements.*,
        cohorts.sold_on,
        case when placements.reprices and placements.flow != 'interest' then cohorts.reprices_by end as reprices_by,
        estimates.rollover_term,
        case when placements.flow = 'principal' then coalesce(estimates.rollover_pct, 0) / 100 else 0 end as rolled,
        case when placements.flow = 'recovery' then estimates.recovery_term end as recovery_term,
        case when placements.flow = 'recovery' then estimates.recovery_pct / 100 else 1 end as recovered,
        run.as_of
    from {{ ref('slot_placements') }} as placements
    inner join {{ ref('stg_cohorts') }} as cohorts on placements.cohort_id = cohorts.cohort_id
    left join {{ ref('stg_estimates') }} as estimates on placements.estimate_id = estimates.estimate_id
    cross join {{ ref('stg_run') }} as run
),

flows as (
    select
        *,
        sum(amount) over (partition by estimate_id, cohort_id, flow order by due_by) as so_far
    from {{ ref('slot_expected_flows') }}
),

with_dates as (
    select
        placements.* replace (
            case
                when placements.part != 'dated' then placements.amount
                -- Of running totals, so that a portion's dates add up to it.
                else
                    slice(flows.so_far * placements.direction, placements.portion_from, placements.portion_to)
                    - slice(
                        (flows.so_far - flows.amount) * placements.direction,
                        placements.portion_from, placements.portion_to
                    )
            end as amount
        ),
        -- What is prepaid or withdrawn early is not there to be renewed.
        coalesce(share_of(
            slice(flows.falling_due * placements.direction, placements.portion_from, placements.portion_to),
            placements.rolled
        ), 0) as renewed,
        flows.due_after,
        flows.due_by
    from placements
    left join flows
        on
            placements.part = 'dated' and placements.cohort_id = flows.cohort_id and placements.flow = flows.flow
            and placements.estimate_id is not distinct from flows.estimate_id
    where placements.method in ('due', 'defer', 'sale')
),

by_date as (
    select
        * replace (money(amount - renewed) as amount),
        case method
            when 'due' then due_by
            when 'sale' then least(due_by, sold_on)
            when 'defer'
                then case
                    when due_by > term_end(as_of, terms) then add_term(due_by, terms) else term_end(as_of, terms) + 1
                end
        end as slot_date
    from with_dates
    where not (method = 'sale' and flow = 'interest' and due_by > sold_on)
    union all by name
    select
        * replace (renewed as amount),
        add_term(due_by, rollover_term) as slot_date
    from with_dates
    where rolled > 0
),

by_spread as (
    select
        placements.* replace (
            slice(
                placements.amount, spreads.share_from * placements.recovered, spreads.share_to * placements.recovered
            ) as amount
        ),
        case
            when placements.method = 'core' and placements.estimate_id is not null
                then case
                    when spreads.slot_date > term_end(placements.as_of, '1y')
                        then term_end(placements.as_of, split_part(words(placements.terms)[-1], ':', 1))
                end
            else add_term(spreads.slot_date, coalesce(placements.recovery_term, '0d'))
        end as slot_date
    from placements
    inner join {{ ref('slot_spreads') }} as spreads
        on
            placements.estimate_id is not distinct from spreads.estimate_id
            and (
                placements.estimate_id is not null
                or (placements.statement = spreads.statement and placements.priority = spreads.priority)
            )
    where placements.method in ('spread', 'core')
),

everything as (
    select * from by_date
    union all by name
    select * from by_spread
)

select
    statement,
    basis,
    piece_id,
    line,
    due_after,
    due_by,
    case when slot_date is not null then least(slot_date, reprices_by, never()) end as slot_date,
    money(amount) as amount
from everything
where amount != 0
