with sls as (
    select * from {{ ref('slots') }}
    where statement = 'sls'
),

own_dates as (
    select * from {{ ref('own_dates') }}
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

dated as (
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
        concat_ws(' ', treatments.tags, case when cohorts.is_secured then 'secured' end) as tags,
        case
            -- No contract promises the sale of a share. An open-ended fund must redeem.
            when
                slots.is_contractual and cohorts.family = 'investments' and treatments.part = 'undated'
                and cohorts.head != 'open_fund'
                then never()
            -- Without a date of its own, a payment may come on its bucket's first day, and cash is there at once.
            when slots.due_by is null and (slots.amount < 0 or cohorts.family = 'money') then buckets.starts_on
            else slots.slot_date
        end as falls_on
    from slots
    inner join {{ ref('treatments') }} as treatments
        on slots.statement = treatments.statement and slots.piece_id = treatments.piece_id
    inner join {{ ref('stg_cohorts') }} as cohorts on treatments.cohort_id = cohorts.cohort_id
    inner join {{ ref('stg_buckets') }} as buckets
        on slots.statement = buckets.statement and slots.bucket = buckets.bucket
)

select
    dated.* exclude (netting_set) replace (
        case
            when not dated.is_contractual or dated.netting_set is null then dated.side
            when
                sum(dated.amount) filter (where dated.falls_on <= term_end(run.as_of, rules.horizon))
                    over (partition by dated.is_contractual, dated.netting_set)
                < 0
                then 'outflow'
            else 'inflow'
        end as side
    )
from dated
cross join {{ ref('stg_run') }} as run
cross join {{ ref('lcr_rules') }} as rules
