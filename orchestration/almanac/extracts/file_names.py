"""Telling that two names are the same export's, although each carries its own date."""

import calendar
import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from datetime import date
from functools import cache

Words = tuple[str, ...]
SUFFIXES = re.compile(r"(\.[a-z]{2,7})+$")
MONTHS = {"sept", *(name.casefold() for name in [*calendar.month_name, *calendar.month_abbr] if name)}
# What is left of 30th, Q2, H1 and FY26 without their digits.
DATE_WORDS = MONTHS | {"st", "nd", "rd", "th", "q", "h", "fy"}
REVISION_WORDS = {"final", "revised", "corrected", "updated", "copy", "new", "rev", "v"}
DATE_FORMS = "%d %m %y %Y %d%m %d%m%y %d%m%Y %y%m%d %Y%m%d %m%d%y %m%d%Y %m%y %m%Y %y%m %Y%m %b %B"


def _words(name: str) -> Words:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).casefold()
    return tuple(re.findall(r"\d+|[^\d\s_.,()\[\]-]+", SUFFIXES.sub("", spaced)))


@cache
def _spellings(day: date) -> set[str]:
    written = {day.strftime(form).casefold() for form in DATE_FORMS.split()} | {str(day.day), str(day.month)}
    return written | ({"sept"} if "sep" in written else set())


def _without_its_date(name: str, day: date) -> str:
    return "".join(word for word in _words(name) if word not in _spellings(day))


def _without_any_date(name: str) -> Words:
    return tuple(word for word in _words(name) if not word.isdigit() and word not in DATE_WORDS | REVISION_WORDS)


def is_same_export(name: str, other: str) -> bool:
    """Whether they differ only in numbers and dates, as two parts or two branches of one export do."""
    return _without_any_date(name) == _without_any_date(other)


def names_gone(before: Iterable[str], earlier: date, now: Iterable[str], as_of: date) -> list[str]:
    """Those of the earlier date's names that have no successor. The closest likeness is paired off first."""
    gone, left = list(before), list(now)
    likenesses: list[Callable[[str, date], str]] = [
        lambda name, _: name.casefold(),
        _without_its_date,
        lambda name, _: "".join(_without_any_date(name)),
    ]
    for key in likenesses:
        waiting = defaultdict(list)
        for name in left:
            waiting[key(name, as_of)].append(name)
        gone = [name for name in gone if not (waiting[key(name, earlier)] and waiting[key(name, earlier)].pop())]
        left = [name for names in waiting.values() for name in names]
    return gone
