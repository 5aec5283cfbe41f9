select
    own.position_key,
    format('{} to {}, {} to {}', own.first_from, own.first_by, own.last_from, own.last_by) as expected,
    concat_ws(', ', projected.first_on, projected.ends_on) as shown
from {{ ref('rec_retraced_contracts') }} as own
inner join {{ ref('flow_repayment_dates') }} as projected
    on own.position_key = projected.position_key and own.is_unexercised = projected.is_unexercised
where
    own.schedule_id is null
    and (
        projected.first_on < own.first_from
        -- Where instalments are listed to the paisa, the first may round to nothing.
        or (projected.first_on > own.first_by and not projected.is_rounded)
        or coalesce(projected.ends_on not between own.last_from and own.last_by, true)
    )
