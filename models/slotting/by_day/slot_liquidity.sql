with horizon as (
    select
        term_end(run.as_of, rules.horizon) as ends_on,
        term_end(run.as_of, '1m') as month_ends_on
    from {{ ref('stg_run') }} as run
    cross join {{ ref('stg_lcr_rules') }} as rules
),

buckets as (
    select * from {{ ref('stg_buckets') }}
    where statement = 'sls'
),

dated as (
    select
        slots.*,
        slots.is_contractual and unpromised.piece_id is not null as is_unpromised,
        case
            when is_unpromised then never()
            when slots.due_by is not null or (slots.amount >= 0 and slots.family != 'money') then slots.slot_date
            -- After a short February the second month starts within the 30 days. What is put in it stays outside them.
            when slots.is_contractual and slots.slot_date > greatest(horizon.ends_on, horizon.month_ends_on)
                then greatest(buckets.starts_on, horizon.ends_on + 1)
            -- Without a date of its own, a payment may come on its bucket's first day, and cash is there at once.
            else buckets.starts_on
        end as falls_on,
        falls_on <= horizon.ends_on as is_within_horizon
    from {{ ref('slot_rupee_amounts') }} as slots
    inner join buckets on slots.bucket = buckets.bucket
    left join {{ ref('slot_unpromised_pieces') }} as unpromised on slots.piece_id = unpromised.piece_id
    cross join horizon
),

tied_and_free as (
    select * replace (share_of(amount, tied_share) as amount, 'encumbered' as liquidity) from dated
    where tied_share > 0
    union all
    select * replace (slice(amount, tied_share, 1) as amount) from dated
    where tied_share < 1
),

-- The LCR puts all the derivatives with one counterparty on the side of their net amount.
net_amounts as (
    select
        netting_set,
        sum(amount) filter (where is_within_horizon) as amount
    from tied_and_free
    where is_contractual and netting_set is not null
    group by netting_set
)

select
    slots.* exclude (netting_set, tied_share, is_within_horizon) replace (
        case
            when not slots.is_contractual or slots.netting_set is null then slots.side
            when net_amounts.amount < 0 then 'outflow'
            else 'inflow'
        end as side
    )
from tied_and_free as slots
left join net_amounts on slots.netting_set = net_amounts.netting_set
