with cohorts as (
    select
        cohorts.* replace (cohorts.principal - coalesce(booked.amount, 0) as principal),
        cohorts.side = 'inflow' and cohorts.family != 'off_balance_sheet' as is_holding
    from {{ ref('stg_cohorts') }} as cohorts
    left join {{ ref('slot_booked_gains') }} as booked on cohorts.cohort_id = booked.cohort_id
    where cohorts.statutory is not null and cohorts.asset_class = 'standard'
),

holdings as (
    select
        statutory,
        sum((principal + coalesce(revaluation, 0)) * rupees_per_unit) filter (where is_holding) as held,
        sum(
            (principal - coalesce(principal_minimum, 0) + coalesce(revaluation, 0))
            * coalesce(pledged_share, 0) * rupees_per_unit
        ) filter (where is_holding) as pledged,
        held - pledged as free,
        sum(principal * rupees_per_unit) filter (where head = 'event_outflow') as to_be_made_good
    from cohorts
    group by statutory
)

select
    coalesce(holdings.statutory, requirements.statutory) as statutory,
    requirements.amount as required,
    money(coalesce(holdings.held, 0)) as held,
    money(coalesce(holdings.pledged, 0)) as pledged,
    money(coalesce(holdings.to_be_made_good, 0)) as to_be_made_good,
    -- Each requirement is met by the same share of all that is marked for it and not pledged.
    case when requirements.amount < holdings.free then requirements.amount / holdings.free else 1 end as share_of_free,
    -- What is pledged meets nothing, but it is no surplus while the requirement is short.
    case
        when requirements.amount <= holdings.free then 0
        when requirements.amount < holdings.held then (requirements.amount - holdings.free) / holdings.pledged
        else 1
    end as share_of_pledged
from holdings
full join {{ ref('stg_requirements') }} as requirements on holdings.statutory = requirements.statutory
