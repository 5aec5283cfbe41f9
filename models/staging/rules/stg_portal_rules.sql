select
    forms.statement,
    rules.priority,
    rules.line,
    rules.heads,
    rules.tags,
    rules.code,
    rules.needs
from {{ source('rulebook', 'portal_rules') }} as rules
inner join {{ ref('stg_forms') }} as forms on rules.form = forms.form and forms.currency = 'INR'
inner join {{ ref('stg_run') }} as run on {{ in_force('rules', 'run.as_of') }}
union all by name
-- A line that the portal does not split needs no rule.
select
    statement,
    0 as priority,
    line,
    code
from {{ ref('stg_portal_rows') }}
where role = 'item' and line is not null
