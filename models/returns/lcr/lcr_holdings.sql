with rules as (
    select * from {{ ref('stg_lcr_rules') }}
),

held as (
    select
        id,
        cohort_id,
        gl_code,
        counterparty,
        head,
        statutory,
        hqla_haircut,
        ledger_amount,
        market_value is null and family = 'investments' as is_unpriced,
        scaled(
            money(coalesce(market_value, least(principal, carrying_amount) - coalesce(provision, 0))), rupees_per_unit
        ) as worth,
        money(coalesce(encumbered, 0) + principal_minimum) as pledged,
        -- A pledge is usually stated at face value, so above par it ties up more than its amount.
        case
            when liquidity = 'encumbered' then worth
            else least(greatest(scaled(pledged, rupees_per_unit), share_of(worth, pledged / principal)), worth)
        end as tied_up
    from {{ ref('stg_positions') }}
    where hqla_haircut < 100
    union all by name
    select
        cohort_id,
        gl_code,
        head,
        statutory,
        hqla_haircut,
        principal as ledger_amount,
        false as is_unpriced,
        principal as worth,
        0 as tied_up
    from {{ ref('stg_cohorts') }}
    where origin = 'ledger' and liquidity = 'hqla'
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
    cross join rules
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
