with treated as (
    select
        treatments.*,
        cohorts.side as own_side,
        cohorts.family = 'off_balance_sheet' as is_off_balance,
        cohorts.sold_on,
        heads.description as head_description,
        placements.estimate_id,
        treatments.method != 'omit' as is_shown
    from {{ ref('slot_treatments') }} as treatments
    inner join {{ ref('stg_cohorts') }} as cohorts on treatments.cohort_id = cohorts.cohort_id
    inner join {{ ref('stg_heads') }} as heads on cohorts.head = heads.head
    left join {{ ref('slot_placements') }} as placements
        on
            treatments.statement = placements.statement and treatments.piece_id = placements.piece_id
            and placements.basis = 'reported'
),

shown as (
    select
        treated.*,
        coalesce((
            select max(spreads.share_to) from {{ ref('slot_spreads') }} as spreads
            where spreads.estimate_id = treated.estimate_id
        ), 1) as expected_share,
        estimates.recovery_pct
    from treated
    left join {{ ref('stg_estimates') }} as estimates on treated.estimate_id = estimates.estimate_id
    where treated.is_shown
),

interest_flows as (
    select
        shown.*,
        flows.due_by,
        flows.estimate_id is not null as is_estimated,
        flows.amount * shown.direction as flow_amount
    from shown
    inner join {{ ref('slot_expected_flows') }} as flows
        on shown.cohort_id = flows.cohort_id and (flows.estimate_id is null or shown.estimate_id = flows.estimate_id)
    where shown.flow = 'interest' and shown.part = 'dated' and flows.flow = 'interest'
),

items (statement, currency, side, ordinal, item, description, amount) as (
    -- Nil in any published return: the check on contracts fails first, and this keeps the fault in one place.
    select
        shown.statement,
        shown.currency,
        shown.side,
        55,
        'schedules_out',
        'Schedules that do not add up',
        slice((schedules.principal - schedules.balance) * shown.direction, shown.portion_from, shown.portion_to)
    from shown
    inner join {{ ref('flow_scheduled_contracts') }} as schedules
        on shown.cohort_id = schedules.cohort_id and not schedules.is_unexercised
    where
        shown.flow = 'principal' and shown.part = 'dated' and shown.method in ('due', 'defer', 'sale')
        and schedules.principal != schedules.balance
    union all
    select
        statement,
        currency,
        side,
        60,
        'market_value',
        'Market value less face value',
        amount
    from shown
    where flow = 'revaluation'
    union all
    select
        statement,
        currency,
        side,
        70,
        'future_interest',
        'Interest still to fall due',
        amount
    from shown
    where flow = 'interest' and part = 'dated'
    union all
    select
        statement,
        currency,
        side,
        71,
        'overdue_interest',
        'Overdue interest on standard contracts',
        amount
    from shown
    where flow = 'interest' and part = 'overdue'
    union all
    select
        statement,
        currency,
        side,
        72,
        'interest_after_sale',
        'Coupons after the trading book is sold',
        -flow_amount
    from interest_flows
    where method = 'sale' and due_by > sold_on
    union all
    select
        statement,
        currency,
        side,
        73,
        'interest_by_behaviour',
        'Interest changed by behavioural estimates',
        case when is_estimated then flow_amount else -flow_amount end
    from interest_flows
    where estimate_id is not null
    union all
    select
        statement,
        currency,
        own_side,
        80,
        'accrued_interest',
        'Accrued interest, which the projected interest contains',
        -amount
    from treated
    where flow = 'principal' and not is_shown and not is_off_balance and not is_left_out_as_foreign
    union all
    select
        statement,
        currency,
        own_side,
        58,
        'foreign_currency',
        'Items in foreign currency, which this statement leaves out',
        -amount
    from treated
    where flow = 'principal' and not is_off_balance and is_left_out_as_foreign
    union all
    select
        statement,
        currency,
        side,
        81,
        'accrued_by_contract',
        'Accrued interest moved between currencies',
        amount
    from shown
    where flow = 'accrued'
    union all
    select
        held.statement,
        'INR',
        heads.side,
        81,
        'accrued_by_contract',
        'Accrued interest moved between currencies',
        -held.amount
    from {{ ref('slot_held_by_contract') }} as held inner join {{ ref('stg_heads') }} as heads on held.head = heads.head
    where held.head like 'accrued%'
    union all
    select
        statement,
        currency,
        side,
        90,
        'provisions_netted',
        'Provisions and suspense netted from assets',
        amount
    from shown
    where flow = 'provision' or (flow = 'principal' and side != own_side and not is_off_balance)
    union all
    select
        statement,
        currency,
        own_side,
        90,
        'provisions_netted',
        'Provisions and suspense netted from assets',
        -amount
    from shown
    where flow = 'principal' and side != own_side and not is_off_balance
    union all
    select
        statement,
        'INR',
        'outflow',
        90,
        'provisions_netted',
        'Provisions and suspense netted from assets',
        -amount
    from {{ ref('slot_held_by_contract') }}
    where head like '%provision'
    union all
    select
        statement,
        currency,
        side,
        100,
        'off_balance_sheet',
        'Off the balance sheet: ' || head_description,
        amount
    from shown
    where flow = 'principal' and is_off_balance
    union all
    select
        statement,
        currency,
        side,
        101,
        'not_expected',
        'Not expected to be called: ' || head_description,
        share_of(amount, expected_share) - amount
    from shown
    where flow = 'principal' and is_off_balance
    union all
    select
        statement,
        currency,
        side,
        102,
        'recoveries',
        'Recoveries of what devolves',
        share_of(amount, expected_share * (recovery_pct / 100))
    from shown
    where flow = 'recovery'
)

select
    statement,
    currency,
    side,
    ordinal,
    item,
    description,
    money(sum(amount * side_sign(side))) as amount
from items
group by all
