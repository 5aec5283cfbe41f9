with recursive form_lines as (
    select
        forms.statement,
        form_lines.*
    from {{ ref('forms') }} as forms
    inner join {{ ref('stg_run') }} as run on forms.regime = run.regime
    inner join {{ ref('form_lines') }} as form_lines on forms.form = form_lines.form
    where forms.statement not in ('sls', 'irs')
),

rollups as (
    select
        statement,
        line as item,
        line,
        parent
    from form_lines
    where role = 'item'
    union all
    select
        rollups.statement,
        rollups.item,
        form_lines.line,
        form_lines.parent
    from rollups
    inner join form_lines on rollups.statement = form_lines.statement and rollups.parent = form_lines.line
)

select
    form_lines.*,
    (
        select list(rollups.item) from rollups
        where rollups.statement = form_lines.statement and rollups.line = form_lines.line
    ) as items
from form_lines
