"""The terms that dumps give in place of a maturity date or a rate."""

import calendar
from datetime import date, timedelta
from decimal import Decimal
from functools import cache
from typing import Any

from almanac.extracts.faults import Unreadable
from almanac.extracts.tables import LONGEST_TENOR_YEARS

DERIVED_COLUMNS = {"tenure", "instalments_left", "flat_rate", "dr_cr"}
YEARS = {"d": 1 / 365, "w": 7 / 365, "m": 1 / 12, "y": 1.0}


class Underivable(Unreadable):
    def __init__(self, column: str, problem: str, remedy: str) -> None:
        super().__init__(problem, remedy)
        self.column = column


def add_term(start: date, term: str, times: int = 1, day: int | None = None) -> date:
    count, unit = int(term[:-1]) * times, term[-1]
    if unit in "dw":
        return start + timedelta(days=count * (7 if unit == "w" else 1))
    year, month = divmod(start.year * 12 + start.month - 1 + count * (12 if unit == "y" else 1), 12)
    return date(year, month + 1, min(day or start.day, calendar.monthrange(year, month + 1)[1]))


def derive(record: dict[str, Any]) -> None:
    if record.get("maturity_date") is None:
        if record.get("instalments_left") is not None:
            record["maturity_date"] = _last_instalment(record)
        elif record.get("tenure"):
            if not record.get("start_date"):
                raise Underivable("tenure", "A tenure has no start date", "Give start_date, or a maturity_date.")
            record["maturity_date"] = add_term(record["start_date"], record["tenure"])
    if record.get("flat_rate") is not None and record.get("rate") is None:
        record["rate"] = _rate_on_the_balance(record)


def _last_instalment(record: dict[str, Any]) -> date | None:
    left, frequency = record["instalments_left"], record.get("frequency")
    if left == 0:
        # Nothing is still to fall due, so whatever is owed is in arrears.
        return record.get("overdue_since")
    if not (frequency and record.get("next_due_date")):
        raise Underivable(
            "instalments_left",
            "Instalments left cannot be dated",
            "Give next_due_date and frequency, or a maturity_date.",
        )
    if left * _years(frequency) > LONGEST_TENOR_YEARS:
        raise Underivable(
            "instalments_left", "The instalments run for over 100 years", "Check the count and the frequency."
        )
    return add_term(record["next_due_date"], frequency, left - 1, record.get("due_day"))


def _rate_on_the_balance(record: dict[str, Any]) -> Decimal:
    if record.get("tenure"):
        years = _years(record["tenure"])
    elif record.get("start_date") and record.get("maturity_date"):
        years = (record["maturity_date"] - record["start_date"]).days / 365
    else:
        years = 0
    if years <= 0 or record.get("repayment") != "emi" or not record.get("frequency"):
        raise Underivable(
            "flat_rate",
            "A flat rate cannot be converted",
            "It needs repayment emi, a frequency, and tenure or start_date. Otherwise give rate.",
        )
    period = _years(record["frequency"])
    return reducing_rate(record["flat_rate"], max(round(years / period), 1), period)


@cache
def reducing_rate(flat_pct: Decimal, instalments: int, period_years: float) -> Decimal:
    """The rate on the reducing balance that gives the same instalment as the flat rate."""
    flat = float(flat_pct) / 100 * period_years
    if flat == 0:
        return Decimal(0)
    instalment = 1 / instalments + flat
    low, high = flat, 2 * flat
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if instalment * (1 - (1 + middle) ** -instalments) > middle else (low, middle)
    return Decimal(f"{low / period_years * 100:.10f}")


def _years(term: str) -> float:
    return int(term[:-1]) * YEARS[term[-1]]
