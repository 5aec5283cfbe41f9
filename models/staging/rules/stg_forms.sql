with forms as (
    select
        forms.*,
        run.has_currency_statements
    from {{ source('rulebook', 'forms') }} as forms
    inner join {{ ref('stg_run') }} as run on forms.regime = run.regime
    where forms.statement in ('sls', 'irs') and {{ in_force('forms', 'run.as_of') }}
),

currencies as (
    select currency from {{ ref('stg_cohorts') }}
    union distinct
    select 'INR' as currency
),

rupee_only_statements as (
    select statement from {{ ref('stg_rules') }}
    where tags = 'foreign' and method = 'omit'
)

select
    currencies.currency,
    forms.statement,
    forms.form,
    forms.title,
    forms.citation,
    forms.note
from forms
inner join currencies on forms.is_foreign = (currencies.currency != 'INR' and forms.has_currency_statements)
where currencies.currency = 'INR' or forms.statement not in (select statement from rupee_only_statements)
