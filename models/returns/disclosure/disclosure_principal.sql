-- The linter cannot count columns that are matched by name.
-- noqa: disable=AM07
with cohorts as (
    select * from {{ ref('stg_cohorts') }}
    where family != 'off_balance_sheet'
),

slotted as (
    select
        slots.* exclude (amount),
        cohorts.cohort_id,
        case when cohorts.family = 'funding' then cohorts.ledger_amount end as ledger_amount,
        scaled(slots.amount, cohorts.rupees_per_unit) * side_sign(cohorts.side) as rupees,
        sum(rupees) over (partition by cohorts.cohort_id) as whole,
        sum(rupees) over (
            partition by cohorts.cohort_id
            order by slots.piece_id, slots.slot_date, slots.due_by, slots.line rows unbounded preceding
        ) as so_far
    from {{ ref('slots') }} as slots
    inner join {{ ref('slot_pieces') }} as pieces on slots.piece_id = pieces.piece_id
    inner join cohorts on pieces.cohort_id = cohorts.cohort_id
    where slots.statement = 'sls' and slots.basis = 'reported' and slots.flow = 'principal'
),

-- Funding stands at the ledger's amount, as in the other tables, and so net of any discount.
at_ledger_amounts as (
    select
        cohort_id,
        bucket,
        head,
        flow,
        basis,
        piece_id,
        due_after,
        due_by,
        case
            when ledger_amount is null or whole = 0 then rupees
            else slice(ledger_amount, (so_far - rupees) / whole, so_far / whole)
        end as amount
    from slotted
),

-- What the ledger still holds of contracts that have no principal left.
residues as (
    select
        cohorts.cohort_id,
        buckets.bucket,
        cohorts.head,
        cohorts.gl_code,
        cohorts.ledger_amount as amount,
        'As the ledger holds it' as rule
    from cohorts
    cross join {{ ref('stg_buckets') }} as buckets
    anti join slotted on cohorts.cohort_id = slotted.cohort_id
    where
        cohorts.family = 'funding' and cohorts.ledger_amount != 0
        and buckets.statement = 'sls' and buckets.ordinal = 1
)

select * from at_ledger_amounts
union all by name
select * from residues
