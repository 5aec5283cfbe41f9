with recursive form_lines as (
    select
        forms.statement,
        form_lines.*
    from {{ source('rulebook', 'forms') }} as forms
    inner join {{ ref('stg_run') }} as run on forms.regime = run.regime
    inner join {{ ref('stg_form_lines') }} as form_lines on forms.form = form_lines.form
    where forms.statement not in ('sls', 'irs') and {{ in_force('forms', 'run.as_of') }}
),

-- Each item with itself, and with every sum above it.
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
),

line_items as (
    select
        statement,
        line,
        list(item order by item) as items
    from rollups
    group by all
)

select
    form_lines.*,
    line_items.items
from form_lines
left join line_items on form_lines.statement = line_items.statement and form_lines.line = line_items.line
