with placements as (
    select
        placements.placement,
        placements.method,
        placements.terms,
        run.as_of,
        estimates.terms as profile,
        -- Future interest has no amount of its own.
        coalesce(placements.amount, opening.amount_left * placements.share, 0)
        * case when placements.flow = 'recovery' then coalesce(estimates.recovery_pct, 100) / 100 else 1 end as whole,
        coalesce(case when placements.flow = 'recovery' then estimates.recovery_term end, '0d') as recovery_term
    from {{ ref('rec_retraced_placements') }} as placements
    cross join {{ ref('stg_run') }} as run
    left join {{ ref('stg_estimates') }} as estimates on placements.estimate_id = estimates.estimate_id
    left join {{ ref('rec_bounded_balances') }} as opening
        on placements.cohort_id = opening.cohort_id and placements.flow = opening.flow and run.as_of = opening.edge
    where placements.method in ('spread', 'core', 'profile', 'core_of_profile')
),

-- An entry is a term and its weight, such as 3m:60. A rule's weights are in proportion, and an estimate's per cent.
entries as (
    select
        *,
        string_split(unnest(words(coalesce(profile, terms))), ':') as entry,
        case
            when profile is not null then 100
            else list_sum(list_transform(
                words(terms), lambda given: coalesce(cast(string_split(given, ':')[2] as double), 100)
            ))
        end as all_weights
    from placements
),

with_dates as (
    select
        *,
        term_end(as_of, entry[1]) as ends_on
    from entries
)

select
    placement,
    case
        when method != 'core_of_profile' then add_term(ends_on, recovery_term)
        -- Only what the SLS expects to stay beyond a year is core.
        when ends_on > add_months_to_edge(as_of, 12) then term_end(as_of, string_split(words(terms)[-1], ':')[1])
    end as falls_on,
    whole * coalesce(cast(entry[2] as double), 100) / all_weights as amount
from with_dates
