with sls as (
    select * from {{ ref('slots') }}
    where statement = 'sls'
),

own_dates as (
    select * from {{ ref('slot_own_dates') }}
),

on_both_bases as (
    select
        *,
        false as is_contractual
    from sls
    where basis = 'reported'
    union all by name
    select
        *,
        true as is_contractual
    from sls
    -- A book without estimates on dated flows has one basis, which is contractual too.
    where
        basis = (select min(bases.basis) from sls as bases)
        and piece_id not in (select own_dates.piece_id from own_dates)
    union all by name
    select
        * exclude (cohort_id, is_left_out),
        not is_left_out as is_contractual
    from own_dates
)

select
    slots.* exclude (statement, amount),
    cohorts.cohort_id,
    cohorts.family,
    cohorts.traits,
    cohorts.named_lines,
    cohorts.liquidity,
    cohorts.asset_class,
    cohorts.netting_set,
    cohorts.is_past_lock_in,
    slots.basis = 'own_dates' and slots.due_by is null as is_callable,
    treatments.flow = 'accrued' and treatments.part = 'dated' and treatments.cohort_id in (
        select own_dates.cohort_id from own_dates
        where own_dates.is_left_out
    ) as is_in_a_coupon,
    scaled(slots.amount, cohorts.rupees_per_unit) as amount,
    -- An overdrawn account with a bank is owed, though the SLS shows it among the inflows.
    case
        when treatments.side = 'inflow' and cohorts.principal < 0 and treatments.flow = 'principal' then 'outflow'
        else treatments.side
    end as side,
    concat_ws(
        ' ', treatments.tags, case when cohorts.is_secured then 'secured' end,
        case when cohorts.months_overdue is null then 'fully_performing' end
    ) as tags,
    case
        when cohorts.liquidity is not null then 0
        -- What meets section 45-IB must be replaced when it matures.
        when cohorts.statutory = '45ib' and has_word(treatments.tags, 'required') then 1
        -- A requirement takes a holding from its start, and a pledge from its end.
        else least(
            greatest(coalesce(cohorts.pledged_share, 0) - (1 - treatments.portion_to), 0)
            / (treatments.portion_to - treatments.portion_from),
            1
        )
    end as tied_share
from on_both_bases as slots
inner join {{ ref('slot_treatments') }} as treatments
    on slots.statement = treatments.statement and slots.piece_id = treatments.piece_id
inner join {{ ref('stg_cohorts') }} as cohorts on treatments.cohort_id = cohorts.cohort_id
