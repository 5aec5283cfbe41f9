select limits.* exclude (regime, valid_from, valid_to)
from {{ source('rulebook', 'regulatory_limits') }} as limits
inner join {{ ref('stg_run') }} as run on limits.regime = run.regime
where {{ in_force('limits', 'run.as_of') }}
