"""Stepping a date by a term such as 3m, in Python and in the SQL that checks files before any model is built."""

import calendar
from datetime import date, timedelta

SQL_FUNCTIONS = """
create or replace temp macro term_in_years(term) as
cast(term[:-2] as integer) / case right(term, 1) when 'm' then 12 when 'y' then 1 when 'w' then 365 / 7 else 365 end;

-- On average.
create or replace temp macro term_in_days(term) as
cast(term[:-2] as double) * case right(term, 1) when 'm' then 30.4375 when 'y' then 365.25 when 'w' then 7 else 1 end;

-- The number of the last due date on or before `until`, where the anchor's is 0.
create or replace temp macro cycles_from(anchor, due_day, cycle_days, frequency, until) as floor(case
    when right(frequency, 1) in ('d', 'w') then (until - anchor) / cycle_days
    else (
        datediff('month', anchor, until)
        - cast(day(until) < coalesce(due_day, day(anchor)) and until != last_day(until) as integer)
    ) / round(cycle_days / 30.4375)
end)
"""


def add_term_sql(start: str, term: str, times: str, day: str) -> str:
    """As `add_term`, of four expressions."""
    count = f"cast({term}[:-2] as integer) * ({times})"
    month = f"last_day({start} + to_months({count} * if(right({term}, 1) = 'y', 12, 1)))"
    return f"""
        case right({term}, 1) when 'd' then {start} + {count} when 'w' then {start} + 7 * {count}
        else {month} - cast(greatest(day({month}) - coalesce({day}, day({start})), 0) as integer) end
    """


def add_term(start: date, term: str, times: int = 1, day: int | None = None) -> date:
    count, unit = int(term[:-1]) * times, term[-1]
    if unit in "dw":
        return start + timedelta(days=count * (7 if unit == "w" else 1))
    year, month = divmod(start.year * 12 + start.month - 1 + count * (12 if unit == "y" else 1), 12)
    return date(year, month + 1, min(day or start.day, calendar.monthrange(year, month + 1)[1]))
