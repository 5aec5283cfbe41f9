"""What a book names that RBI's rules hold only on other dates. One chart and one settings file serve every date."""

from collections.abc import Iterator
from datetime import date

from almanac import rulebook
from almanac.book.settings.model import Settings
from almanac.support.errors import UnusableInput
from almanac.support.words import long_date
from almanac.warehouse.database import Connection, query

NAMED_LINES = """
    select line from files.chart where line is not null
    union select line from files.positions where line is not null order by line
"""


def refuse_unless_governed(regime: str, as_of: date) -> None:
    if not rulebook.in_force("regimes", as_of, regime=regime):
        raise UnusableInput(
            f"The rules of {regime} do not hold on {long_date(as_of)}. "
            "Check the date, or give the settings the regime of that day."
        )


def out_of_force(connection: Connection, settings: Settings, as_of: date) -> list[str]:
    """A warning for each name that the date's rules lack."""
    if not rulebook.amended_on(settings.regime):
        return []
    return list(dict.fromkeys([*_in_settings(settings, as_of), *_lines(connection, settings.regime, as_of)]))


def _in_settings(settings: Settings, as_of: date) -> Iterator[str]:
    day = long_date(as_of)
    for election in settings.elections:
        if election not in rulebook.elections(settings.regime, as_of):
            yield f"RBI offers no election {election} on {day}, so it is not applied."
    for limit in settings.limits:
        buckets = rulebook.buckets(settings.regime, limit.statement, as_of)
        for name in (name for name in limit.named_buckets if name not in buckets):
            outcome = "is tested on the buckets that end within it" if limit.up_to else "is not tested"
            yield (
                f"The {limit.statement.upper()} has no bucket {name} on {day}, "
                f"so the board's limit {'up to' if limit.up_to else 'on'} {name} {outcome}."
            )


def _lines(connection: Connection, regime: str, as_of: date) -> Iterator[str]:
    named = [set(row["line"].split()) for row in query(connection, NAMED_LINES)]
    for statement in rulebook.statements(regime, as_of):
        ever, now = ({row["line"] for row in rulebook.items(regime, day, statement=statement)} for day in (None, as_of))
        for line in sorted(line for names in named if not names & now for line in names & ever):
            yield (
                f"The {statement} form has no line {line} on {long_date(as_of)}, "
                "so what names it is shown in its head's usual row."
            )
