with contracts as (
    select * from {{ ref('disclosure_contracts') }}
),

ledger_balances as (
    select * from {{ ref('stg_cohorts') }}
    where family = 'funding' and origin != 'contracts'
),

-- Unamortised costs and declared differences belong to a pool's contracts pro rata.
adjustments as (
    select
        pool,
        sum(principal) as amount
    from ledger_balances
    where origin in ('adjustment', 'difference')
    group by pool
),

adjustment_shares as (
    select
        contracts.position_key,
        contracts.pool,
        abs(contracts.ledger_amount) as weight,
        sum(weight) over (partition by contracts.pool order by contracts.position_key) as weight_so_far,
        nullif(sum(weight) over (partition by contracts.pool), 0) as whole,
        adjustments.amount as adjustment
    from contracts
    inner join adjustments on contracts.pool = adjustments.pool
    qualify whole is not null
),

funding as (
    select
        contracts.* exclude (position_key, ledger_amount, pool),
        contracts.ledger_amount + coalesce(
            slice(
                shares.adjustment,
                (shares.weight_so_far - shares.weight) / shares.whole,
                shares.weight_so_far / shares.whole
            ),
            0
        ) as amount
    from contracts
    left join adjustment_shares as shares on contracts.position_key = shares.position_key
    union all by name
    select
        gl_code,
        head,
        principal as amount,
        case when origin = 'ledger' then principal else 0 end as principal
    from ledger_balances
    where origin = 'ledger' or pool not in (select shares.pool from adjustment_shares as shares)
),

heads as (
    select
        head,
        has_word(traits, 'deposit') as is_deposit,
        has_word(traits, 'public_funds') as is_public_funds
    from {{ ref('stg_heads') }}
)

select
    funding.* replace (money(funding.principal) as principal, money(funding.amount) as amount),
    heads.is_deposit,
    heads.is_public_funds,
    -- Without its start, only a contract with over a year still to run is known to be long.
    coalesce(
        funding.maturity_date > add_months(coalesce(funding.start_date, run.as_of), 12), funding.head = 'perpetual_debt'
    ) as is_long,
    funding.head in ('bond', 'debenture')
    and coalesce(funding.maturity_date < add_months(funding.start_date, 12), false) as is_short_ncd
from funding
inner join heads on funding.head = heads.head
cross join {{ ref('stg_run') }} as run
