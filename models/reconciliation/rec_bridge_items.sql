with wordings (ordinal, item, wording) as (
    values
    (10, 'balance_sheet', 'Balance sheet, from the trial balance'),
    (20, 'other_currencies', 'Shown in the {} statement, at the closing rate'),
    (30, 'not_in_contracts', '{}'),
    (31, 'spread_over_contracts', 'The same, spread over their contracts pro rata'),
    (32, 'in_market_value', 'Of that, what market values already contain'),
    (40, 'within_tolerance', 'Contracts less their accounts, within the tolerance'),
    (50, 'face_value', 'Face value less carrying amount'),
    (58, 'foreign_currency', 'Items in foreign currency, which this statement leaves out'),
    (60, 'market_value', 'Market value less face value'),
    (70, 'future_interest', 'Interest still to fall due'),
    (71, 'overdue_interest', 'Overdue interest on standard contracts'),
    (72, 'interest_after_sale', 'Coupons after the trading book is sold'),
    (73, 'interest_by_behaviour', 'Interest changed by behavioural estimates'),
    (80, 'accrued_interest', 'Accrued interest, which the projected interest contains'),
    (81, 'accrued_by_contract', 'Accrued interest moved between currencies'),
    (90, 'provisions_netted', 'Provisions and suspense netted from assets'),
    (100, 'off_balance_sheet', 'Off the balance sheet: {}'),
    (101, 'not_expected', 'Not expected to be called: {}'),
    (102, 'recoveries', 'Recoveries of what devolves')
),

forms as (
    select
        statement,
        currency,
        count(*) over (partition by statement) = 1 as is_in_rupees_only
    from {{ ref('stg_forms') }}
),

items as (
    select
        forms.statement,
        forms.is_in_rupees_only,
        ledger.*
    from {{ ref('rec_bridge_from_ledger') }} as ledger
    inner join forms on ledger.currency = forms.currency
    union all by name
    select * from {{ ref('rec_bridge_from_rules') }}
    union all by name
    select * from {{ ref('rec_bridge_from_estimates') }}
)

select
    items.statement,
    items.currency,
    items.side,
    wordings.ordinal,
    items.item,
    case
        when items.item = 'balance_sheet' and items.currency != 'INR'
            then 'Contracts in this currency, as the ledger holds them'
        when items.item = 'other_currencies' and items.is_in_rupees_only
            then format('Left out, being in {}, at the closing rate', items.detail)
        else replace(wordings.wording, '{}', coalesce(items.detail, ''))
    end as description,
    items.amount
from items
inner join wordings on items.item = wordings.item
where items.amount != 0 or items.item = 'balance_sheet'
