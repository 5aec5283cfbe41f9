{# What each row of `contracts` has left to pay after its `edge`, which comes before its end. #}
{% macro balances_of(contracts, factors) -%}
with counted as (
    select
        *,
        case when pays_at_end then 0 else greatest(cycles_until(cycle, edge), 0) end as n
    from {{ contracts }}
),

evaluated as (
    select
        c.*,
        {{ balance_after('c', 'c.n', 'f') }} as balance_left,
        {{ interest_until('c', 'c.n', 'f', 'balance_left') }} as interest_paid
    from counted as c
    left join {{ factors }} as f on c.factor_id = f.factor_id and c.n = f.n
)

select
    position_key,
    is_unexercised,
    cohort_id,
    edge,
    ends_on,
    case when n <= grace_dues then balance else money(balance_left) end as principal,
    interest - money(interest_paid) as interest,
    balance_left * provision_ratio as provision,
    balance_left * revaluation_ratio as revaluation,
    case when n = 0 then accrued_interest end as accrued,
    case
        when not needs_interest_earned then null
        when is_cumulative
            then (balance + evaluated.interest) / pow(1 + rate * first_years, (ends_on - edge) / 365 / first_years) - balance
        when pays_at_end then evaluated.interest - balance * rate * (ends_on - edge) / 365
        else balance_left * rate * greatest(edge - case when n > 0 then cycle_date(cycle, n) else interest_from end, 0) / 365
    end as interest_earned
from evaluated
{%- endmacro %}
