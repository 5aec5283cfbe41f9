with recursive portal_rows as (
    select
        forms.statement,
        portal_rows.* exclude (form, valid_from, valid_to)
    from {{ source('rulebook', 'portal_rows') }} as portal_rows
    inner join {{ ref('stg_forms') }} as forms on portal_rows.form = forms.form and forms.currency = 'INR'
    inner join {{ ref('stg_run') }} as run on {{ in_force('portal_rows', 'run.as_of') }}
),

rows_from_the_top as (
    select
        *,
        [code] as counts_in
    from portal_rows
    where parent is null
    union all
    select
        portal_rows.*,
        list_prepend(portal_rows.code, parents.counts_in) as counts_in
    from portal_rows
    inner join rows_from_the_top as parents
        on portal_rows.statement = parents.statement and portal_rows.parent = parents.code
)

select
    statement,
    code,
    file_row as ordinal,
    label,
    role,
    side,
    line,
    counts_in
from rows_from_the_top
