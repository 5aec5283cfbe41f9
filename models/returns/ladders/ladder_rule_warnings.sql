with run as (
    select * from {{ ref('stg_run') }}
),

estimates as (
    select * from {{ ref('stg_estimates') }}
),

placed as (
    select
        placements.*,
        cohorts.head,
        cohorts.family,
        cohorts.traits,
        cohorts.origin,
        cohorts.gl_code,
        cohorts.pool,
        cohorts.size_ceiling,
        placements.amount * cohorts.rupees_per_unit as rupee_amount
    from {{ ref('slot_placements') }} as placements
    inner join {{ ref('stg_cohorts') }} as cohorts on placements.cohort_id = cohorts.cohort_id
    where placements.basis = 'reported' and placements.flow = 'principal'
),

shortfalls as (
    select
        *,
        case when statutory = '45ib' then 'section 45-IB' else upper(statutory) end as name,
        required - (held - pledged) as shortfall
    from {{ ref('slot_statutory_holdings') }}
),

unmarked_reserves as (
    select sum(placed.rupee_amount) as amount
    from placed
    where
        placed.statement = 'sls' and placed.head in ('rbi_balance', 'government_security')
        and exists (
            select 1 from {{ ref('stg_rules') }} as rules
            where rules.method = 'statutory'
        )
        and exists (
            select 1 from placed as funding
            where has_word(funding.traits, 'deposit')
        )
        and not exists (select 1 from shortfalls)
),

commitments as (
    select
        coalesce(sum(slots.amount * cohorts.rupees_per_unit) filter (where slots.amount > 0), 0) as repaid,
        coalesce(-sum(slots.amount * cohorts.rupees_per_unit) filter (where slots.amount < 0), 0) as lent
    from {{ ref('slots') }} as slots
    inner join {{ ref('slot_pieces') }} as pieces on slots.piece_id = pieces.piece_id
    inner join {{ ref('stg_cohorts') }} as cohorts on pieces.cohort_id = cohorts.cohort_id
    where
        slots.statement = 'sls' and slots.basis = 'reported' and pieces.flow = 'principal'
        and slots.head in ('loan_commitment', 'commitment_repayment')
),

-- Paper that bears no interest is repaid at its face value, whatever the ledger has yet to charge.
discounted_pools as (
    select distinct cohorts.pool
    from {{ ref('stg_cohorts') }} as cohorts
    where
        cohorts.origin = 'contracts' and cohorts.family = 'funding' and cohorts.timing = 'dated'
        and cohorts.cohort_id not in (
            select amounts.cohort_id from {{ ref('flow_cohort_amounts') }} as amounts
            where amounts.flow = 'interest' and amounts.part = 'dated'
        )
),

discounts as (
    select
        placed.statement,
        string_agg(trim(accounts.gl_code || ' ' || accounts.name), ', ' order by accounts.gl_code) as accounts,
        sum(placed.rupee_amount) as amount
    from placed
    inner join discounted_pools on placed.pool = discounted_pools.pool
    inner join {{ ref('stg_accounts') }} as accounts on placed.gl_code = accounts.gl_code
    where placed.origin = 'adjustment'
    group by placed.statement, placed.pool
)

select
    overrides.statement,
    format(
        'The assumption for {} moves {} of {} away from where it is fixed by {}. RBI accepts that only on a study of '
        || 'past data, approved by the ALCO or the board ({}). Without one, remove the assumption.',
        estimates.subject, rupees(overrides.amount), overrides.head, overrides.citation, run.estimates_citation
    ) as message,
    overrides.amount as at_stake
from {{ ref('ladder_overrides') }} as overrides
inner join estimates on overrides.estimate_id = estimates.estimate_id
cross join run
union all
select
    placed.statement,
    format(
        'The assumption for {} covers {} of deposits over {}. These are wholesale, and their dates are fixed by {}, '
        || 'which allows no higher ceiling. Lower up_to, or remove it.',
        estimates.subject, rupees(abs(sum(placed.rupee_amount))), rupees(run.wholesale_above), run.wholesale_citation
    ) as message,
    money(abs(sum(placed.rupee_amount))) as at_stake
from placed
inner join estimates on placed.estimate_id = estimates.estimate_id
cross join run
where
    placed.head = 'term_deposit' and placed.part = 'dated' and placed.size_ceiling > run.wholesale_above
    and not run.may_raise_wholesale
group by placed.statement, estimates.estimate_id, estimates.subject, run.wholesale_above, run.wholesale_citation
union all
select
    'sls' as statement,
    format(
        'The {} holdings are short of the requirement by {}: {} is required, and {} is held{}. {}',
        shortfalls.name, rupees(shortfalls.shortfall), rupees(shortfalls.required),
        rupees(shortfalls.held - shortfalls.pledged),
        case when shortfalls.pledged > 0 then ' unencumbered' else '' end,
        case
            when shortfalls.shortfall <= shortfalls.to_be_made_good + run.tolerance
                then 'The payment that makes it good is among the outflows.'
            else format(
                'The outflows lack {} to make it good ({}). Mark every holding that counts with statutory: {}, '
                || 'or add an event_outflow so marked, dated when it will be paid.',
                rupees(shortfalls.shortfall - shortfalls.to_be_made_good),
                (
                    select any_value(rules.citation) from {{ ref('stg_rules') }} as rules
                    where rules.statement = 'sls' and has_word(rules.heads, 'event_outflow')
                ),
                shortfalls.statutory
            )
        end
    ) as message,
    money(shortfalls.shortfall) as at_stake
from shortfalls
cross join run
where shortfalls.shortfall > run.tolerance
union all
select
    'sls' as statement,
    format(
        'No holding is marked for CRR or SLR, so all {} with RBI and in government securities is shown as free. '
        || 'Give those holdings statutory: crr or slr, and the amounts required in requirements.csv.',
        rupees(amount)
    ) as message,
    money(amount) as at_stake
from unmarked_reserves
where amount > 0
union all
select
    'sls' as statement,
    format(
        'Loans not yet disbursed repay {} of principal, but only {} of them is shown going out. '
        || 'Give commitment_repayment rows only for what the loan_commitment rows lend.',
        rupees(commitments.repaid), rupees(commitments.lent)
    ) as message,
    money(commitments.repaid - commitments.lent) as at_stake
from commitments
cross join run
where commitments.repaid > commitments.lent + run.tolerance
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
cross join run
where discounts.amount > run.tolerance
