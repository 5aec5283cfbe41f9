{#
The closed form of docs/method.md, over rows with the columns of `flow_closed_forms` and `n`, the due dates passed.
Amounts are rounded from these very operations, so reordering them can move a paisa.
#}

{# The balance after due date `n`. The `tabled_` columns are that date's row of `flow_calendar_factors`. #}
{% macro balance_left() -%}
case
    when n <= grace_dues then float_balance
    when is_emi
        then
            (present_value - instalment * later_annuity(n, rate, perpetuity, log_growth, tabled_annuity))
            / later_discount(n, log_growth, tabled_discount)
    else float_balance - instalment * (n - grace_dues)
end
{%- endmacro %}

{# The interest paid on due dates 1 to `n`, which leave `balance_left`. #}
{% macro interest_paid() -%}
case
    when pays_at_end then 0
    when is_emi and n > grace_dues then grace_offset + instalment * (n - grace_dues) - (float_balance - balance_left)
    when flat_interest is not null or n <= grace_dues
        then coalesce(flat_interest, float_balance * rate) * years_until(n, first_years, cycle_years, tabled_years)
    else grace_offset + rate * (
        (float_balance + instalment * grace_dues) * years_until(n, first_years, cycle_years, tabled_years)
        - instalment * weighted_years(n, cycle_years, tabled_weighted_years)
    )
end
{%- endmacro %}

{# Each of `rows` with its exact `balance_left`, and its `principal_left` and `interest_left` to the paisa. #}
{% macro balances_of(rows, factors) -%}
with tabled_factors as (
    select
        dues.*,
        factors.annuity as tabled_annuity,
        factors.discount as tabled_discount,
        factors.years as tabled_years,
        factors.weighted_years as tabled_weighted_years
    from {{ rows }} as dues
    left join {{ factors }} as factors on dues.factor_id = factors.factor_id and dues.n = factors.n
),

exact_balances as (
    select
        *,
        {{ balance_left() }} as balance_left
    from tabled_factors
)

select
    * exclude (tabled_annuity, tabled_discount, tabled_years, tabled_weighted_years),
    case when n <= grace_dues then balance else money(balance_left) end as principal_left,
    case when n = 0 then interest else money(float_interest - {{ interest_paid() }}) end as interest_left
from exact_balances
{%- endmacro %}

{# What a row of `balances_of` has earned by `day` and not yet paid, where due date `n` fell on `paid_on`. #}
{% macro interest_earned(day, paid_on) -%}
case
    when is_cumulative
        then (balance + interest) / pow(1 + rate * first_years, (ends_on - {{ day }}) / 365 / first_years) - balance
    when pays_at_end then interest - balance * rate * (ends_on - {{ day }}) / 365
    else
        coalesce(flat_interest, balance_left * rate)
        * greatest({{ day }} - case when n > 0 then {{ paid_on }} else starts_on end, 0) / 365
end
{%- endmacro %}

{# What a row of `balances_of` pays last: all that is left at its end, or at `reset_on` with its interest so far. #}
{% macro last_payment() -%}
case
    when reset_on is null then principal_left + interest_left
    else principal_left + greatest({{ interest_earned('reset_on', 'cycle_date(cycle, n)') }}, 0)
end
{%- endmacro %}
