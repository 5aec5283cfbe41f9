with buckets as (
    select * from {{ ref('stg_buckets') }}
    where statement = 'dynamic'
),

-- A plan that names the opposite of a line, such as deposits raised, is netted on the line itself.
opposites as (
    select plan_lines.* from {{ ref('stg_plan_lines') }} as plan_lines
    semi join {{ ref('stg_companion_lines') }} as form_lines on plan_lines.form = form_lines.form
    where plan_lines.opposite not like 'other%'
),

from_contracts as (
    select
        line,
        bucket,
        amount,
        head,
        flow,
        basis,
        piece_id,
        due_after,
        due_by
    from {{ ref('slot_companion_amounts') }}
    where statement = 'dynamic' and currency = 'INR' and not is_in_a_coupon
),

from_the_plan as (
    select
        coalesce(opposites.line, days.line) as line,
        buckets.bucket,
        sum(days.amount) as amount,
        'plan' as head,
        'plan: ' || days.planned_as as id,
        'The lender''s plan' as rule
    from {{ ref('dynamic_plan_days') }} as days
    left join opposites on days.line = opposites.opposite
    inner join buckets on days.falls_on between buckets.starts_on and buckets.ends_on
    group by all
),

from_reserves as (
    select
        kept.line,
        buckets.bucket,
        sum(kept.amount) as amount,
        kept.head,
        upper(kept.statutory) || ' on planned renewals' as id,
        'Not freed, since the plan renews the liabilities that it is held for' as rule
    from {{ ref('dynamic_reserves_kept') }} as kept
    inner join buckets on kept.falls_on between buckets.starts_on and buckets.ends_on
    group by all
),

items as (
    select * from from_contracts
    union all by name
    select * from from_the_plan
    union all by name
    select * from from_reserves
)

-- A line shows a net increase or decrease. With the other sign, it belongs on the opposite side.
select
    items.* replace (
        case
            when sum(items.amount) over (partition by netted.netted_in, items.bucket) * side_sign(netted.side) < 0
                then coalesce(netted.opposite, items.line)
            else items.line
        end as line,
        money(items.amount) as amount
    ),
    netted.activity
from items
left join {{ ref('dynamic_netted_lines') }} as netted on items.line = netted.line
