{#
The closed forms of docs/method.md. Each takes `tabled`, the same factor from `flow_calendar_factors`,
which is null unless the contract's periods differ in length. A `perpetuity` is the value of a rupee on every due date
for ever, from the first.
#}
{% macro interest_functions() %}
create or replace macro money(amount) as cast(amount as decimal(18, 2));

create or replace macro year_elapsed(day) as (dayofyear(day) - 1) / dayofyear(make_date(year(day), 12, 31));

create or replace macro year_fraction(day_count, since, until) as
case day_count
    when 'ACT/360' then (until - since) / 360
    when '30/360'
        then (30 * datediff('month', since, until) + least(day(until), 30) - least(day(since), 30)) / 360
    when 'ACT/ACT' then (year(until) - year(since)) + (year_elapsed(until) - year_elapsed(since))
    else (until - since) / 365
end;

{# The length of every whole cycle, or null where the day count makes them differ. #}
create or replace macro even_cycle_years(cycle, day_count) as
case
    when not cycle.is_monthly and day_count = 'ACT/360' then cycle.step / 360
    when not cycle.is_monthly and (day_count is null or day_count = 'ACT/365') then cycle.step / 365
    when cycle.is_monthly and (day_count is null or (day_count = '30/360' and cycle.day <= 28)) then cycle.step / 12
end;

{# The years between two days of the period after due date `n`. With no day count, a whole one has its even length. #}
create or replace macro period_years(cycle, day_count, cycle_years, n, since, until) as
case
    when day_count is null and since = cycle_date(cycle, n) and until = cycle_date(cycle, n + 1) then cycle_years
    else year_fraction(day_count, since, until)
end;

{# The start of period 1. The end of a moratorium starts it, unless a due date has passed since. #}
create or replace macro interest_start(cycle, interest_from, capitalised_until, as_of) as
case
    when interest_from is not null or cycles_until(cycle, capitalised_until) >= cycles_until(cycle, as_of)
        then greatest(interest_from, capitalised_until)
    else cycle_date(cycle, 0)
end;

{# What is earned and unpaid on `day`, which lies within a row of `flow_expanded_accruals`. #}
create or replace macro earned_by(day, period_start, period_end, at_start, at_end) as
at_start + (at_end - at_start) * (day - period_start) / (period_end - period_start);

{# ln(1 + x) and 1 - exp(-x), in forms that keep their digits when x is tiny. #}
create or replace macro log_growth(x) as 2 * atanh(x / (2 + x));

create or replace macro decay(x) as case when abs(x) < 0.01 then 2 * sinh(x / 2) * exp(-x / 2) else 1 - exp(-x) end;

{# The value on due date 1 of a rupee on due date n. The `later_` forms spare a test where n cannot be 0. #}
create or replace macro later_discount(n, growth_log, tabled) as coalesce(tabled, exp((1 - n) * growth_log));

create or replace macro discount(n, rate, first_years, growth_log, tabled) as
case when n = 0 then 1 + rate * first_years else later_discount(n, growth_log, tabled) end;

{# The value on due date 1 of a rupee on each of due dates 1 to n. #}
create or replace macro later_annuity(n, rate, perpetuity, growth_log, tabled) as
case when rate = 0 then n else coalesce(tabled, decay(n * growth_log) * perpetuity) end;

create or replace macro annuity(n, rate, perpetuity, growth_log, tabled) as
case when n = 0 then 0 else later_annuity(n, rate, perpetuity, growth_log, tabled) end;

{# The fewest due dates whose annuity reaches `target`; null if none do. #}
create or replace macro dues_to_reach(target, rate, perpetuity, growth_log) as
case
    when rate = 0 then ceil(target)
    when target / perpetuity < 1 then ceil(-log_growth(-target / perpetuity) / growth_log)
end;

{#
The rate per cycle that a flat-rate loan yields: `interest` on each of `dues` dates and one more, `instalment` on those
after `grace`, and the rest on the last. Each step divides the interest by the balance, both averaged at the last guess.
#}
create or replace macro flat_yield(balance, instalment, interest, grace, dues) as list_reduce(
    cast(range(12) as double[]),
    lambda guess, _: interest * (1 - pow(1 + guess, -dues - 1)) / (
        balance - instalment * (pow(1 + guess, -grace) - pow(1 + guess, -dues)) / guess
        - (balance - instalment * (dues - grace)) * pow(1 + guess, -dues - 1)
    ),
    interest / balance
);

{# A rupee is discounted yearly at the curve's rate, or else each period at the contract's own. #}
create or replace macro discount_growth(curve_rate, own_rate, periods) as
coalesce(1 + curve_rate, 1 + own_rate / periods);

create or replace macro worth_today(days, curve_rate, own_rate, periods) as
pow(discount_growth(curve_rate, own_rate, periods), -days / 365 * case when curve_rate is null then periods else 1 end);

{# The years of periods 1 to n. #}
create or replace macro years_until(n, first_years, cycle_years, tabled) as
case when n = 0 then 0 else first_years + coalesce(tabled, (n - 1) * cycle_years) end;

{# The same, each period weighted by the number of due dates before it. #}
create or replace macro weighted_years(n, cycle_years, tabled) as
case when n = 0 then 0 else coalesce(tabled, cycle_years * n * (n - 1) / 2) end;
{% endmacro %}
