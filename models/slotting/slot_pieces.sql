with cohorts as (
    select * from {{ ref('stg_cohorts') }}
),

net_of_booked_gains as (
    select amounts.* replace (money(amounts.amount - coalesce(booked.amount, 0)) as amount)
    from {{ ref('flow_cohort_amounts') }} as amounts
    left join {{ ref('slot_booked_gains') }} as booked on amounts.cohort_id = booked.cohort_id
    where amounts.amount is distinct from booked.amount
),

-- What devolves may be recovered, so it is there a second time, to run the other way.
recoveries as (
    select amounts.* replace ('recovery' as flow)
    from {{ ref('flow_cohort_amounts') }} as amounts
    semi join {{ ref('stg_cohort_estimates') }} as estimates
        on
            amounts.cohort_id = estimates.cohort_id and amounts.part = estimates.part
            and estimates.recovery_pct is not null
    where amounts.flow = 'principal'
),

-- An adjustment is in the currency of the contracts that it follows.
foreign_pools as (
    select pool from cohorts
    where origin = 'contracts' and pool is not null
    group by pool
    having bool_and(is_foreign)
),

tagged_amounts as (
    select
        amounts.*,
        side_sign(cohorts.side) * case when amounts.flow in ('provision', 'recovery') then -1 else 1 end as direction,
        case
            when amounts.flow = 'accrued' and cohorts.side = 'inflow' then 'accrued_interest_receivable'
            when amounts.flow = 'accrued' then 'accrued_interest_payable'
            when amounts.flow = 'provision' and cohorts.family = 'investments' then 'investment_provision'
            when amounts.flow = 'provision' then 'loan_provision'
        end as held_in,
        -- The share that meets a statutory requirement. Only a standard holding's principal can.
        -- Its free part is taken first, and its pledged part only for a shortfall.
        case
            when amounts.flow in ('interest', 'accrued') or amounts.part not in ('dated', 'undated') then 0
            when cohorts.side = 'outflow' or cohorts.family = 'off_balance_sheet' then 0
            when cohorts.asset_class != 'standard' or holdings.statutory is null then 0
            when holdings.share_of_free < 1 then holdings.share_of_free * (1 - coalesce(cohorts.pledged_share, 0))
            else 1 - (1 - holdings.share_of_pledged) * coalesce(cohorts.pledged_share, 0)
        end as required_share,
        concat_ws(
            ' ', cohorts.tags, amounts.flow, amounts.part, nullif(run.elections, ''),
            case when cohorts.is_foreign or foreign_pools.pool is not null then 'foreign' end,
            'line:' || replace(cohorts.named_lines, ' ', ' line:'),
            (
                select any_value('npas_held') from cohorts as npas
                where npas.asset_class != 'standard' and npas.principal > 0 and npas.currency = 'INR'
            ),
            -- Overdue interest and principal are slotted by age: at 10 months, overdue_under_11m and overdue_under_12m.
            case
                when amounts.part = 'overdue' and cohorts.months_overdue < 12
                    then list_aggregate(
                        list_transform(
                            range(cohorts.months_overdue + 1, 13), lambda months: 'overdue_under_' || months || 'm'
                        ),
                        'string_agg', ' '
                    )
            end
        ) as tags
    from (
        select * from net_of_booked_gains
        union all
        select * from recoveries
    ) as amounts
    inner join cohorts on amounts.cohort_id = cohorts.cohort_id
    cross join {{ ref('stg_run') }} as run
    left join foreign_pools on cohorts.pool = foreign_pools.pool
    left join {{ ref('slot_statutory_holdings') }} as holdings on cohorts.statutory = holdings.statutory
),

required_and_free_portions as (
    select
        amounts.*,
        portions.is_required,
        case when portions.is_required then 0 else amounts.required_share end as portion_from,
        case when portions.is_required then amounts.required_share else 1 end as portion_to
    from tagged_amounts as amounts
    cross join (values (true), (false)) as portions (is_required)
)

select
    row_number() over (order by cohort_id, flow, part, is_required) as piece_id,
    cohort_id,
    flow,
    part,
    portion_from,
    portion_to,
    direction,
    slice(amount * direction, portion_from, portion_to) as amount,
    held_in,
    tags || case when is_required then ' required' else '' end as tags
from required_and_free_portions
where portion_to > portion_from
