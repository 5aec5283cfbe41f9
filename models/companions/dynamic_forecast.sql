with activities (activity, tag, direction) as (
    values ('disbursements', 'advances', -1), ('investments', 'investments', -1), ('deposits', 'deposit', 1),
    ('borrowings', 'borrowing', 1)
),

balances as (
    select
        activities.activity,
        coalesce(-sum(accounts.balance) * activities.direction, 0) as balance
    from activities
    left join {{ ref('heads') }} as heads on activities.tag = heads.family or has_word(heads.traits, activities.tag)
    left join {{ ref('stg_accounts') }} as accounts on heads.head = accounts.head
    group by activities.activity, activities.direction
),

running_off as (
    select
        activities.activity,
        slots.bucket,
        sum(slots.amount) as amount
    from {{ ref('companion_slots') }} as slots
    inner join {{ ref('heads') }} as heads on slots.head = heads.head
    inner join activities on heads.family = activities.tag or has_word(heads.traits, activities.tag)
    where slots.statement = 'dynamic' and slots.flow = 'principal' and slots.currency = 'INR'
    group by all
),

planned as (
    select
        activity,
        bucket,
        sum(amount) as amount
    from {{ ref('dynamic_items') }}
    where piece_id is null
    group by all
)

select
    activities.activity,
    buckets.bucket,
    buckets.starts_on,
    buckets.ends_on,
    money(balances.balance) as balance,
    money(coalesce(planned.amount, 0) * activities.direction) as planned,
    money(coalesce(running_off.amount, 0) * -activities.direction) as running_off
from activities
inner join balances on activities.activity = balances.activity
inner join {{ ref('stg_buckets') }} as buckets on buckets.statement = 'dynamic'
left join planned on activities.activity = planned.activity and buckets.bucket = planned.bucket
left join running_off on activities.activity = running_off.activity and buckets.bucket = running_off.bucket
