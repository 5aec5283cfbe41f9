"""A spreadsheet's cell as the text that keeps what its format shows: Dr or Cr, per cent, leading zeros."""

import re
from datetime import date, datetime
from decimal import Decimal
from functools import cache

EXACT_DIGITS = 15


@cache
def _mark(section: str) -> str:
    if side := re.search(r"(?i)\b(dr|cr)\b", section.replace("\\", "")):
        return side[1]
    if "%" in re.sub(r'"[^"]*"|\\.', "", section):
        return "%"
    return section if re.fullmatch("00+", section) else ""


def is_telling(number_format: str) -> bool:
    return any(map(_mark, number_format.split(";")))


def number_text(value: float, number_format: str = "") -> str:
    number = Decimal(f"{value:.{EXACT_DIGITS}g}")
    if abs(number) >= 10**EXACT_DIGITS:
        return f"{value:.{EXACT_DIGITS - 1}E}"
    sections = number_format.split(";")
    has_own_section = value < 0 and len(sections) > 1
    mark = _mark(sections[has_own_section])
    if mark.isalpha():
        return f"{abs(number) if has_own_section else number:f} {mark}"
    if mark == "%":
        return f"{number.scaleb(2):f}%"
    return f"{number:f}".zfill(len(mark) if value == int(value) and value >= 0 else 0)


def cell_text(value: object, number_format: str = "", indent: int = 0) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return number_text(value, number_format)
    if isinstance(value, date):
        return (value.date() if isinstance(value, datetime) else value).isoformat()
    return "  " * indent + str(value) if value != "" else ""
