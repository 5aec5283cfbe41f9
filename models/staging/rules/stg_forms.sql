with currencies as (
    select currency from {{ ref('stg_cohorts') }}
    union distinct
    select 'INR' as currency
)

select
    currencies.currency,
    forms.statement,
    forms.form,
    forms.title,
    forms.citation,
    forms.note
from {{ ref('forms') }} as forms
inner join {{ ref('stg_run') }} as run on forms.regime = run.regime
inner join currencies on forms.is_foreign = (currencies.currency != 'INR' and run.has_currency_statements)
where
    forms.statement in ('sls', 'irs')
    and (currencies.currency = 'INR' or forms.statement not in (
        select rules.statement from {{ ref('stg_rules') }} as rules
        where rules.tags = 'foreign' and rules.method = 'omit'
    ))
