with activities (activity, tag, direction) as (
    values ('disbursements', 'advances', -1), ('investments', 'investments', -1), ('deposits', 'deposit', 1),
    ('borrowings', 'borrowing', 1)
),

balances as (
    select
        activities.activity,
        activities.direction,
        coalesce(-sum(accounts.balance) * activities.direction, 0) as balance
    from activities
    left join {{ ref('stg_heads') }} as heads on activities.tag = heads.family or has_word(heads.traits, activities.tag)
    left join {{ ref('stg_accounts') }} as accounts on heads.head = accounts.head
    group by activities.activity, activities.direction
),

horizon as (
    select
        run.as_of,
        cast(unnest(range(1, max(buckets.ends_on) - run.as_of + 1)) as integer) as days
    from {{ ref('stg_buckets') }} as buckets
    cross join {{ ref('stg_run') }} as run
    where buckets.statement = 'dynamic'
    group by run.as_of
),

running_off as (
    select
        activities.activity,
        flows.days,
        sum(flows.amount) as amount
    from {{ ref('slot_daily_ladder') }} as flows
    inner join activities on flows.family = activities.tag or has_word(flows.traits, activities.tag)
    where flows.is_rupee and not flows.is_contractual and flows.flow = 'principal' and flows.head not like 'accrued%'
    group by all
),

line_activities as (
    select distinct
        id,
        activity
    from {{ ref('dynamic_items') }}
    where head = 'plan'
),

-- The reserves that the plan keeps count with the investments that it buys.
planned_items as (
    select
        line_activities.activity,
        days.falls_on,
        days.amount
    from {{ ref('dynamic_plan_days') }} as days
    inner join line_activities on line_activities.id = 'plan: ' || days.planned_as
    union all
    select
        heads.family as activity,
        kept.falls_on,
        kept.amount
    from {{ ref('dynamic_reserves_kept') }} as kept
    inner join {{ ref('stg_heads') }} as heads on kept.head = heads.head
),

planned as (
    select
        activity,
        falls_on,
        sum(amount) as amount
    from planned_items
    group by all
)

select
    balances.activity,
    horizon.as_of + horizon.days as falls_on,
    money(balances.balance) as balance,
    money(coalesce(planned.amount, 0) * balances.direction) as planned,
    money(coalesce(running_off.amount, 0) * -balances.direction) as running_off
from balances
cross join horizon
left join planned on balances.activity = planned.activity and horizon.as_of + horizon.days = planned.falls_on
left join running_off on balances.activity = running_off.activity and horizon.days = running_off.days
