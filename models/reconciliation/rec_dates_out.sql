with first_dues as (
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
)

select
    own.position_key,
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
