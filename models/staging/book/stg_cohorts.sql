with accounts_with_contracts as (
    select distinct gl_code from {{ ref('stg_contract_cohorts') }}
),

accounts as (
    select
        accounts.*,
        count(held.gl_code) over (partition by accounts.pool) > 0 as has_contracts
    from {{ ref('stg_accounts') }} as accounts
    left join accounts_with_contracts as held on accounts.gl_code = held.gl_code
    where accounts.head is not null
),

of_contracts as (
    select
        cohorts.*,
        'contracts' as origin,
        accounts.pool,
        accounts.side
    from {{ ref('stg_contract_cohorts') }} as cohorts
    left join accounts on cohorts.gl_code = accounts.gl_code
),

-- An account whose pool has contracts is slotted from them, and adds only a difference that is declared on it.
balances_without_contracts as (
    select
        *,
        case when is_adjustment then 'adjustment' else 'ledger' end as origin,
        balance * side_sign(side) as principal
    from accounts
    where is_adjustment or not has_contracts
    union all
    select
        *,
        'difference' as origin,
        declared_difference as principal
    from accounts
    where has_contracts
),

of_accounts as (
    select
        hash(origin, gl_code) as cohort_id,
        origin,
        gl_code,
        pool,
        head,
        side,
        named_lines,
        statutory,
        principal,
        is_secured and side = 'outflow' as is_secured,
        case when run.has_portal_rows and family = 'funding' then lender_type(counterparty_type) end as lender_type,
        case when origin = 'ledger' and principal > 0 and family in ('money', 'investments') then hqla_haircut end
            as hqla_haircut
    from balances_without_contracts
    cross join {{ ref('stg_run') }} as run
    where principal != 0
),

cohorts as (
    select * from of_contracts
    union all by name
    select
        *,
        case when hqla_haircut < 100 then 'hqla' end as liquidity,
        'INR' as currency,
        1 as rupees_per_unit,
        'undated' as timing,
        'standard' as asset_class
    from of_accounts
)

select
    cohorts.* replace (coalesce(cohorts.side, heads.side) as side),
    heads.family,
    heads.traits,
    concat_ws(
        ' ', cohorts.head, heads.family, coalesce(cohorts.side, heads.side), cohorts.asset_class,
        case when cohorts.asset_class != 'standard' then 'npa' end,
        case when cohorts.origin in ('adjustment', 'difference') then 'adjustment' end,
        case when cohorts.is_floating then 'floating' when cohorts.reprices_by is not null then 'withdrawable' end,
        case when cohorts.has_option then 'option' end,
        case when cohorts.sold_on is not null then 'trading' end,
        case when coalesce(cohorts.is_listed, has_word(heads.traits, 'listed')) then 'listed' end,
        case when cohorts.is_current then 'current' end,
        case when cohorts.is_over_7_years_old then 'over_7_years_old' end,
        case cohorts.instrument
            when 'option' then 'rate_option' when 'other' then 'other_derivative' else cohorts.instrument
        end
    ) as tags
from cohorts
inner join {{ ref('stg_heads') }} as heads on cohorts.head = heads.head
