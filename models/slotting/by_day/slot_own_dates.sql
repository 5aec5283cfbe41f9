with pieces as (
    select
        treatments.*,
        cohorts.head,
        cohorts.family,
        cohorts.asset_class
    from {{ ref('slot_treatments') }} as treatments
    inner join {{ ref('stg_cohorts') }} as cohorts on treatments.cohort_id = cohorts.cohort_id
    where treatments.statement = 'sls'
),

when_called as (
    select
        piece_id,
        callable_on as slot_date,
        amount
    from {{ ref('slot_callable_balances') }}
),

when_due as (
    select
        pieces.piece_id,
        flows.due_after,
        flows.due_by,
        flows.due_by as slot_date,
        slice(flows.amount * pieces.direction, pieces.portion_from, pieces.portion_to) as amount
    from pieces
    inner join {{ ref('flow_cohort_intervals') }} as flows
        on pieces.cohort_id = flows.cohort_id and pieces.flow = flows.flow
    anti join when_called on pieces.piece_id = when_called.piece_id
    where
        pieces.part = 'dated' and pieces.flow != 'accrued'
        and pieces.asset_class = 'standard' and not flows.is_unexercised and flows.amount != 0
        and case pieces.method
            when 'omit' then pieces.family = 'investments' and pieces.flow = 'interest'
            else pieces.family in ('funding', 'investments') and pieces.method in ('spread', 'sale')
        end
),

dated as (
    select * from when_due
    union all by name
    select * from when_called
)

select
    pieces.statement,
    'own_dates' as basis,
    pieces.currency,
    pieces.line,
    buckets.bucket,
    pieces.head,
    case when pieces.flow in ('interest', 'provision') then pieces.flow else 'principal' end as flow,
    pieces.piece_id,
    pieces.cohort_id,
    dated.due_after,
    dated.due_by,
    dated.slot_date,
    dated.amount,
    pieces.method = 'omit' as is_left_out
from dated
inner join pieces on dated.piece_id = pieces.piece_id
inner join {{ ref('stg_buckets') }} as buckets
    on pieces.statement = buckets.statement and dated.slot_date between buckets.starts_on and buckets.ends_on
