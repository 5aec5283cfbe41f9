"""The dates in titles and file names: the reporting date, and what will differ next month."""

import calendar
import re
from collections.abc import Iterable
from datetime import date

from almanac.book.tables import TABLES
from almanac.extracts.sampling import read_values

MONTH = (
    r"(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?"
    r"|nov(?:ember)?|dec(?:ember)?)"
)
# A month's name, unless it is part of a longer word, as in Market. It may follow one, as in LoansSep26.
MONTH_WORD = rf"(?:(?<![a-z])|(?-i:(?<=[a-z])(?=[A-Z]))|(?={MONTH}[-_ ']?\d)){MONTH}(?![a-z])"
DAY = re.compile(
    rf"(?i)(?<!\d)(\d{{4}}[-. ]\d\d[-. ]\d\d|\d{{8}}|\d\d?[-./ ]\d\d?[-./ ]\d{{2,4}}"
    rf"|\d\d?[-./ ]?{MONTH}[-./ ,]*\d{{2,4}}|{MONTH} \d\d?, ?\d{{4}})(?!\d)"
)
MONTH_AND_YEAR = re.compile(rf"(?i)({MONTH_WORD})[-. ']*(20\d\d|\d\d)(?!\d)")
CHANGING = re.compile(
    rf"(?i)[\s_.-]*(?:(?:\d+(?:st|nd|rd|th)(?![a-z])|(?<![a-z])(?:q|fy|p)(?=\d)|\d+|{MONTH_WORD})[\s_./,'-]*)+"
)
SAYS_WHEN = re.compile(r"(?i)\b(as (on|at|of)|to|ended|ending|period|upto)\b")
SAYS_PRINTED = re.compile(r"(?i)\b(run|print|generat)")


def without_dates(text: str) -> str:
    """With * for each date and number."""
    return CHANGING.sub("*", text)


def reporting_date(titles: Iterable[str], names: Iterable[str]) -> date | None:
    """From the first title that says what its figures are as on, or else from a file's name."""
    names = [name.replace("_", " ") for name in names]
    said = [title for title in titles if SAYS_WHEN.search(title) and not SAYS_PRINTED.match(title.strip())]
    for text in [*(SAYS_PRINTED.split(title)[0] for title in said), *names]:
        found = DAY.findall(re.sub(r"(?i)(?<=\d)(st|nd|rd|th)\b|fy ?\d+|\bq\d", "", text))
        days = read_values(TABLES["positions"].columns["start_date"], found, date.today()) if found else {}
        # A period ends on the reporting date.
        if day := next((days[each] for each in reversed(found) if days.get(each)), None):
            return date(day.year, day.month, day.day)
    for text in [*said, *names]:
        for name, year in MONTH_AND_YEAR.findall(text)[-1:]:
            month = "janfebmaraprmayjunjulaugsepoctnovdec".index(name[:3].lower()) // 3 + 1
            return date(2000 + int(year[-2:]), month, calendar.monthrange(2000 + int(year[-2:]), month)[1])
    return None


def lasting_patterns(name: str) -> list[str]:
    """Patterns for a name that next month's will match too, the widest first."""
    only_dates = CHANGING.sub(
        lambda found: "*" if re.search(r"(?i)\d{4}|[a-z]{3}|\d\W\d", found[0]) else found[0], name
    )
    # Loans_2_Sep26 keeps its 2.
    numbered = re.sub(r"^(\D*\d{1,3})([\s_-].*)", lambda found: found[1] + without_dates(found[2]), name)
    patterns = [re.sub(r"\*+", "*", each) for each in (without_dates(name) + "*", only_dates, numbered)]
    return [each for each in patterns if re.search(r"[^\W\d_]", each)]
