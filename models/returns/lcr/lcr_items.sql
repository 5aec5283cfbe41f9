with flows as (
    select
        slots.line,
        slots.head,
        slots.flow,
        slots.basis,
        slots.piece_id,
        slots.due_after,
        slots.due_by,
        slots.amount as unweighted,
        scaled(slots.amount, case when slots.side = 'outflow' then rules.outflow_pct else rules.inflow_pct end * 0.01)
            as weighted
    from {{ ref('slot_companion_amounts') }} as slots
    cross join {{ ref('stg_lcr_rules') }} as rules
    -- What is in the stock, or pledged, gives no inflow.
    where slots.statement = 'lcr' and (slots.side = 'outflow' or slots.liquidity is null)
),

stock as (
    select
        case
            when hqla_haircut >= 50 then 'hqla_50'
            when hqla_haircut >= 15 then 'hqla_15'
            when head = 'cash' then 'hqla_cash'
            when head in ('rbi_balance', 'bank_current_account') then 'hqla_bank_balances'
            when head = 'government_security' then 'hqla_government_securities'
            else 'hqla_0'
        end as line,
        head,
        id,
        gl_code,
        counterparty,
        'Unencumbered, at no more than market value, with a haircut of ' || format('{:g}', hqla_haircut) || '%' as rule,
        unweighted,
        weighted
    from {{ ref('lcr_holdings') }}
),

items as (
    select * from flows
    union all by name
    select * from stock
)

select
    * exclude (unweighted, weighted),
    'unweighted' as bucket,
    money(unweighted) as amount
from items
union all
select
    * exclude (unweighted, weighted),
    'weighted' as bucket,
    money(weighted) as amount
from items
