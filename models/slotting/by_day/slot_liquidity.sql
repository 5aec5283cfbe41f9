with sls as (
    select * from {{ ref('slots') }}
    where statement = 'sls'
),

own_dates as (
    select * from {{ ref('slot_own_dates') }}
),

slots as (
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
),

described as (
    select
        slots.* exclude (statement, amount),
        cohorts.family,
        cohorts.traits,
        cohorts.cohort_id,
        cohorts.named_lines,
        cohorts.liquidity,
        cohorts.asset_class,
        cohorts.netting_set,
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
        end as tied_share,
        buckets.starts_on,
        slots.is_contractual and unpromised.piece_id is not null as is_unpromised
    from slots
    inner join {{ ref('slot_treatments') }} as treatments
        on slots.statement = treatments.statement and slots.piece_id = treatments.piece_id
    inner join {{ ref('stg_cohorts') }} as cohorts on treatments.cohort_id = cohorts.cohort_id
    inner join {{ ref('stg_buckets') }} as buckets
        on slots.statement = buckets.statement and slots.bucket = buckets.bucket
    left join {{ ref('slot_unpromised_pieces') }} as unpromised on slots.piece_id = unpromised.piece_id
),

dated as (
    select
        described.* exclude (starts_on, is_unpromised),
        term_end(run.as_of, rules.horizon) as horizon_end,
        case
            when described.is_unpromised then never()
            when described.due_by is not null or (described.amount >= 0 and described.family != 'money')
                then described.slot_date
            -- After a short February the second month starts within the 30 days. What is put in it stays outside them.
            when described.is_contractual and described.slot_date > greatest(horizon_end, term_end(run.as_of, '1m'))
                then greatest(described.starts_on, horizon_end + 1)
            -- Without a date of its own, a payment may come on its bucket's first day, and cash is there at once.
            else described.starts_on
        end as falls_on
    from described
    cross join {{ ref('stg_run') }} as run
    cross join {{ ref('stg_lcr_rules') }} as rules
),

tied_and_free as (
    select
        dated.* exclude (tied_share) replace (
            slice(dated.amount, shares.share_from, shares.share_to) as amount, shares.liquidity as liquidity
        )
    from dated
    cross join
        lateral (
            values (0, dated.tied_share, 'encumbered'), (dated.tied_share, 1, dated.liquidity)
        ) as shares (share_from, share_to, liquidity)
    where shares.share_to > shares.share_from
)

select
    * exclude (netting_set, horizon_end) replace (
        case
            when not is_contractual or netting_set is null then side
            when sum(amount) filter (where falls_on <= horizon_end) over (partition by is_contractual, netting_set) < 0
                then 'outflow'
            else 'inflow'
        end as side
    )
from tied_and_free
