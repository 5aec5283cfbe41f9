{# Each contract with what the closed form needs of its calendar. #}
{% macro with_calendar(contracts, calendars) -%}
select
    contracts.*,
    calendars.is_emi,
    calendars.is_cumulative,
    calendars.pays_at_end,
    calendars.cycle,
    calendars.day_count,
    calendars.starts_on,
    calendars.first_years,
    calendars.cycle_years,
    calendars.grace_dues,
    log_growth(contracts.rate * calendars.cycle_years) as log_growth
from {{ contracts }} as contracts
inner join {{ calendars }} as calendars on contracts.calendar_id = calendars.calendar_id
{%- endmacro %}

{# What each row of `contracts` has left to pay after its `edge`, by which `n` due dates have passed. #}
{% macro balances_of(contracts, factors, more_columns='') -%}
with evaluated as (
    select
        c.*,
        {{ balance_after('c', 'c.n', 'f') }} as balance_left,
        {{ interest_until('c', 'c.n', 'f', 'balance_left') }} as interest_paid
    from {{ contracts }} as c
    left join {{ factors }} as f on c.factor_id = f.factor_id and c.n = f.n
)

select
    {{ more_columns }}
    position_key,
    is_unexercised,
    cohort_id,
    edge,
    is_opening,
    ends_on,
    balance as opening_balance,
    case when n <= grace_dues then balance else money(balance_left) end as principal,
    case when n = 0 then interest else money(interest - interest_paid) end as interest,
    balance_left * provision_ratio as provision,
    balance_left * revaluation_ratio as revaluation,
    case when n = 0 then accrued_interest end as accrued,
    case
        when not needs_interest_earned then null
        when is_cumulative
            then (balance + evaluated.interest) / pow(1 + rate * first_years, (ends_on - edge) / 365 / first_years) - balance
        when pays_at_end then evaluated.interest - balance * rate * (ends_on - edge) / 365
        else
            coalesce(flat_interest, balance_left * rate)
            * greatest(edge - case when n > 0 then cycle_date(cycle, n) else starts_on end, 0) / 365
    end as interest_earned
from evaluated
{%- endmacro %}
