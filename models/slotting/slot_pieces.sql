with cohorts as (
    select cohorts.* replace (cohorts.principal - coalesce(booked.amount, 0) as principal)
    from {{ ref('stg_cohorts') }} as cohorts
    left join {{ ref('slot_booked_gains') }} as booked on cohorts.cohort_id = booked.cohort_id
),

-- An adjustment is in the currency of the contracts that it follows.
foreign_pools as (
    select pool from cohorts
    where origin = 'contracts' and pool is not null
    group by pool
    having bool_and(is_foreign)
),

amounts as (
    select amounts.* replace (money(amounts.amount - coalesce(booked.amount, 0)) as amount)
    from {{ ref('flow_cohort_amounts') }} as amounts
    left join {{ ref('slot_booked_gains') }} as booked on amounts.cohort_id = booked.cohort_id
    where amounts.amount is distinct from booked.amount
    union all by name
    select amounts.* replace ('recovery' as flow)
    from {{ ref('flow_cohort_amounts') }} as amounts
    semi join {{ ref('stg_cohort_estimates') }} as estimates
        on
            amounts.cohort_id = estimates.cohort_id and amounts.part = estimates.part
            and estimates.recovery_pct is not null
    where amounts.flow = 'principal'
),

shared as (
    select
        amounts.*,
        case
            when amounts.flow in ('interest', 'accrued') or amounts.part not in ('dated', 'undated') then 0
            when cohorts.side = 'outflow' or cohorts.family = 'off_balance_sheet' then 0
            when cohorts.asset_class != 'standard' or holdings.statutory is null then 0
            when holdings.share_of_free < 1 then holdings.share_of_free * (1 - coalesce(cohorts.pledged_share, 0))
            else 1 - (1 - holdings.share_of_pledged) * coalesce(cohorts.pledged_share, 0)
        end as required_share
    from amounts
    inner join cohorts on amounts.cohort_id = cohorts.cohort_id
    left join {{ ref('slot_statutory_holdings') }} as holdings on cohorts.statutory = holdings.statutory
),

portions as (
    select
        *,
        true as is_required,
        0 as portion_from,
        required_share as portion_to
    from shared
    union all
    select
        *,
        false as is_required,
        required_share as portion_from,
        1 as portion_to
    from shared
)

select
    row_number() over (order by portions.cohort_id, portions.flow, portions.part, portions.is_required) as piece_id,
    portions.cohort_id,
    portions.flow,
    portions.part,
    portions.portion_from,
    portions.portion_to,
    side_sign(cohorts.side) * case when portions.flow in ('provision', 'recovery') then -1 else 1 end as direction,
    slice(portions.amount * direction, portions.portion_from, portions.portion_to) as amount,
    case
        when portions.flow = 'accrued' and cohorts.side = 'inflow' then 'accrued_interest_receivable'
        when portions.flow = 'accrued' then 'accrued_interest_payable'
        when portions.flow = 'provision' and cohorts.family = 'investments' then 'investment_provision'
        when portions.flow = 'provision' then 'loan_provision'
    end as held_in,
    concat_ws(
        ' ', cohorts.tags, portions.flow, portions.part, nullif(run.elections, ''),
        case when portions.is_required then 'required' end,
        case when cohorts.is_foreign or foreign_pools.pool is not null then 'foreign' end,
        'line:' || replace(cohorts.named_lines, ' ', ' line:'),
        case
            when
                exists (
                    select 1 from cohorts as npas
                    where
                        npas.asset_class != 'standard' and npas.principal > 0
                        and npas.currency = 'INR'
                )
                then 'npas_held'
        end,
        case
            when portions.part = 'overdue'
                then array_to_string(
                    list_transform(
                        range(cohorts.months_overdue + 1, 13), lambda months: 'overdue_under_' || months || 'm'
                    ),
                    ' '
                )
        end
    ) as tags
from portions
inner join cohorts on portions.cohort_id = cohorts.cohort_id
left join foreign_pools on cohorts.pool = foreign_pools.pool
cross join {{ ref('stg_run') }} as run
where portions.portion_to > portions.portion_from
