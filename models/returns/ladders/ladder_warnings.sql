with run as (
    select * from {{ ref('stg_run') }}
),

accrued_left_out as (
    select
        treatments.statement,
        cohorts.head,
        cohorts.side,
        sum(abs(treatments.amount)) as amount
    from {{ ref('slot_treatments') }} as treatments
    inner join {{ ref('stg_cohorts') }} as cohorts on treatments.cohort_id = cohorts.cohort_id
    where
        treatments.method = 'omit' and treatments.flow = 'principal' and cohorts.family != 'off_balance_sheet'
        and not treatments.is_left_out_as_foreign
    group by all
),

accrued_in_flows as (
    select
        cohorts.side,
        sum((coalesce(balances.interest_earned, 0) + cohorts.interest_overdue) * cohorts.rupees_per_unit) as amount
    from {{ ref('stg_cohorts') }} as cohorts
    cross join run
    left join {{ ref('flow_cohort_balances') }} as balances
        on cohorts.cohort_id = balances.cohort_id and run.as_of = balances.edge and not balances.is_unexercised
    where cohorts.asset_class = 'standard'
    group by all
),

net_npas as (
    select
        slots.statement,
        sum(slots.amount) as amount
    from {{ ref('slots') }} as slots
    inner join {{ ref('slot_treatments') }} as treatments
        on slots.statement = treatments.statement and slots.piece_id = treatments.piece_id
    where
        slots.basis = 'reported' and slots.currency = 'INR'
        and (treatments.method = 'follow_npas' or has_word(treatments.tags, 'npa'))
    group by all
)

select
    left_out.statement,
    format(
        'The ledger holds {} under {}, but the projected interest contains only about {} that is already earned. '
        || 'The rest is in no bucket: give interest_from or accrued_interest on the contracts that have earned it.',
        rupees(left_out.amount), left_out.head, rupees(coalesce(in_flows.amount, 0))
    ) as message,
    money(left_out.amount - coalesce(in_flows.amount, 0)) as at_stake
from accrued_left_out as left_out
cross join run
left join accrued_in_flows as in_flows on left_out.side = in_flows.side
where left_out.amount > 1.25 * coalesce(in_flows.amount, 0) + run.tolerance
union all
select
    statement,
    format(
        'Provisions and suspense exceed the rupee NPAs by {}: check their heads in the chart.',
        rupees(-amount)
    ) as message,
    money(-amount) as at_stake
from net_npas
where amount < 0
union all
select
    estimates.statement,
    format('The assumption for {} moved nothing: no balance that it can apply to was found.', estimates.subject)
        as message,
    null as at_stake
from {{ ref('stg_estimates') }} as estimates
anti join {{ ref('slot_placements') }} as placements on estimates.estimate_id = placements.estimate_id
union all
select * from {{ ref('ladder_rule_warnings') }}
union all
select
    statements.statement,
    notices.message,
    notices.at_stake
from {{ ref('stg_notices') }} as notices
cross join (values ('sls'), ('irs')) as statements (statement)
union all
select
    statements.statement,
    format(
        'A contract swapped into rupees may be counted twice, with its swap''s rupee leg. At stake: {}, on {}. '
        || 'Give each such foreign leg a statement_currency: INR if it covers that contract, or else its own.',
        rupees(sum(legs.amount)),
        array_to_string(max_by(legs.id, legs.amount, 3), ', ')
        || case when count(*) > 3 then ' and ' || (count(*) - 3) || ' more' else '' end
    ) as message,
    money(sum(legs.amount)) as at_stake
from {{ ref('stg_swapped_legs') }} as legs
cross join (values ('sls'), ('irs')) as statements (statement)
where not legs.is_in_rupees
group by statements.statement
union all
select
    'sls' as statement,
    format(
        'Interest on instalments already paid in the current interest period is not projected. '
        || 'At stake: about {} of interest, on {}. Give accrued_interest.',
        rupees(sum(contracts.unseen_interest * cohorts.rupees_per_unit)),
        array_to_string(max_by(contracts.id, contracts.unseen_interest * cohorts.rupees_per_unit, 3), ', ')
        || case when count(*) > 3 then ' and ' || (count(*) - 3) || ' more' else '' end
    ) as message,
    money(sum(contracts.unseen_interest * cohorts.rupees_per_unit)) as at_stake
from {{ ref('flow_expanded_contracts') }} as contracts
inner join {{ ref('stg_cohorts') }} as cohorts on contracts.cohort_id = cohorts.cohort_id
where
    contracts.unseen_interest > 0 and not contracts.is_unexercised and contracts.cohort_id in (
        select shown.cohort_id from {{ ref('slot_treatments') }} as shown
        where shown.statement = 'sls' and shown.flow = 'interest' and shown.part = 'dated' and shown.method != 'omit'
    )
having count(*) > 0
