select
    slots.* exclude (statement, amount),
    cohorts.family,
    cohorts.traits,
    cohorts.cohort_id,
    cohorts.named_lines,
    cohorts.liquidity,
    cohorts.asset_class,
    scaled(slots.amount, cohorts.rupees_per_unit) as amount,
    -- An overdrawn account with a bank is owed, though the SLS shows it among the inflows.
    case
        when treatments.side = 'inflow' and cohorts.principal < 0 and treatments.flow = 'principal' then 'outflow'
        else treatments.side
    end as side,
    concat_ws(' ', treatments.tags, case when cohorts.is_secured then 'secured' end) as tags,
    -- Without a date of its own, a payment may come on its bucket's first day, and cash is there at once.
    case
        when slots.due_by is null and (slots.amount < 0 or cohorts.family = 'money') then buckets.starts_on
        else slots.slot_date
    end as falls_on
from {{ ref('slots') }} as slots
inner join {{ ref('treatments') }} as treatments
    on slots.statement = treatments.statement and slots.piece_id = treatments.piece_id
inner join {{ ref('stg_cohorts') }} as cohorts on treatments.cohort_id = cohorts.cohort_id
inner join {{ ref('stg_buckets') }} as buckets on slots.statement = buckets.statement and slots.bucket = buckets.bucket
where slots.statement = 'sls' and slots.basis = 'reported'
