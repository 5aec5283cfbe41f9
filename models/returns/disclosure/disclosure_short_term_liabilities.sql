-- The linter cannot count columns that are matched by name.
-- noqa: disable=AM07
with paper as (
    select
        case when is_short_ncd then 'short_ncds' else 'commercial_papers' end as line,
        id,
        gl_code,
        counterparty,
        head,
        amount,
        principal,
        is_short_ncd,
        'As the ledger holds it' as rule
    from {{ ref('disclosure_funding') }}
    where head = 'commercial_paper' or is_short_ncd
),

due_within_a_year as (
    select
        slots.head,
        slots.flow,
        slots.basis,
        slots.piece_id,
        slots.due_after,
        slots.due_by,
        -slots.amount as amount
    from {{ ref('slot_liquidity') }} as slots
    inner join {{ ref('stg_heads') }} as heads on slots.head = heads.head
    cross join {{ ref('stg_run') }} as run
    where
        slots.is_contractual and slots.flow = 'principal' and slots.falls_on <= term_end(run.as_of, '1y')
        and heads.side = 'outflow' and slots.family != 'off_balance_sheet'
        and slots.head not in ('commercial_paper', 'accrued_interest_payable')
),

accrued_interest as (
    select
        gl_code,
        head,
        -balance as amount,
        'As the ledger holds it' as rule
    from {{ ref('stg_accounts') }}
    where head = 'accrued_interest_payable'
),

-- Short debentures fall due within the year too, but have a line of their own.
less_short_ncds as (
    select * exclude (line, principal, is_short_ncd) replace (-principal as amount) from paper
    where is_short_ncd
),

other_liabilities as (
    select * from due_within_a_year
    union all by name
    select * from accrued_interest
    union all by name
    select * from less_short_ncds
)

select * exclude (principal, is_short_ncd) from paper
union all by name
select
    *,
    'other_short_term_liabilities' as line
from other_liabilities
