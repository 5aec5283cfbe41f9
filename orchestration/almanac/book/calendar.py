"""When returns are prepared, and when they must be filed."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

from almanac import rulebook
from almanac.book.settings.model import Settings, is_out_of_force
from almanac.support.dates import add_term

TIMEZONE = "Asia/Kolkata"
MONTHS_APART = {"monthly": 1, "quarterly": 3, "half_yearly": 6}
YEAR_ENDS_IN = 3


def today() -> date:
    return datetime.now(ZoneInfo(TIMEZONE)).date()


def is_month_end(day: date) -> bool:
    return (day + timedelta(days=1)).day == 1


def falls_on(frequency: str, day: date, reporting_friday: date | None = None) -> bool:
    if frequency in MONTHS_APART:
        return is_month_end(day) and (day.month - YEAR_ENDS_IN) % MONTHS_APART[frequency] == 0
    if frequency == "fortnightly":
        return day.day == 15 or is_month_end(day)
    if frequency == "alternate_fridays":
        return reporting_friday is not None and (day - reporting_friday).days % 14 == 0
    return frequency == "daily"


def deadline(regime: str, name: str, as_of: date) -> date | None:
    """None if the return is not filed for this date."""
    for row in rulebook.in_force("filing_calendar", as_of, regime=regime, name=name):
        if falls_on(row["frequency"], as_of):
            return add_term(as_of, row["within"], day=31)
    return None


def is_due(settings: Settings, name: str, as_of: date) -> bool:
    frequency = getattr(settings.schedule, name)
    is_filed = frequency != "never" and deadline(settings.regime, name, as_of) is not None
    is_wanted = name in settings.wanted_returns and not is_out_of_force(settings.regime, name, as_of)
    return is_wanted and (is_filed or falls_on(frequency, as_of, settings.schedule.reporting_friday))


def returns_due(settings: Settings, as_of: date) -> list[str]:
    return [name for name in settings.wanted_returns if is_due(settings, name, as_of)]


def filings(settings: Settings, first: date, last: date) -> Iterator[tuple[date, str, date]]:
    """Each reporting date from `first` to `last` with a return to file, and its deadline."""
    for offset in range((last - first).days + 1):
        as_of = first + timedelta(days=offset)
        for name in returns_due(settings, as_of):
            if due := deadline(settings.regime, name, as_of):
                yield as_of, name, due
