with deposits as (
    select coalesce(sum(principal), 0) > 0 as are_held
    from {{ ref('stg_cohorts') }}
    where has_word(traits, 'lock_in')
)

select
    case
        when run.core_investment_company then false
        when run.takes_deposits then true
        when run.layer is null and run.assets_crore is null then null
        when run.takes_deposits is null and deposits.are_held then true
        when run.assets_crore is not null then run.assets_crore >= rules.binds_from_crore
        when run.layer = 'base' then false
    end as is_bound,
    deposits.are_held as holds_deposits,
    not run.core_investment_company and sheet.assets / 10000000 >= rules.binds_from_crore as is_large
from {{ ref('stg_run') }} as run
cross join {{ ref('stg_lcr_rules') }} as rules
cross join {{ ref('stg_balance_sheet') }} as sheet
cross join deposits
