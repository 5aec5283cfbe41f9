"""A spreadsheet's cell as the text that keeps what its format shows: Dr or Cr, per cent, leading zeros."""

import re
from datetime import date, datetime
from decimal import Decimal
from functools import cache
from operator import eq, ge, gt, le, lt, ne

EXACT_DIGITS = 15
CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)(-?\d+\.?\d*)\]")
COMPARISONS = {"<": lt, "<=": le, ">": gt, ">=": ge, "=": eq, "<>": ne}


@cache
def _mark(section: str) -> str:
    if side := re.search(r"(?i)\b(dr|cr)\b", section.replace("\\", "")):
        return side[1]
    if "%" in re.sub(r'"[^"]*"|\\.', "", section):
        return "%"
    return section if re.fullmatch("00+", section) else ""


def _section(value: float, number_format: str) -> int:
    """Which of a format's parts shows the value: by its own conditions, or else by its sign."""
    sections = number_format.split(";")[:3]
    if len(sections) == 1 or not CONDITION.search(number_format):
        return int(value < 0 and len(sections) > 1)
    for index, section in enumerate(sections):
        found = CONDITION.search(section)
        if found and COMPARISONS[found[1]](value, float(found[2])):
            return index
        if not found and (index == len(sections) - 1 or (value < 0) == bool(index)):
            return index
    return 0


def is_telling(number_format: str) -> bool:
    return any(map(_mark, number_format.split(";")))


def number_text(value: float, number_format: str = "") -> str:
    number = Decimal(f"{value:.{EXACT_DIGITS}g}")
    if abs(number) >= 10**EXACT_DIGITS:
        return f"{value:.{EXACT_DIGITS - 1}E}"
    section = _section(value, number_format)
    has_own_section = value < 0 and section != _section(-value, number_format)
    mark = _mark(number_format.split(";")[section])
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
