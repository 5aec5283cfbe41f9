select rules.* exclude (valid_from, valid_to)
from {{ source('rulebook', 'lcr_rules') }} as rules
inner join {{ ref('stg_run') }} as run on {{ in_force('rules', 'run.as_of') }}
