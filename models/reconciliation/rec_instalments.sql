with expanded as (
    select
        position_key,
        is_unexercised,
        any_value(allowed) as allowed
    from {{ ref('rec_retraced_instalments') }}
    group by all
),

payments as (
    select * rename (principal as expected_principal, interest as expected_interest)
    from {{ ref('rec_retraced_instalments') }}
    union all by name
    select * from {{ ref('flow_scheduled_payments') }}
    where position_key in (select expanded.position_key from expanded)
),

-- A listed payment is left at every edge before it. The closed form gives what is left at once.
left_at_edges as (
    select
        payments.* exclude (cohort_id, due_date),
        edges.edge
    from payments
    inner join {{ ref('stg_edges') }} as edges
        on payments.cohort_id = edges.cohort_id and payments.due_date > edges.edge
    union all by name
    select * from {{ ref('flow_contract_balances') }}
    where position_key in (select expanded.position_key from expanded)
),

both_routes as (
    select
        position_key,
        is_unexercised,
        edge,
        unnest(['Principal', 'Interest']) as flow,
        unnest([coalesce(sum(expected_principal), 0), coalesce(sum(expected_interest), 0)]) as expected,
        unnest([coalesce(sum(principal), 0), coalesce(sum(interest), 0)]) as shown
    from left_at_edges
    group by position_key, is_unexercised, edge
),

faults as (
    select
        both_routes.position_key,
        format('{} left after {}', both_routes.flow, both_routes.edge) as item,
        printf('%.2f', both_routes.expected) as expected,
        cast(both_routes.shown as varchar) as shown
    from both_routes
    inner join expanded
        on both_routes.position_key = expanded.position_key and both_routes.is_unexercised = expanded.is_unexercised
    where abs(both_routes.shown - both_routes.expected) > expanded.allowed
    union all by name
    select
        *,
        'First and last repayment' as item
    from {{ ref('rec_dates_out') }}
)

select
    positions.id,
    faults.item,
    faults.expected,
    faults.shown,
    cast(1 as bigint) as faults
from {{ ref('stg_stated_positions') }} as positions
inner join faults on positions.position_key = faults.position_key
union all by name
select
    '(the other contracts)' as id,
    count(distinct position_key) || ' expanded' as item,
    0 as faults
from expanded
