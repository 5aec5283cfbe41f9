with estimated_pieces as (
    select
        treatments.*,
        placements.estimate_id,
        placements.amount as placed,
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

first_latitudes as (
    select
        pieces.statement,
        pieces.piece_id,
        latitudes.buckets as open_buckets
    from estimated_pieces as pieces
    inner join {{ ref('stg_latitudes') }} as latitudes on pieces.statement = latitudes.statement
    where
        fits(latitudes.heads, latitudes.tags, pieces.tags)
        and (latitudes.estimates is null or list_has_all(words(latitudes.estimates), pieces.kinds))
    qualify row_number() over (partition by pieces.statement, pieces.piece_id order by latitudes.priority) = 1
)

select
    pieces.statement,
    pieces.piece_id,
    pieces.part,
    pieces.priority,
    pieces.citation,
    pieces.estimate_id,
    pieces.head,
    pieces.rupees_per_unit,
    pieces.placed as amount,
    latitudes.open_buckets
from estimated_pieces as pieces
left join first_latitudes as latitudes
    on pieces.statement = latitudes.statement and pieces.piece_id = latitudes.piece_id
where
    case
        when latitudes.piece_id is not null then latitudes.open_buckets is not null
        -- A rule that cites no annex is a reading of a general paragraph, and fixes nothing.
        else not pieces.is_default and pieces.method != 'estimate' and regexp_matches(pieces.citation, 'Annex|Appendix')
    end
