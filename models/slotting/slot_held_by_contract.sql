select
    treatments.statement,
    treatments.held_in as head,
    sum(scaled(treatments.amount, cohorts.rupees_per_unit)) as amount
from {{ ref('slot_treatments') }} as treatments
inner join {{ ref('stg_cohorts') }} as cohorts on treatments.cohort_id = cohorts.cohort_id
where treatments.held_in is not null and treatments.method != 'omit'
group by all
