{{ config(materialized='view') }}

with at_edges as (
    select
        contracts.*,
        edges.edge,
        edges.needs_interest_earned
    from {{ ref('contracts') }} as contracts
    inner join {{ ref('stg_edges') }} as edges
        on contracts.cohort_id = edges.cohort_id and contracts.ends_on > edges.edge
),

balances as (
    {{ balances_of('at_edges', ref('calendar_factors')) }}
)

select * from balances
