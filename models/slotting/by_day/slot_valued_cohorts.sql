select distinct
    cohort_id,
    as_of,
    yearly_survival,
    exercised,
    yearly_survival < 1 or exercised is not null as has_estimates
from {{ ref('slot_valued_contracts') }}
