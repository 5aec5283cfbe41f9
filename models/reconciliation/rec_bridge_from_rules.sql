with pieces as (
    select
        treatments.statement,
        treatments.currency,
        treatments.flow,
        treatments.part,
        treatments.amount,
        treatments.method != 'omit' as is_shown,
        treatments.is_left_out_as_foreign,
        treatments.side as form_side,
        cohorts.side as ledger_side,
        cohorts.head,
        cohorts.family = 'off_balance_sheet' as is_off_balance
    from {{ ref('slot_treatments') }} as treatments
    inner join {{ ref('stg_cohorts') }} as cohorts on treatments.cohort_id = cohorts.cohort_id
),

-- What a side of the form shows, and that side of the balance sheet does not.
added as (
    select
        statement,
        currency,
        form_side as side,
        case
            when flow = 'revaluation' then 'market_value'
            when flow = 'interest' and part = 'dated' then 'future_interest'
            when flow = 'interest' and part = 'overdue' then 'overdue_interest'
            when flow = 'accrued' then 'accrued_by_contract'
            when flow = 'provision' then 'provisions_netted'
            when flow = 'principal' and is_off_balance then 'off_balance_sheet'
            when flow = 'principal' and form_side != ledger_side then 'provisions_netted'
        end as item,
        case when item = 'off_balance_sheet' then head end as head,
        amount
    from pieces
    where is_shown and item is not null
),

-- What a side of the balance sheet holds, and that side of the form does not show.
taken_off as (
    select
        statement,
        currency,
        ledger_side as side,
        case
            when is_left_out_as_foreign then 'foreign_currency'
            when not is_shown then 'accrued_interest'
            when form_side != ledger_side then 'provisions_netted'
        end as item,
        -amount as amount
    from pieces
    where flow = 'principal' and not is_off_balance and item is not null
    union all
    -- What is shown by contract leaves its ledger account.
    select
        statement,
        'INR' as currency,
        case head when 'accrued_interest_receivable' then 'inflow' else 'outflow' end as side,
        case when head like 'accrued%' then 'accrued_by_contract' else 'provisions_netted' end as item,
        -amount as amount
    from {{ ref('slot_held_by_contract') }}
),

items as (
    select * from added
    union all by name
    select * from taken_off
)

select
    items.statement,
    items.currency,
    items.side,
    items.item,
    heads.description as detail,
    money(sum(items.amount * side_sign(items.side))) as amount
from items
left join {{ ref('stg_heads') }} as heads on items.head = heads.head
group by all
