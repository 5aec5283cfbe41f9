with flows as (
    select * from {{ ref('slot_companion_amounts') }}
    -- What is in the stock, or pledged, gives no inflow.
    where statement = 'lcr' and (side = 'outflow' or liquidity is null)
),

items as (
    select
        flows.line,
        flows.head,
        flows.flow,
        flows.basis,
        flows.piece_id,
        flows.due_after,
        flows.due_by,
        flows.amount as unweighted,
        scaled(flows.amount, case when flows.side = 'outflow' then rules.outflow_pct else rules.inflow_pct end * 0.01)
            as weighted
    from flows
    cross join {{ ref('stg_lcr_rules') }} as rules
    union all by name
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
