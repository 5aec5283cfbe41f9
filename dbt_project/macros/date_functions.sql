{#
A term is a length of time as the rulebook writes it (14d, 3m, 1y), or the name of a bucket.
A cycle is a calendar of due dates: every `step` months on `day`, or every `step` days.
Its `origin` marks due date number 0, as a count of months or of days.
#}
{% macro date_functions() %}
create or replace macro never() as date '2999-12-31';

create or replace macro term_count(term) as try_cast(regexp_extract(term, '\d+') as integer);

create or replace macro term_months(term) as
term_count(term) * case right(term, 1) when 'm' then 1 when 'y' then 12 else 0 end;

create or replace macro term_days(term) as
term_count(term) * case right(term, 1) when 'd' then 1 when 'w' then 7 else 0 end;

create or replace macro add_months(day, months) as cast(day + to_months(months) as date);

create or replace macro add_term(day, term) as add_months(day, term_months(term)) + term_days(term);

create or replace macro add_months_to_edge(day, months) as
case when day = last_day(day) then last_day(add_months(day, months)) else add_months(day, months) end;

{# The last day from which `term` later is still on or before `edge`. #}
create or replace macro term_before(edge, term) as
add_months_to_edge(edge, -term_months(term)) - term_days(term);

create or replace macro term_end(as_of, term) as
case term
    when 'first' then as_of + 1
    when 'last' then never()
    when 'non_sensitive' then null
    else add_months_to_edge(as_of, term_months(term)) + term_days(term) + cast(term like 'over%' as integer)
end;

create or replace macro whole_months(since, until) as
datediff('month', since, until)
- cast(add_months(since, cast(datediff('month', since, until) as integer)) > until as integer);

create or replace macro month_number(day) as cast(datediff('month', make_date(0, 1, 1), day) as integer);

create or replace macro day_number(day) as cast(day - date '1970-01-01' as integer);

{# The cycle of `period` through `anchor`. A month-end may stand for a later day, which the maturity then shows. #}
create or replace macro cycle_through(anchor, period, due_day, matures_on) as struct_pack(
    is_monthly := right(period, 1) in ('m', 'y'),
    origin := case when right(period, 1) in ('m', 'y') then month_number(anchor) else day_number(anchor) end,
    step := cast(period[:-2] as integer) * case right(period, 1) when 'y' then 12 when 'w' then 7 else 1 end,
    day := cast(case
        when right(period, 1) in ('d', 'w') then 0
        when due_day is not null then due_day
        when anchor = last_day(anchor) then greatest(day(anchor), day(matures_on))
        else day(anchor)
    end as integer)
);

{# The same cycle, with due date `n` as its number 0. #}
create or replace macro renumbered(cycle, n) as struct_pack(
    is_monthly := cycle.is_monthly, origin := cycle.origin + cycle.step * n, step := cycle.step, day := cycle.day
);

create or replace macro cycles_a_year(cycle) as
coalesce(case when cycle.is_monthly then 12 else 365 end / cycle.step, 1);

{# January has every day, and adding months to it stops at the end of a shorter one. #}
create or replace macro cycle_date(cycle, n) as
case
    when cycle.is_monthly then add_months(make_date(0, 1, cycle.day), cycle.origin + n * cycle.step)
    else date '1970-01-01' + (cycle.origin + n * cycle.step)
end;

{# The number of the last due date on or before `until`, which may be negative. #}
create or replace macro cycles_until(cycle, until) as cast(floor((
    case
        when cycle.is_monthly
            then month_number(until) - cast(day(until) < cycle.day and until != last_day(until) as integer)
        else day_number(until)
    end - cycle.origin
) / cycle.step) as integer);

{# How many due dates have come by `until`, counting from number 1. With no cycle, none has. #}
create or replace macro dues_until(cycle, until) as greatest(cycles_until(cycle, until), 0);
{% endmacro %}
