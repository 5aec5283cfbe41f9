with expanded as (
    select
        position_key,
        is_unexercised,
        any_value(allowed) as allowed
    from {{ ref('rec_retraced_instalments') }}
    group by all
),

payments as (
    select
        position_key,
        is_unexercised,
        cohort_id,
        due_date,
        principal as expected_principal,
        interest as expected_interest
    from {{ ref('rec_retraced_instalments') }}
    union all by name
    select
        position_key,
        is_unexercised,
        cohort_id,
        due_date,
        principal,
        interest
    from {{ ref('flow_scheduled_payments') }}
    where position_key in (select expanded.position_key from expanded)
),

left_over as (
    select
        payments.* exclude (cohort_id, due_date),
        edges.edge
    from payments
    inner join {{ ref('stg_edges') }} as edges
        on payments.cohort_id = edges.cohort_id and payments.due_date > edges.edge
    union all by name
    select
        position_key,
        is_unexercised,
        edge,
        principal,
        interest
    from {{ ref('flow_contract_balances') }}
    where position_key in (select expanded.position_key from expanded)
),

at_edges as (
    select
        position_key,
        is_unexercised,
        edge,
        coalesce(sum(principal), 0) as principal,
        coalesce(sum(interest), 0) as interest,
        coalesce(sum(expected_principal), 0) as expected_principal,
        coalesce(sum(expected_interest), 0) as expected_interest
    from left_over
    group by all
),

amounts_out as (
    select
        at_edges.position_key,
        format('{} left after {}', flows.flow, at_edges.edge) as item,
        printf('%.2f', flows.expected) as expected,
        cast(flows.shown as varchar) as shown
    from at_edges
    inner join expanded
        on at_edges.position_key = expanded.position_key and at_edges.is_unexercised = expanded.is_unexercised
    cross join
        lateral (
            values
            ('Principal', at_edges.expected_principal, at_edges.principal),
            ('Interest', at_edges.expected_interest, at_edges.interest)
        ) as flows (flow, expected, shown)
    where abs(flows.shown - flows.expected) > expanded.allowed
),

first_dues as (
    select
        calendar_id,
        case when is_amortising then cycle_date(cycle, grace_dues + 1) end as first_on
    from {{ ref('flow_calendars') }}
),

projected as (
    select
        contracts.position_key,
        contracts.is_unexercised,
        least(first_dues.first_on, contracts.ends_on) as first_on,
        contracts.ends_on,
        false as is_rounded
    from {{ ref('flow_contracts') }} as contracts
    inner join first_dues on contracts.calendar_id = first_dues.calendar_id
    union all
    select
        position_key,
        is_unexercised,
        min(due_date) filter (where principal != 0) as first_on,
        max(due_date) as ends_on,
        true as is_rounded
    from {{ ref('flow_expanded_payments') }}
    group by all
),

dates_out as (
    select
        own.position_key,
        'First and last repayment' as item,
        format('{} to {}, {} to {}', own.first_from, own.first_by, own.last_from, own.last_by) as expected,
        concat_ws(', ', projected.first_on, projected.ends_on) as shown
    from {{ ref('rec_retraced_contracts') }} as own
    inner join projected on own.position_key = projected.position_key and own.is_unexercised = projected.is_unexercised
    where
        own.schedule_id is null
        and (
            projected.first_on < own.first_from
            -- Where instalments are listed to the paisa, the first may round to nothing.
            or (projected.first_on > own.first_by and not projected.is_rounded)
            or coalesce(projected.ends_on not between own.last_from and own.last_by, true)
        )
),

faults as (
    select * from amounts_out
    union all
    select * from dates_out
)

select
    positions.id,
    faults.item,
    faults.expected,
    faults.shown,
    cast(1 as bigint) as faults
from faults
left join {{ ref('stg_stated_positions') }} as positions on faults.position_key = positions.position_key
union all
select
    '(the other contracts)' as id,
    count(distinct position_key) || ' expanded' as item,
    null as expected,
    null as shown,
    0 as faults
from expanded
