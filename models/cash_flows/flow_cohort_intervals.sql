with balances as (
    select
        balances.* exclude (principal, interest, provision, revaluation, accrued),
        flows.flow,
        flows.amount_left
    from {{ ref('flow_cohort_balances') }} as balances
    cross join lateral (
        values
        ('principal', balances.principal), ('interest', balances.interest), ('provision', balances.provision),
        ('revaluation', balances.revaluation), ('accrued', balances.accrued)
    ) as flows (flow, amount_left)
),

-- Provisions and revaluations are pro rata figures, so they open at their exact totals.
opened as (
    select
        balances.* replace (
            case
                when balances.edge = run.as_of and balances.flow in ('provision', 'revaluation') then amounts.amount
                else balances.amount_left
            end as amount_left
        )
    from balances
    cross join {{ ref('stg_run') }} as run
    inner join {{ ref('flow_cohort_amounts') }} as amounts
        on balances.cohort_id = amounts.cohort_id and balances.flow = amounts.flow and amounts.part = 'dated'
)

select
    cohort_id,
    is_unexercised,
    flow,
    lag(edge) over edges as due_after,
    edge as due_by,
    lag(amount_left) over edges as left_before,
    amount_left as left_after,
    money(left_before - left_after) as amount,
    interest_earned
from opened
window edges as (partition by cohort_id, is_unexercised, flow order by edge)
qualify due_after is not null
