with stated_terms as (
    select
        calendar_id,
        {{ calendar_keys() }},
        -- Only a stated day count can make periods uneven, and only then are factors tabled by rate.
        list_distinct(list(rate) filter (where day_count is not null)) as counted_rates
    from {{ ref('flow_projections') }}
    group by all
),

interest_cycles as (
    select
        stated_terms.*,
        run.as_of,
        nullif(next_interest_date, next_due_date) as interest_anchor,
        repayment in ('bullet', 'equal_principal', 'schedule') and not is_flat
        and coalesce(interest_frequency, frequency) is not null
        and (interest_frequency is not null or interest_anchor is not null) as has_interest_cycle,
        case
            when interest_anchor is null then due_day
            when interest_anchor = last_day(interest_anchor) and due_day is not null
                then greatest(day(interest_anchor), due_day)
        end as interest_day,
        coalesce(capitalised_until > run.as_of, false) as is_capitalising
    from stated_terms
    cross join {{ ref('stg_run') }} as run
),

-- Where principal falls only on interest dates of one calendar, that calendar serves both, and so does the closed form.
compared_cycles as (
    select
        *,
        has_interest_cycle and (
            repayment = 'bullet' or (
                repayment = 'equal_principal' and interest_anchor is null and interest_frequency = frequency
                and coalesce(due_day >= day(next_due_date), true) and coalesce(interest_from < next_due_date, true)
            )
        ) as steps_back
    from interest_cycles
)

select
    * exclude (next_interest_date, is_flat) replace (
        case when steps_back then coalesce(interest_frequency, frequency) else frequency end as frequency,
        case when steps_back then coalesce(interest_anchor, next_due_date) else next_due_date end as next_due_date,
        case when steps_back then interest_day else due_day end as due_day,
        case when steps_back then greatest(principal_from, next_due_date) else principal_from end as principal_from
    ),
    repayment != 'schedule' and not is_capitalising and (steps_back or not has_interest_cycle) as has_closed_form
from compared_cycles
