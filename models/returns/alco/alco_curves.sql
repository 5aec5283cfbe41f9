with points as (
    select * from {{ ref('stg_curves') }}
    where curve in ('yield', 'funding')
),

spans as (
    select
        points.curve,
        add_term(run.as_of, points.tenor) - run.as_of as from_day,
        points.rate / 100 as from_rate,
        lead(from_day) over tenors as to_day,
        lead(points.rate / 100) over tenors as to_rate,
        row_number() over tenors = 1 as is_first
    from points
    cross join {{ ref('stg_run') }} as run
    window tenors as (partition by points.curve order by add_term(run.as_of, points.tenor))
),

-- Straight between its points, and flat beyond them.
days as (
    select
        *,
        cast(unnest(range(
            case when is_first then 0 else from_day end, coalesce(to_day, {{ curve_days() }})
        )) as integer) as days
    from spans
)

select
    curve,
    days,
    from_rate + coalesce((to_rate - from_rate) * greatest(days - from_day, 0) / (to_day - from_day), 0) as rate
from days
