with estimated as (
    select
        placements.statement,
        placements.piece_id,
        placements.estimate_id,
        placements.part,
        placements.amount,
        treatments.* exclude (statement, piece_id, part, amount),
        cohorts.head,
        cohorts.rupees_per_unit,
        list_filter([
            case when estimates.terms is not null then 'profile' end,
            case when estimates.exit_pct > 0 then 'exit' end,
            case when estimates.rollover_pct > 0 then 'rollover' end,
            case when estimates.option_exercise_pct < 100 and cohorts.has_option then 'option' end
        ], lambda kind: kind is not null) as kinds
    from {{ ref('slot_placements') }} as placements
    inner join {{ ref('slot_treatments') }} as treatments
        on placements.statement = treatments.statement and placements.piece_id = treatments.piece_id
    inner join {{ ref('stg_cohorts') }} as cohorts on placements.cohort_id = cohorts.cohort_id
    inner join {{ ref('stg_estimates') }} as estimates on placements.estimate_id = estimates.estimate_id
    where
        placements.basis = 'reported'
        and (placements.flow = 'principal' or (placements.part = 'overdue' and placements.flow != 'provision'))
),

with_latitude as (
    select
        estimated.*,
        latitudes.buckets as open_buckets,
        latitudes.priority is not null as has_latitude
    from estimated
    cross join {{ ref('stg_run') }} as run
    left join {{ ref('stg_latitudes') }} as latitudes
        on
            run.regime = latitudes.regime and estimated.statement = latitudes.statement
            and fits(latitudes.heads, latitudes.tags, estimated.tags)
            and (latitudes.estimates is null or list_has_all(words(latitudes.estimates), estimated.kinds))
    qualify row_number() over (partition by estimated.statement, estimated.piece_id order by latitudes.priority) = 1
),

-- A rule that cites no annex is a reading of a general paragraph, and fixes nothing.
fixed as (
    select * from with_latitude
    where
        case
            when has_latitude then open_buckets is not null
            else not is_default and method != 'estimate' and regexp_matches(citation, 'Annex|Appendix')
        end
),

amounts as (
    select
        slots.statement,
        slots.piece_id,
        slots.bucket,
        case when slots.basis = 'reported' then slots.amount else 0 end as by_estimate,
        case when slots.basis = 'contractual' and fixed.part = 'dated' then slots.amount else 0 end as by_rule
    from {{ ref('slots') }} as slots
    inner join fixed on slots.statement = fixed.statement and slots.piece_id = fixed.piece_id
    union all
    select
        fixed.statement,
        fixed.piece_id,
        buckets.bucket,
        0 as by_estimate,
        slice(fixed.amount, spreads.share_from, spreads.share_to) as by_rule
    from fixed
    inner join {{ ref('slot_spreads') }} as spreads
        on fixed.statement = spreads.statement and fixed.priority = spreads.priority
    inner join {{ ref('stg_buckets') }} as buckets
        on
            fixed.statement = buckets.statement
            and coalesce(spreads.slot_date between buckets.starts_on and buckets.ends_on, false)
            != (spreads.slot_date is null and buckets.ends_on is null)
    where fixed.part != 'dated'
),

by_bucket as (
    select
        statement,
        piece_id,
        bucket,
        abs(sum(by_estimate)) - abs(sum(by_rule)) as gained
    from amounts
    group by all
),

-- An estimate may also leave a part out, so what the rule's buckets lose can be more than the others gain.
by_piece as (
    select
        fixed.statement,
        fixed.piece_id,
        fixed.estimate_id,
        fixed.head,
        fixed.citation,
        fixed.rupees_per_unit,
        greatest(
            sum(greatest(by_bucket.gained, 0)) filter (where not has_word(fixed.open_buckets, by_bucket.bucket)),
            sum(greatest(-by_bucket.gained, 0)) filter (where not fixed.has_latitude)
        ) as moved
    from fixed
    inner join by_bucket on fixed.statement = by_bucket.statement and fixed.piece_id = by_bucket.piece_id
    group by all
)

select
    statement,
    estimate_id,
    head,
    citation,
    money(sum(moved * rupees_per_unit)) as amount
from by_piece
group by all
-- Shares are rounded to the paisa.
having sum(moved * rupees_per_unit) >= 1
