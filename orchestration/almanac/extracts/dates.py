"""Dates as people and systems write them."""

import re
from datetime import date, datetime, timedelta, timezone

from almanac.extracts.faults import Unreadable
from almanac.extracts.tables import EARLIEST_YEAR, LONGEST_TENOR_YEARS

MONTHS = ["january", "february", "march", "april", "may", "june",
          "july", "august", "september", "october", "november", "december"]  # fmt: skip
INDIA = timezone(timedelta(hours=5, minutes=30))
EXCEL_DAY_ZERO = date(1899, 12, 30)
YEARS_BACK = 30
TIME = re.compile(r"(?:t|[\s:,]+)\d{1,2}[:.]\d\d(?:[:.]\d\d(?:\.\d+)?)?\s*(?:[ap]m)?(?:\s*ist)?$")
ZONED = re.compile(r"\d{4}-\d\d-\d\d[t ]\d\d:\d\d[\d:.]*(z|[+-]\d\d(:?\d\d)?)")
WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\s+")
NOT_A_DATE = ("Not a date", "Write it as 2026-09-30, 30-09-2026 or 30-Sep-2026, and check that the day exists.")


def read_date(text: str, as_of: date, *, is_month_first: bool = False) -> date:
    try:
        found = _read(text.casefold(), as_of, is_month_first)
    except (ValueError, OverflowError):
        raise Unreadable(*NOT_A_DATE) from None
    if not EARLIEST_YEAR <= found.year <= as_of.year + LONGEST_TENOR_YEARS:
        raise Unreadable(
            f"A date is before {EARLIEST_YEAR} or over {LONGEST_TENOR_YEARS} years away",
            'Correct it. If your system writes it for "no date", map it to blank under `values:`.',
        )
    return found


def proven_order(text: str) -> str | None:
    """The order of day and month, where only one could be right."""
    found = re.match(r"(\d{1,2})[-/. ](\d{1,2})[-/. ]\d{2}", text)
    if not found:
        return None
    first, second = int(found[1]), int(found[2])
    return "day_first" if second <= 12 < first <= 31 else "month_first" if first <= 12 < second <= 31 else None


def _read(text: str, as_of: date, is_month_first: bool) -> date:
    if ZONED.fullmatch(text):
        return datetime.fromisoformat(text.upper()).astimezone(INDIA).date()
    if re.fullmatch(r"\d{5}(\.\d+)?", text):
        return EXCEL_DAY_ZERO + timedelta(days=int(float(text)))
    if compact := re.fullmatch(r"(\d{8})(\d{6}|\.0)?", text):
        digits = compact[1]
        # No month is 19, 20 or 21, so the year's place is never in doubt.
        parts = (
            [digits[:4], digits[4:6], digits[6:]] if int(digits[4:6]) <= 12 else [digits[:2], digits[2:4], digits[4:]]
        )
    else:
        day_text = WEEKDAY.sub("", TIME.sub("", text) if len(text) > 10 else text)
        if not re.fullmatch(r"[a-z0-9\s,./'-]+", day_text):
            raise ValueError
        parts = re.findall(r"\d+|[a-z]+", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", day_text))
    first, second, third = parts
    if len(first) == 4 and first.isdigit():
        year, month, day = first, second, third
    elif first.isalpha() or (is_month_first and second.isdigit()):
        month, day, year = first, second, third
    else:
        day, month, year = first, second, third
    return date(_year(year, as_of), _month(month), int(day))


def _month(text: str) -> int:
    if text.isdigit():
        return int(text)
    (number,) = [number for number, name in enumerate(MONTHS, 1) if len(text) >= 3 and name.startswith(text)]
    return number


def _year(text: str, as_of: date) -> int:
    if len(text) == 2:
        earliest = as_of.year - YEARS_BACK
        return earliest + (int(text) - earliest) % 100
    if len(text) != 4:
        raise ValueError
    return int(text)
