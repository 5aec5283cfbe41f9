select rules.* exclude (regime, valid_from, valid_to)
from {{ source('rulebook', 'slotting_rules') }} as rules
inner join {{ ref('stg_run') }} as run on rules.regime = run.regime
where {{ in_force('rules', 'run.as_of') }}
