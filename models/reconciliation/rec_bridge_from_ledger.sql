with cohorts as (
    select * from {{ ref('stg_cohorts') }}
    where family != 'off_balance_sheet'
),

accounts as (
    select * from {{ ref('stg_accounts') }}
    where head is not null
),

spread_over_pools as (
    select
        cohorts.side,
        cohorts.principal,
        case cohorts.origin
            when 'adjustment' then format('Adjustment account {} {}', accounts.gl_code, accounts.name)
            else format('Declared difference on {} {}: {}', accounts.gl_code, accounts.name, accounts.difference_reason)
        end as description
    from cohorts
    inner join accounts on cohorts.gl_code = accounts.gl_code
    where cohorts.origin in ('adjustment', 'difference')
),

items (currency, side, ordinal, item, description, amount) as (
    select
        'INR',
        side,
        10,
        'balance_sheet',
        'Balance sheet, from the trial balance',
        balance * side_sign(side)
    from accounts
    union all
    select
        currency,
        side,
        10,
        'balance_sheet',
        'Contracts in this currency, as the ledger holds them',
        carrying_amount
    from cohorts
    where currency != 'INR'
    union all
    select
        'INR',
        side,
        20,
        'other_currencies',
        'Shown in the ' || currency || ' statement, at the closing rate',
        -ledger_amount
    from cohorts
    where currency != 'INR'
    union all
    select
        'INR',
        side,
        30,
        'not_in_contracts',
        description,
        -principal
    from spread_over_pools
    union all
    select
        'INR',
        side,
        31,
        'spread_over_contracts',
        'The same, spread over their contracts pro rata',
        principal
    from spread_over_pools
    union all
    select
        'INR',
        'inflow',
        32,
        'in_market_value',
        'Of that, what market values already contain',
        -amount
    from {{ ref('slot_booked_gains') }}
    union all
    select
        'INR',
        side,
        40,
        'within_tolerance',
        'Contracts less their accounts, within the tolerance',
        -difference
    from {{ ref('rec_accounts') }}
    -- More than this is in no item, so the bridge then fails too.
    where abs(difference) <= (select run.tolerance from {{ ref('stg_run') }} as run)
    union all
    select
        currency,
        side,
        50,
        'face_value',
        'Face value less carrying amount',
        principal - carrying_amount
    from cohorts
    where origin = 'contracts'
)

select
    currency,
    side,
    ordinal,
    item,
    description,
    money(sum(amount)) as amount
from items
group by all
