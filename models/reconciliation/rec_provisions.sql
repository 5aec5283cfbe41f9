with ledger as (
    select
        head,
        string_agg(gl_code, ' + ' order by gl_code) as gl_code,
        sum(balance * side_sign(side)) as amount
    from {{ ref('stg_accounts') }}
    group by head
),

held as (
    select
        head,
        max(abs(amount)) as amount
    from {{ ref('slot_held_by_contract') }}
    group by head
)

select
    heads.head,
    ledger.gl_code,
    money(coalesce(ledger.amount, 0)) as ledger,
    money(coalesce(held.amount, 0)) as by_contract,
    money(case when held.amount > 0 then greatest(held.amount - coalesce(ledger.amount, 0), 0) else 0 end) as excess
from (
    values ('loan_provision'), ('investment_provision'), ('accrued_interest_receivable'), ('accrued_interest_payable')
) as heads (head)
left join ledger on heads.head = ledger.head
left join held on heads.head = held.head
