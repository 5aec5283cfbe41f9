select
    treatments.statement,
    'own_dates' as basis,
    treatments.currency,
    treatments.line,
    buckets.bucket,
    cohorts.head,
    case when treatments.flow in ('interest', 'provision') then treatments.flow else 'principal' end as flow,
    treatments.piece_id,
    treatments.cohort_id,
    flows.due_after,
    flows.due_by,
    flows.due_by as slot_date,
    slice(flows.amount * treatments.direction, treatments.portion_from, treatments.portion_to) as amount,
    treatments.method = 'omit' as is_left_out
from {{ ref('treatments') }} as treatments
inner join {{ ref('stg_cohorts') }} as cohorts on treatments.cohort_id = cohorts.cohort_id
inner join {{ ref('cash_flows') }} as flows on treatments.cohort_id = flows.cohort_id and treatments.flow = flows.flow
inner join {{ ref('stg_buckets') }} as buckets
    on treatments.statement = buckets.statement and flows.due_by between buckets.starts_on and buckets.ends_on
where
    treatments.statement = 'sls' and treatments.part = 'dated' and treatments.flow != 'accrued'
    and cohorts.asset_class = 'standard' and not flows.is_unexercised and flows.amount != 0
    and case treatments.method
        when 'omit' then cohorts.family = 'investments' and treatments.flow = 'interest'
        else cohorts.family in ('funding', 'investments') and treatments.method in ('spread', 'sale')
    end
