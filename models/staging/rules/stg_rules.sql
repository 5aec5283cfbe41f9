select rules.* exclude (regime)
from {{ ref('slotting_rules') }} as rules
inner join {{ ref('stg_run') }} as run on rules.regime = run.regime
