with cohort_cycles as (
    select distinct
        cohort_id,
        cycle_id
    from {{ ref('flow_closed_forms') }}
),

cycles as (
    select distinct
        cycle_id,
        case when not pays_at_end then cycle end as cycle
    from {{ ref('flow_calendars') }}
),

counted_dues as (
    select
        edges.*,
        cycles.*,
        dues_until(cycles.cycle, edges.edge) as n
    from cohort_cycles
    inner join cycles on cohort_cycles.cycle_id = cycles.cycle_id
    inner join {{ ref('stg_edges') }} as edges on cohort_cycles.cohort_id = edges.cohort_id
)

select
    * exclude (cycle),
    cycle_date(cycle, n) as paid_on
from counted_dues
order by edge
