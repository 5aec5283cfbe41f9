select latitudes.* exclude (regime, valid_from, valid_to)
from {{ source('rulebook', 'latitudes') }} as latitudes
inner join {{ ref('stg_run') }} as run on latitudes.regime = run.regime
where {{ in_force('latitudes', 'run.as_of') }}
