with pools as (
    select
        pool,
        bool_and(is_foreign) filter (where origin = 'contracts') as is_foreign,
        bool_or(is_marked and family = 'investments') as has_marked,
        bool_and(is_marked or ledger_amount = 0) filter (where origin = 'contracts') as is_all_marked,
        sum(scaled(money(principal + revaluation), rupees_per_unit) - ledger_amount) as gain,
        sum(principal) filter (where origin != 'contracts') as booked
    from {{ ref('stg_cohorts') }}
    where pool is not null and origin != 'ledger'
    group by pool
),

-- A gain that market values already hold comes off the account in which it is booked.
gains as (
    select
        cohorts.cohort_id,
        row_number() over (
            partition by cohorts.pool, cohorts.origin
            order by cohorts.principal * sign(pools.gain) desc, cohorts.gl_code asc
        ) = 1 as is_likeliest,
        case
            when abs(pools.booked - pools.gain) <= run.tolerance then cohorts.principal
            when cohorts.origin = 'difference' then 0
            when pools.is_all_marked then cohorts.principal
            when is_likeliest then least(greatest(cohorts.principal, least(pools.gain, 0)), greatest(pools.gain, 0))
        end as amount
    from {{ ref('stg_cohorts') }} as cohorts
    inner join pools on cohorts.pool = pools.pool
    cross join {{ ref('stg_run') }} as run
    where pools.has_marked and cohorts.origin in ('adjustment', 'difference') and cohorts.family = 'investments'
),

holdings as (
    select
        cohorts.cohort_id,
        cohorts.principal - coalesce(gains.amount, 0) as net_principal,
        cohorts.is_foreign or pools.is_foreign as is_foreign,
        case
            when cohorts.side = 'inflow' and cohorts.family != 'off_balance_sheet' and cohorts.asset_class = 'standard'
                then cohorts.statutory
        end as statutory,
        coalesce(cohorts.pledged_share, 0) as share_pledged,
        (net_principal + coalesce(cohorts.revaluation, 0)) * cohorts.rupees_per_unit as held,
        (held - coalesce(cohorts.principal_minimum, 0) * cohorts.rupees_per_unit) * share_pledged as pledged
    from {{ ref('stg_cohorts') }} as cohorts
    left join pools on cohorts.pool = pools.pool
    left join gains on cohorts.cohort_id = gains.cohort_id
),

-- A surplus over the CRR or SLR is first in what is pledged, and then in the rest.
requirements as (
    select
        holdings.statutory,
        sum(holdings.held) as all_held,
        sum(holdings.pledged) as all_pledged,
        greatest(all_held - min(given.amount), 0) as surplus,
        case when all_pledged > 0 then least(surplus / all_pledged, 1) else 0 end as spare_of_pledged,
        case
            when surplus > all_pledged and all_held > all_pledged then min(given.amount) / (all_held - all_pledged)
            else 1
        end as share_of_rest
    from holdings
    left join {{ ref('stg_requirements') }} as given on holdings.statutory = given.statutory
    where holdings.statutory is not null
    group by holdings.statutory
)

select
    holdings.cohort_id,
    holdings.net_principal,
    holdings.is_foreign,
    coalesce(requirements.share_of_rest * (1 - requirements.spare_of_pledged * holdings.share_pledged), 0)
        as required_share
from holdings
left join requirements on holdings.statutory = requirements.statutory
