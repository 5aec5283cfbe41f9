with cohorts as (
    select * from {{ ref('stg_cohorts') }}
),

reported_slots as (
    select
        slots.statement,
        slots.currency,
        slots.amount * cohorts.rupees_per_unit as amount,
        treatments.method = 'follow_npas' or has_word(treatments.tags, 'npa') as is_of_npas,
        treatments.flow = 'principal' and slots.head in ('loan_commitment', 'commitment_repayment') as is_committed
    from {{ ref('slots') }} as slots
    inner join {{ ref('slot_treatments') }} as treatments
        on slots.statement = treatments.statement and slots.piece_id = treatments.piece_id
    inner join cohorts on treatments.cohort_id = cohorts.cohort_id
    where slots.basis = 'reported'
),

totals as (
    select
        statement,
        sum(amount) filter (where is_of_npas and currency = 'INR') as net_npas,
        coalesce(sum(amount) filter (where is_committed and amount > 0), 0) as repaid,
        coalesce(-sum(amount) filter (where is_committed and amount < 0), 0) as lent
    from reported_slots
    where is_of_npas or is_committed
    group by statement
),

-- Paper that bears no interest is repaid at its face value, whatever the ledger has yet to charge.
discounted_pools as (
    select distinct cohorts.pool
    from cohorts
    anti join {{ ref('flow_cohort_amounts') }} as amounts
        on cohorts.cohort_id = amounts.cohort_id and amounts.flow = 'interest' and amounts.part = 'dated'
    where cohorts.origin = 'contracts' and cohorts.family = 'funding' and cohorts.timing = 'dated'
),

discounts as (
    select
        placements.statement,
        string_agg(trim(accounts.gl_code || ' ' || accounts.name), ', ' order by accounts.gl_code) as accounts,
        sum(placements.amount * cohorts.rupees_per_unit) as amount
    from {{ ref('slot_placements') }} as placements
    inner join cohorts on placements.cohort_id = cohorts.cohort_id
    inner join discounted_pools on cohorts.pool = discounted_pools.pool
    inner join {{ ref('stg_accounts') }} as accounts on cohorts.gl_code = accounts.gl_code
    where placements.basis = 'reported' and placements.flow = 'principal' and cohorts.origin = 'adjustment'
    group by placements.statement, cohorts.pool
)

select
    statement,
    format('Provisions and suspense exceed the rupee NPAs by {}: check their heads in the chart.', rupees(-net_npas))
        as message,
    money(-net_npas) as at_stake
from totals
where net_npas < 0
union all
select
    totals.statement,
    format(
        'Loans not yet disbursed repay {} of principal, but only {} of them is shown going out. '
        || 'Give commitment_repayment rows only for what the loan_commitment rows lend.',
        rupees(totals.repaid), rupees(totals.lent)
    ) as message,
    money(totals.repaid - totals.lent) as at_stake
from totals
cross join {{ ref('stg_run') }} as run
where totals.statement = 'sls' and totals.repaid > totals.lent + run.tolerance
union all
select
    discounts.statement,
    format(
        'The adjustment in {} puts paper that bears no interest {} below the face value that will be paid. Give the '
        || 'paper its carrying_amount and unmark the adjustment, or move the account out of the pool, to intangible.',
        discounts.accounts, rupees(discounts.amount)
    ) as message,
    money(discounts.amount) as at_stake
from discounts
cross join {{ ref('stg_run') }} as run
where discounts.amount > run.tolerance
