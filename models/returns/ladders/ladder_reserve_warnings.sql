with rules as (
    select
        any_value(citation) filter (where statement = 'sls' and has_word(heads, 'event_outflow')) as event_citation,
        bool_or(method = 'statutory') as has_reserves
    from {{ ref('stg_rules') }}
),

shortfalls as (
    select
        *,
        case when statutory = '45ib' then 'section 45-IB' else upper(statutory) end as name,
        required - (held - pledged) as shortfall
    from {{ ref('slot_statutory_holdings') }}
),

reservable_balances as (
    select
        sum(placements.amount * cohorts.rupees_per_unit) filter (
            where placements.statement = 'sls' and cohorts.head in ('rbi_balance', 'government_security')
        ) as amount,
        bool_or(has_word(cohorts.traits, 'deposit')) as takes_deposits
    from {{ ref('slot_placements') }} as placements
    inner join {{ ref('stg_cohorts') }} as cohorts on placements.cohort_id = cohorts.cohort_id
    where placements.basis = 'reported' and placements.flow = 'principal'
)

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
                rupees(shortfalls.shortfall - shortfalls.to_be_made_good), rules.event_citation, shortfalls.statutory
            )
        end
    ) as message,
    money(shortfalls.shortfall) as at_stake
from shortfalls
cross join rules
cross join {{ ref('stg_run') }} as run
where shortfalls.shortfall > run.tolerance
union all
select
    'sls' as statement,
    format(
        'No holding is marked for CRR or SLR, so all {} with RBI and in government securities is shown as free. '
        || 'Give those holdings statutory: crr or slr, and the amounts required in requirements.csv.',
        rupees(balances.amount)
    ) as message,
    money(balances.amount) as at_stake
from reservable_balances as balances
cross join rules
where balances.amount > 0 and balances.takes_deposits and rules.has_reserves and not exists (select 1 from shortfalls)
