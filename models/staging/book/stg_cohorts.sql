with accounts as (
    select * from {{ ref('stg_accounts') }}
    where head is not null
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

ledger_balances as (
    select
        *,
        case when is_adjustment then 'adjustment' else 'ledger' end as origin,
        balance * side_sign(side) as principal
    from accounts
    where
        is_adjustment or pool not in (
            select held.pool from of_contracts as held
            where held.pool is not null
        )
    union all by name
    select
        accounts.*,
        'difference' as origin,
        declared_difference as principal
    from accounts
    where accounts.pool in (select held.pool from of_contracts as held)
),

everything as (
    select * from of_contracts
    union all by name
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
        case when origin = 'ledger' and principal > 0 and family in ('money', 'investments') then hqla_haircut end
            as hqla_haircut,
        case
            when
                origin = 'ledger'
                and principal > 0
                and family in ('money', 'investments')
                and ledger_balances.hqla_haircut < 100
                then 'hqla'
        end as liquidity,
        'INR' as currency,
        1 as rupees_per_unit,
        'undated' as timing,
        'standard' as asset_class
    from ledger_balances
    where principal != 0
)

select
    everything.* replace (coalesce(everything.side, heads.side) as side),
    heads.family,
    heads.traits,
    concat_ws(
        ' ', everything.head, heads.family, coalesce(everything.side, heads.side), everything.asset_class,
        case when everything.asset_class != 'standard' then 'npa' end,
        case when everything.origin in ('adjustment', 'difference') then 'adjustment' end,
        case
            when everything.is_floating then 'floating' when everything.reprices_by is not null then 'withdrawable'
        end,
        case when everything.has_option then 'option' end,
        case when everything.sold_on is not null then 'trading' end,
        case when coalesce(everything.is_listed, has_word(heads.traits, 'listed')) then 'listed' end,
        case when everything.is_current then 'current' end,
        case when everything.is_over_7_years_old then 'over_7_years_old' end,
        case everything.instrument
            when 'option' then 'rate_option' when 'other' then 'other_derivative' else everything.instrument
        end
    ) as tags
from everything
inner join {{ ref('stg_heads') }} as heads on everything.head = heads.head
