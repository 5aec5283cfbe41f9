with cohorts as (
    select * from {{ ref('stg_cohorts') }}
),

accrued_left_out as (
    select
        treatments.statement,
        cohorts.head,
        cohorts.side,
        sum(abs(treatments.amount)) as amount
    from {{ ref('slot_treatments') }} as treatments
    inner join cohorts on treatments.cohort_id = cohorts.cohort_id
    where
        treatments.method = 'omit' and treatments.flow = 'principal' and cohorts.family != 'off_balance_sheet'
        and not treatments.is_left_out_as_foreign
    group by all
),

accrued_in_flows as (
    select
        cohorts.side,
        sum((coalesce(balances.interest_earned, 0) + cohorts.interest_overdue) * cohorts.rupees_per_unit) as amount
    from cohorts
    cross join {{ ref('stg_run') }} as run
    left join {{ ref('flow_cohort_balances') }} as balances
        on cohorts.cohort_id = balances.cohort_id and run.as_of = balances.edge and not balances.is_unexercised
    where cohorts.asset_class = 'standard'
    group by all
),

interest_not_projected as (
    select
        sum(contracts.unseen_interest * cohorts.rupees_per_unit) as amount,
        {{ largest_few('contracts.id', 'contracts.unseen_interest * cohorts.rupees_per_unit') }} as ids
    from {{ ref('flow_scheduled_contracts') }} as contracts
    inner join cohorts on contracts.cohort_id = cohorts.cohort_id
    where
        contracts.unseen_interest > 0 and not contracts.is_unexercised and contracts.cohort_id in (
            select shown.cohort_id from {{ ref('slot_treatments') }} as shown
            where
                shown.statement = 'sls' and shown.flow = 'interest' and shown.part = 'dated' and shown.method != 'omit'
        )
    having count(*) > 0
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
cross join {{ ref('stg_run') }} as run
left join accrued_in_flows as in_flows on left_out.side = in_flows.side
where left_out.amount > 1.25 * coalesce(in_flows.amount, 0) + run.tolerance
union all
select
    'sls' as statement,
    format(
        'Interest on instalments already paid in the current interest period is not projected. '
        || 'At stake: about {} of interest, on {}. Give accrued_interest.',
        rupees(amount), ids
    ) as message,
    money(amount) as at_stake
from interest_not_projected
