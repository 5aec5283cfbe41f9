with accounts as (
    select
        coalesce(chart.gl_code, ledger.gl_code) as gl_code,
        coalesce(ledger.name, '') as name,
        coalesce(ledger.balance, 0) as balance,
        chart.head,
        chart.line as named_lines,
        chart.statutory,
        chart.hqla_haircut,
        chart.counterparty_type,
        chart.secured as is_secured,
        coalesce('pool ' || chart.pool, 'account ' || chart.gl_code) as pool,
        coalesce(chart.adjustment, false) as is_adjustment,
        differences.amount as declared_difference,
        differences.reason as difference_reason
    from {{ source('extracts', 'chart') }} as chart
    full join {{ source('extracts', 'trial_balance') }} as ledger on chart.gl_code = ledger.gl_code
    left join {{ source('extracts', 'differences') }} as differences on chart.gl_code = differences.gl_code
)

select
    accounts.* replace (
        case
            when has_word(heads.traits, 'hqla') then coalesce(accounts.hqla_haircut, 0)
            when heads.family = 'investments' then accounts.hqla_haircut
        end as hqla_haircut
    ),
    heads.family,
    case
        when has_word(heads.traits, 'either_side') and sum(accounts.balance) over (partition by accounts.head) > 0
            then 'inflow'
        else heads.side
    end as side,
    has_word(heads.traits, 'needs_dates') as needs_dates
from accounts
left join {{ ref('stg_heads') }} as heads on accounts.head = heads.head
