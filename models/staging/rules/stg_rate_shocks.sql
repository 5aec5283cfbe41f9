select shocks.* exclude (valid_from, valid_to)
from {{ source('rulebook', 'rate_shocks') }} as shocks
inner join {{ ref('stg_run') }} as run on {{ in_force('shocks', 'run.as_of') }}
