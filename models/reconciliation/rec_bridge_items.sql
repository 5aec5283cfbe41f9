with items as (
    select
        forms.statement,
        ledger.* replace (
            case
                when
                    ledger.item = 'other_currencies' and not exists (
                        select 1 from {{ ref('stg_forms') }} as others
                        where others.statement = forms.statement and others.currency != 'INR'
                    )
                    then regexp_replace(ledger.description, 'Shown in the (\w+) statement', 'Left out, being in \1')
                else ledger.description
            end as description
        )
    from {{ ref('rec_bridge_from_ledger') }} as ledger
    inner join {{ ref('stg_forms') }} as forms on ledger.currency = forms.currency
    union all by name
    select * from {{ ref('rec_bridge_from_rules') }}
)

select * from items
where amount != 0 or item = 'balance_sheet'
