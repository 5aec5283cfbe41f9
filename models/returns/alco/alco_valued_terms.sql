{{ config(materialized='view') }}

select
    terms.*,
    valued.as_of,
    valued.notional_rate,
    valued.yearly_survival,
    variant_share(terms.is_unexercised, valued.exercised) as share,
    case when valued.reprices_on < terms.ends_on then valued.reprices_on end as reset_on,
    case
        when terms.pays_at_end then 0 else
            dues_until(terms.cycle, date_parts(coalesce(reset_on, terms.ends_on - 1)))
    end
        as n,
    cycles_a_year(terms.cycle) as periods,
    -- Interest is the rate times the principal's years outstanding, so the one gives the other.
    terms.grace_dues < n and terms.flat_interest is null and terms.rate != 0 as has_life_from_interest,
    case
        when terms.flat_interest is not null then dues_until(terms.cycle, date_parts(terms.ends_on - 1))
    end as flat_dues,
    case
        when terms.flat_interest is null then valued.own_rate
        else periods * flat_yield(
            cast(terms.balance as double), terms.instalment, terms.flat_interest / periods,
            least(terms.grace_dues, flat_dues), flat_dues
        )
    end as own_rate
from ({{ with_calendar(ref('flow_contracts'), ref('flow_calendars')) }}) as terms
inner join {{ ref('slot_valued_contracts') }} as valued on terms.position_key = valued.position_key
where share > 0
