-- The linter cannot count columns that are matched by name.
-- noqa: disable=AM07
with run as (
    select
        run.*,
        (sheet.assets - sheet.equity) * run.significant_pct / 100 as threshold
    from {{ ref('stg_run') }} as run
    cross join {{ ref('stg_balance_sheet') }} as sheet
),

funding as (
    select * from {{ ref('disclosure_funding') }}
),

significant as (
    select lender from funding
    group by lender
    having sum(amount) > (select run.threshold from run)
),

largest as (
    select
        lender,
        is_deposit
    from funding
    where lender is not null
    group by lender, is_deposit
    qualify
        row_number() over (partition by is_deposit order by sum(amount) desc, lender)
        <= case when is_deposit then 20 else 10 end
),

instruments as (
    select head from funding
    group by head
    having sum(amount) > (select run.threshold from run)
),

listed as (
    select
        'significant_counterparties' as line,
        funding.*
    from funding
    semi join significant on funding.lender = significant.lender
    union all
    select
        case when funding.is_deposit then 'top_20_deposits' else 'top_10_borrowings' end as line,
        funding.*
    from funding
    semi join largest on funding.lender = largest.lender and funding.is_deposit = largest.is_deposit
    union all
    select
        'commercial_papers' as line,
        *
    from funding
    where head = 'commercial_paper'
    union all
    select
        'short_ncds' as line,
        *
    from funding
    where is_short_ncd
    union all
    select
        'other_short_term_liabilities' as line,
        * replace (-principal as amount)
    from funding
    where is_short_ncd
),

principal_slots as (
    select
        slots.*,
        cohorts.cohort_id,
        cohorts.ledger_amount,
        cohorts.family,
        cohorts.traits,
        cohorts.side,
        cohorts.is_foreign,
        scaled(slots.amount, cohorts.rupees_per_unit) * side_sign(cohorts.side) as rupees
    from {{ ref('slots') }} as slots
    inner join {{ ref('slot_pieces') }} as pieces on slots.piece_id = pieces.piece_id
    inner join {{ ref('stg_cohorts') }} as cohorts on pieces.cohort_id = cohorts.cohort_id
    where
        slots.statement = 'sls' and slots.basis = 'reported' and slots.flow = 'principal'
        and cohorts.family != 'off_balance_sheet'
),

running as (
    select
        *,
        sum(rupees) over (partition by cohort_id) as whole,
        sum(rupees) over (
            partition by cohort_id order by piece_id, slot_date, due_by, line rows unbounded preceding
        ) as so_far
    from principal_slots
),

-- Funding stands at the ledger's amount, as in the other tables, and so net of any discount.
principal as (
    select
        running.* replace (
            case
                when running.family = 'funding' and running.ledger_amount is not null and running.whole != 0
                    then slice(
                        running.ledger_amount,
                        (running.so_far - running.rupees) / running.whole,
                        running.so_far / running.whole
                    )
                else running.rupees
            end as rupees
        )
    from running
    union all by name
    -- What the ledger still holds of contracts that have no principal left.
    select
        cohorts.head,
        cohorts.gl_code,
        cohorts.family,
        cohorts.traits,
        cohorts.side,
        cohorts.is_foreign,
        buckets.bucket,
        cohorts.ledger_amount as rupees,
        'As the ledger holds it' as rule
    from {{ ref('stg_cohorts') }} as cohorts
    inner join {{ ref('stg_buckets') }} as buckets on buckets.statement = 'sls' and buckets.ordinal = 1
    anti join running on cohorts.cohort_id = running.cohort_id
    where cohorts.family = 'funding' and cohorts.ledger_amount != 0
)

select
    line,
    'amount' as bucket,
    money(amount) as amount,
    id,
    gl_code,
    counterparty,
    head,
    lender,
    is_deposit,
    'As the ledger holds it' as rule
from listed
union all by name
select
    'instrument_' || head as line,
    'amount' as bucket,
    money(sum(amount)) as amount,
    gl_code,
    head,
    'As the ledger holds it' as rule
from funding
where head in (select instruments.head from instruments)
group by all
union all by name
select
    shown.line,
    shown.bucket,
    money(principal.rupees) as amount,
    principal.head,
    principal.flow,
    principal.basis,
    principal.piece_id,
    principal.due_after,
    principal.due_by,
    principal.gl_code,
    principal.rule
from principal
cross join
    lateral (
        values
        (case
            when has_word(principal.traits, 'deposit') then 'maturing_deposits'
            when principal.family = 'funding' then 'maturing_borrowings'
            when principal.family in ('advances', 'investments') then 'maturing_' || principal.family
        end, principal.bucket),
        (case
            when principal.is_foreign and principal.side = 'inflow' then 'maturing_foreign_assets'
            when principal.is_foreign then 'maturing_foreign_liabilities'
        end, principal.bucket)
    ) as shown (line, bucket)
where shown.line is not null
union all by name
select
    'other_short_term_liabilities' as line,
    'amount' as bucket,
    -slots.amount as amount,
    slots.head,
    slots.flow,
    slots.basis,
    slots.piece_id,
    slots.due_after,
    slots.due_by
from {{ ref('slot_liquidity') }} as slots
inner join {{ ref('stg_heads') }} as heads on slots.head = heads.head
cross join run
where
    slots.is_contractual and slots.flow = 'principal' and heads.side = 'outflow' and slots.family != 'off_balance_sheet'
    and slots.head not in ('commercial_paper', 'accrued_interest_payable')
    and slots.falls_on <= term_end(run.as_of, '1y')
union all by name
select
    'other_short_term_liabilities' as line,
    'amount' as bucket,
    -balance as amount,
    gl_code,
    head,
    'As the ledger holds it' as rule
from {{ ref('stg_accounts') }}
where head = 'accrued_interest_payable'
