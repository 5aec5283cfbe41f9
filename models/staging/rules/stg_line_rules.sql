select rules.* exclude (valid_from, valid_to)
from {{ source('rulebook', 'line_rules') }} as rules
inner join {{ ref('stg_run') }} as run on {{ in_force('rules', 'run.as_of') }}
semi join {{ ref('stg_form_lines') }} as form_lines on rules.form = form_lines.form
