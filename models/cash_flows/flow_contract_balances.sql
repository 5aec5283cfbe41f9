{{ config(materialized='view') }}

with contracts as (
    {{ with_calendar(ref('flow_contracts'), ref('flow_calendars')) }}
),

edges as (
    select
        *,
        date_parts(edge) as parts
    from {{ ref('stg_edges') }}
),

at_edges as (
    select
        contracts.*,
        edges.edge,
        edges.is_opening,
        edges.needs_interest_earned,
        case when contracts.pays_at_end then 0 else dues_until(contracts.cycle, edges.parts) end as n
    from contracts
    inner join edges on contracts.cohort_id = edges.cohort_id and contracts.ends_on > edges.edge
),

balances as (
    {{ balances_of('at_edges', ref('flow_edge_factors')) }}
)

select * from balances
