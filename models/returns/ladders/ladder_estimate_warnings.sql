with estimates as (
    select
        estimates.estimate_id,
        estimates.statement,
        estimates.subject,
        run.estimates_citation,
        run.wholesale_above,
        run.wholesale_citation,
        run.may_raise_wholesale
    from {{ ref('stg_estimates') }} as estimates
    cross join {{ ref('stg_run') }} as run
),

wholesale_deposits_moved as (
    select
        placements.statement,
        placements.estimate_id,
        abs(sum(placements.amount * cohorts.rupees_per_unit)) as amount
    from {{ ref('slot_placements') }} as placements
    inner join {{ ref('stg_cohorts') }} as cohorts on placements.cohort_id = cohorts.cohort_id
    inner join estimates on placements.estimate_id = estimates.estimate_id
    where
        placements.basis = 'reported' and placements.flow = 'principal' and placements.part = 'dated'
        and cohorts.head = 'term_deposit' and cohorts.size_ceiling > estimates.wholesale_above
        and not estimates.may_raise_wholesale
    group by all
)

select
    overrides.statement,
    format(
        'The assumption for {} moves {} of {} away from where it is fixed by {}. RBI accepts that only on a study of '
        || 'past data, approved by the ALCO or the board ({}). Without one, remove the assumption.',
        estimates.subject, rupees(overrides.amount), overrides.head, overrides.citation, estimates.estimates_citation
    ) as message,
    overrides.amount as at_stake
from {{ ref('ladder_overrides') }} as overrides
inner join estimates on overrides.estimate_id = estimates.estimate_id
union all
select
    moved.statement,
    format(
        'The assumption for {} covers {} of deposits over {}. These are wholesale, and their dates are fixed by {}, '
        || 'which allows no higher ceiling. Lower up_to, or remove it.',
        estimates.subject, rupees(moved.amount), rupees(estimates.wholesale_above), estimates.wholesale_citation
    ) as message,
    money(moved.amount) as at_stake
from wholesale_deposits_moved as moved
inner join estimates on moved.estimate_id = estimates.estimate_id
union all
select
    estimates.statement,
    format('The assumption for {} moved nothing: no balance that it can apply to was found.', estimates.subject)
        as message,
    null as at_stake
from estimates
anti join {{ ref('slot_placements') }} as placements on estimates.estimate_id = placements.estimate_id
