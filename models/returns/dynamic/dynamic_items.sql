with form_lines as (
    select * from {{ ref('stg_companion_lines') }}
    where statement = 'dynamic'
),

aliases as (
    select * from {{ ref('stg_plan_lines') }}
    where form in (select form_lines.form from form_lines) and opposite is not null
),

-- A line shows a net increase or decrease. With the other sign, it belongs on the opposite side.
netted as (
    select
        form_lines.line,
        any_value(case when named.parent like 'total%' then named.line else named.parent end) as netted_in,
        any_value(aliases.name) as activity,
        any_value(aliases.opposite) as opposite,
        form_lines.side
    from aliases
    inner join form_lines as named on aliases.line = named.line
    inner join form_lines
        on named.line = form_lines.line or (named.parent = form_lines.parent and named.parent not like 'total%')
    group by form_lines.line, form_lines.side
),

slots as (
    select * from {{ ref('slot_companion_amounts') }}
    where statement = 'dynamic' and currency = 'INR'
),

items as (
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
    from slots
    where not is_in_a_coupon
    union all by name
    select
        coalesce(pairs.line, days.line) as line,
        buckets.bucket,
        sum(days.amount) as amount,
        'plan' as head,
        'plan: ' || days.planned_as as id,
        'The lender''s plan' as rule
    from {{ ref('dynamic_plan_days') }} as days
    left join aliases as pairs on days.line = pairs.opposite and pairs.opposite not like 'other%'
    inner join {{ ref('stg_buckets') }} as buckets
        on buckets.statement = 'dynamic' and days.falls_on between buckets.starts_on and buckets.ends_on
    group by all
    union all by name
    select
        kept.line,
        buckets.bucket,
        sum(kept.amount) as amount,
        kept.head,
        upper(kept.statutory) || ' on planned renewals' as id,
        'Not freed, since the plan renews the liabilities that it is held for' as rule
    from {{ ref('dynamic_reserves_kept') }} as kept
    inner join {{ ref('stg_buckets') }} as buckets
        on buckets.statement = 'dynamic' and kept.falls_on between buckets.starts_on and buckets.ends_on
    group by all
)

select
    items.* replace (
        case
            when
                sum(items.amount) over (partition by netted.netted_in, items.bucket) * side_sign(netted.side) < 0
                and netted.opposite is not null
                then netted.opposite
            else items.line
        end as line,
        money(items.amount) as amount
    ),
    netted.activity
from items
left join netted on items.line = netted.line
