select activities.* exclude (valid_from, valid_to)
from {{ source('rulebook', 'plan_lines') }} as activities
inner join {{ ref('stg_run') }} as run on {{ in_force('activities', 'run.as_of') }}
semi join {{ ref('stg_form_lines') }} as form_lines on activities.form = form_lines.form
