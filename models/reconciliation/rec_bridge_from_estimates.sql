with pieces as (
    select
        placements.*,
        cohorts.sold_on,
        cohorts.head,
        cohorts.family = 'off_balance_sheet' as is_off_balance
    from {{ ref('slot_placements') }} as placements
    inner join {{ ref('stg_cohorts') }} as cohorts on placements.cohort_id = cohorts.cohort_id
    where placements.basis = 'reported' and (placements.estimate_id is not null or placements.method = 'sale')
),

-- A profile whose percentages come to less than 100 expects the rest never to be called.
expected_shares as (
    select
        estimates.estimate_id,
        estimates.recovery_pct,
        coalesce(max(spreads.share_to), 1) as share
    from {{ ref('stg_estimates') }} as estimates
    left join {{ ref('slot_spreads') }} as spreads on estimates.estimate_id = spreads.estimate_id
    group by all
),

items as (
    select
        pieces.statement,
        pieces.currency,
        pieces.side,
        case pieces.flow when 'recovery' then 'recoveries' else 'not_expected' end as item,
        case when pieces.flow = 'principal' then pieces.head end as head,
        case pieces.flow
            when 'recovery' then share_of(pieces.amount, expected.share * (expected.recovery_pct / 100))
            else share_of(pieces.amount, expected.share) - pieces.amount
        end as amount
    from pieces
    inner join expected_shares as expected on pieces.estimate_id = expected.estimate_id
    where pieces.flow = 'recovery' or (pieces.flow = 'principal' and pieces.is_off_balance)
    union all by name
    -- The contracts' own interest goes out, and any that the estimate expects comes in.
    select
        pieces.statement,
        pieces.currency,
        pieces.side,
        case pieces.method when 'sale' then 'interest_after_sale' else 'interest_by_behaviour' end as item,
        flows.amount * pieces.direction * case when flows.estimate_id is null then -1 else 1 end as amount
    from pieces
    inner join {{ ref('slot_expected_flows') }} as flows
        on pieces.cohort_id = flows.cohort_id and pieces.flow = flows.flow
    where
        pieces.flow = 'interest' and pieces.part = 'dated'
        and (flows.estimate_id is null or flows.estimate_id = pieces.estimate_id)
        and (pieces.method != 'sale' or flows.due_by > pieces.sold_on)
)

select
    items.statement,
    items.currency,
    items.side,
    items.item,
    heads.description as detail,
    money(sum(items.amount * side_sign(items.side))) as amount
from items
left join {{ ref('stg_heads') }} as heads on items.head = heads.head
group by all
