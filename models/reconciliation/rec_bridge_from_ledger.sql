with cohorts as not materialized (
    select * from {{ ref('stg_cohorts') }}
    where family != 'off_balance_sheet'
),

spread_over_pools as (
    select
        cohorts.side,
        cohorts.principal,
        case cohorts.origin
            when 'adjustment' then format('Adjustment account {} {}', accounts.gl_code, accounts.name)
            else format('Declared difference on {} {}: {}', accounts.gl_code, accounts.name, accounts.difference_reason)
        end as detail
    from cohorts
    inner join {{ ref('stg_accounts') }} as accounts on cohorts.gl_code = accounts.gl_code
    where cohorts.origin in ('adjustment', 'difference')
),

-- More than the tolerance is in no item, so the bridge then fails too.
tolerated as (
    select accounts.* from {{ ref('rec_accounts') }} as accounts
    inner join {{ ref('stg_run') }} as run on abs(accounts.difference) <= run.tolerance
),

-- Each item is a line, so that they read as a table.
-- noqa: disable=LT09
items (currency, side, item, detail, amount) as (
    select 'INR', side, 'balance_sheet', null, balance * side_sign(side)
    from {{ ref('stg_accounts') }}
    where head is not null
    union all
    select currency, side, 'balance_sheet', null, carrying_amount
    from cohorts
    where currency != 'INR'
    union all
    select 'INR', side, 'other_currencies', currency, -ledger_amount
    from cohorts
    where currency != 'INR'
    union all
    select 'INR', side, 'not_in_contracts', detail, -principal
    from spread_over_pools
    union all
    select 'INR', side, 'spread_over_contracts', null, principal
    from spread_over_pools
    union all
    select 'INR', 'inflow', 'in_market_value', null, -amount
    from {{ ref('slot_booked_gains') }}
    union all
    select 'INR', side, 'within_tolerance', null, -difference
    from tolerated
    union all
    select currency, side, 'face_value', null, principal - carrying_amount
    from cohorts
    where origin = 'contracts'
)

select
    currency,
    side,
    item,
    detail,
    money(sum(amount)) as amount
from items
group by all
