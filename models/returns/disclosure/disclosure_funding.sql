{{ config(materialized='view') }}

with cohorts as (
    select * from {{ ref('stg_cohorts') }}
    where family = 'funding'
),

contracts as (
    select
        positions.position_key,
        positions.id,
        positions.gl_code,
        positions.head,
        positions.counterparty,
        positions.counterparty_group,
        positions.start_date,
        positions.maturity_date,
        positions.ledger_amount,
        scaled(positions.principal, positions.rupees_per_unit) as principal,
        accounts.pool
    from {{ ref('stg_positions') }} as positions
    inner join {{ ref('stg_accounts') }} as accounts on positions.gl_code = accounts.gl_code
    where positions.family = 'funding'
),

-- Unamortised costs and declared differences belong to a pool's contracts pro rata.
followers as (
    select
        pool,
        sum(principal) as amount
    from cohorts
    where origin in ('adjustment', 'difference')
    group by pool
),

running as (
    select
        contracts.position_key,
        contracts.pool,
        followers.amount,
        abs(contracts.ledger_amount) as weight,
        sum(weight) over (partition by contracts.pool order by contracts.position_key) as weight_so_far,
        nullif(sum(weight) over (partition by contracts.pool), 0) as whole
    from contracts
    inner join followers on contracts.pool = followers.pool
),

-- A group that is named on any of a counterparty's rows holds for them all.
lender_groups as (
    select
        {{ plain_name('counterparty') }} as counterparty_name,
        min({{ plain_name('counterparty_group') }}) as group_name
    from contracts
    where counterparty_group is not null
    group by all
),

sources as (
    select
        contracts.* exclude (position_key, counterparty_group, ledger_amount, pool),
        coalesce(
            {{ plain_name('contracts.counterparty_group') }},
            lender_groups.group_name,
            {{ plain_name('contracts.counterparty') }}
        ) as lender,
        contracts.ledger_amount + coalesce(
            slice(
                running.amount,
                (running.weight_so_far - running.weight) / running.whole,
                running.weight_so_far / running.whole
            ),
            0
        ) as amount
    from contracts
    left join running on contracts.position_key = running.position_key
    left join lender_groups on {{ plain_name('contracts.counterparty') }} = lender_groups.counterparty_name
    union all by name
    select
        gl_code,
        head,
        principal as amount,
        case when origin = 'ledger' then principal else 0 end as principal
    from cohorts
    where
        origin = 'ledger' or (origin != 'contracts' and pool not in (
            select running.pool from running
            where running.whole is not null
        ))
)

select
    sources.*,
    has_word(heads.traits, 'deposit') as is_deposit,
    has_word(heads.traits, 'public_funds') as is_public_funds,
    -- Without its start, only a contract with over a year still to run is known to be long.
    coalesce(sources.maturity_date > add_months(coalesce(sources.start_date, run.as_of), 12), false) as is_long,
    sources.head = 'bond'
    and coalesce(sources.maturity_date < add_months(sources.start_date, 12), false) as is_short_ncd
from sources
inner join {{ ref('stg_heads') }} as heads on sources.head = heads.head
cross join {{ ref('stg_run') }} as run
