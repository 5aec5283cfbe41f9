with held as (
    select * from {{ ref('lcr_valued_holdings') }}
),

-- Term deposits may meet part of a requirement, as far as they are free. That part is not required of the securities.
met_otherwise as (
    select
        cohorts.statutory,
        sum(share_of(
            scaled(pieces.amount, cohorts.rupees_per_unit),
            least((1 - coalesce(cohorts.pledged_share, 0)) / pieces.portion_to, 1)
        )) as amount
    from {{ ref('slot_pieces') }} as pieces
    inner join {{ ref('stg_cohorts') }} as cohorts on pieces.cohort_id = cohorts.cohort_id
    where
        has_word(pieces.tags, 'required') and pieces.flow in ('principal', 'revaluation')
        and coalesce(cohorts.hqla_haircut, 100) = 100
    group by cohorts.statutory
),

-- Of a section 45-IB requirement only a part counts, and of CRR and SLR none. What is held beyond them is free.
required as (
    select
        held.statutory,
        sum(held.worth - held.tied_up) as free,
        coalesce(any_value(requirements.amount - coalesce(met_otherwise.amount, 0)), sum(held.worth)) as requirement,
        case when held.statutory = '45ib' then any_value(rules.statutory_pct) / 100 else 0 end as counted,
        coalesce((least(free, requirement * counted) + greatest(free - requirement, 0)) / nullif(free, 0), 0) as share,
        coalesce(least(free, requirement * counted) / nullif(free, 0), 0) as required_share
    from held
    cross join {{ ref('stg_lcr_rules') }} as rules
    left join {{ ref('stg_requirements') }} as requirements on held.statutory = requirements.statutory
    left join met_otherwise on held.statutory = met_otherwise.statutory
    where held.statutory is not null
    group by held.statutory
)

select
    held.*,
    share_of(held.worth - held.tied_up, coalesce(required.share, 1)) as unweighted,
    share_of(unweighted, 1 - held.hqla_haircut / 100) as weighted,
    share_of(held.worth - held.tied_up, coalesce(required.required_share, 0) * (1 - held.hqla_haircut / 100))
        as weighted_required
from held
left join required on held.statutory = required.statutory
