{{ config(materialized='view') }}

with sources as (
    select
        id,
        gl_code,
        head,
        counterparty,
        coalesce(counterparty_group, counterparty) as lender_name,
        start_date,
        maturity_date,
        ledger_amount as amount,
        scaled(principal, rupees_per_unit) as principal
    from {{ ref('stg_positions') }}
    where family = 'funding'
    union all by name
    select
        gl_code,
        head,
        principal as amount,
        principal
    from {{ ref('stg_cohorts') }}
    where family = 'funding' and origin = 'ledger'
)

select
    sources.*,
    has_word(heads.traits, 'deposit') as is_deposit,
    has_word(heads.traits, 'public_funds') as is_public_funds,
    lower(regexp_replace(sources.lender_name, '[\s\pZ]+', ' ', 'g')) as lender,
    -- Without its start, only a contract with over a year still to run is known to be long.
    coalesce(sources.maturity_date > add_months(coalesce(sources.start_date, run.as_of), 12), false) as is_long,
    sources.head = 'bond'
    and coalesce(sources.maturity_date < add_months(sources.start_date, 12), false) as is_short_ncd
from sources
inner join {{ ref('heads') }} as heads on sources.head = heads.head
cross join {{ ref('stg_run') }} as run
