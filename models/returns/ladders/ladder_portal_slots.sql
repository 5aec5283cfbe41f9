with placements as (
    select * from {{ ref('ladder_portal_placements') }}
),

-- A fee adjustment or a pooled provision has no terms of its own. In each cell it is split as what it follows is.
pool_rows as (
    select
        statement,
        pools.pool,
        line,
        bucket,
        code,
        needs,
        abs(sum(amount)) as weight
    from placements
    cross join unnest(leads) as pools (pool)
    where pools.pool is not null
    group by all
    having sum(amount) != 0
),

pool_shares as (
    select
        *,
        sum(weight) over (cell order by code, needs) as weight_so_far,
        sum(weight) over cell as whole
    from pool_rows
    window cell as (partition by statement, pool, line, bucket)
)

select
    slots.statement,
    coalesce(shares.code, slots.code) as code,
    slots.line,
    slots.bucket,
    slots.piece_id,
    slots.gl_code,
    slots.head,
    slots.flow,
    slots.due_after,
    slots.due_by,
    case when shares.code is null then slots.needs else shares.needs end as needs,
    slice(
        slots.amount,
        coalesce((shares.weight_so_far - shares.weight) / shares.whole, 0),
        coalesce(shares.weight_so_far / shares.whole, 1)
    ) as amount
from placements as slots
left join pool_shares as shares
    on
        slots.statement = shares.statement and slots.line = shares.line and slots.bucket = shares.bucket
        and slots.follows = shares.pool
