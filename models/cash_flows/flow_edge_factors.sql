with cycles as (
    select distinct
        uneven_id,
        cycle
    from {{ ref('flow_calendars') }}
    where uneven_id is not null
),

edges as (
    select distinct edge from {{ ref('stg_edges') }}
),

wanted as (
    select
        cycles.uneven_id,
        dues_until(cycles.cycle, date_parts(edges.edge)) as n
    from cycles cross join edges
)

select factors.*
from {{ ref('flow_calendar_factors') }} as factors
semi join wanted on factors.uneven_id = wanted.uneven_id and factors.n = wanted.n
