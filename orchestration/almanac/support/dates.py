"""Stepping a date by a term such as 3m."""

import calendar
from datetime import date, timedelta


def add_term(start: date, term: str, times: int = 1, day: int | None = None) -> date:
    count, unit = int(term[:-1]) * times, term[-1]
    if unit in "dw":
        return start + timedelta(days=count * (7 if unit == "w" else 1))
    year, month = divmod(start.year * 12 + start.month - 1 + count * (12 if unit == "y" else 1), 12)
    return date(year, month + 1, min(day or start.day, calendar.monthrange(year, month + 1)[1]))
