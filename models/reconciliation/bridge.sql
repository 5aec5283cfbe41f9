with items as (
    select
        forms.statement,
        ledger.*
    from {{ ref('bridge_from_ledger') }} as ledger
    inner join {{ ref('stg_forms') }} as forms on ledger.currency = forms.currency
    union all by name
    select * from {{ ref('bridge_from_rules') }}
)

select * from items
where amount != 0 or item = 'balance_sheet'
