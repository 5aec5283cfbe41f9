with forms as (
    select
        forms.form,
        run.as_of
    from {{ source('rulebook', 'forms') }} as forms
    inner join {{ ref('stg_run') }} as run on forms.regime = run.regime
    where {{ in_force('forms', 'run.as_of') }}
)

select
    form,
    cast(row_number() over (partition by form order by file_row) as integer) as ordinal,
    line,
    label,
    role,
    side,
    parent
from {{ source('rulebook', 'form_lines') }} as form_lines
semi join forms on form_lines.form = forms.form and {{ in_force('form_lines', 'forms.as_of') }}
