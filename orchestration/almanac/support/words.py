"""Numbers and names as the reader of a message expects them."""

import difflib
import re
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import MAX_PREC, ROUND_HALF_UP, Decimal, localcontext

UNITS = {"crore": 10**7, "million": 10**6, "lakh": 10**5, "thousand": 10**3, "rupee": 1}
PAISA = Decimal("0.01")


def to_paisa(amount: Decimal) -> Decimal:
    return amount.quantize(PAISA, ROUND_HALF_UP) + 0


def grouped(amount: Decimal | int, *, places: int = 2, is_indian: bool = True) -> str:
    """1,23,45,678.90"""
    # A format alone would round half to even, and could print -0.00.
    with localcontext(prec=MAX_PREC):
        amount = Decimal(amount).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP) + 0
    if not is_indian:
        return f"{amount:,.{places}f}"
    whole, point, fraction = f"{amount.copy_abs():.{places}f}".partition(".")
    whole = re.sub(r"(?<=\d)(?=(\d\d)*\d{3}$)", ",", whole)
    return ("-" if amount < 0 else "") + whole + point + fraction


def counted(count: int, noun: str) -> str:
    return f"{grouped(count, places=0)} {noun}{'' if count == 1 else 's'}"


def long_date(day: date) -> str:
    return f"{day.day} {day:%B %Y}"


def normal(heading: str) -> str:
    return re.sub(r"[\W_]+", "_", heading.casefold()).strip("_")


def nearest(name: str, valid: Iterable[str], cutoff: float = 0.6) -> str | None:
    return next(iter(difflib.get_close_matches(name.casefold(), list(valid), n=1, cutoff=cutoff)), None)


def choose_from(name: str, valid: Iterable[str]) -> str:
    """The remedy for a name that is not one of `valid`."""
    names = list(valid)
    if match := nearest(name, names):
        return f"Did you mean {match}?"
    return f"Use one of: {', '.join(names)}."


def shortened(text: str, most: int = 500) -> str:
    """A pool's name lists all its accounts."""
    return text if len(text) <= most else f"{text[:most]}..."


def printable(text: str) -> str:
    """Users' text without the control characters that would move a terminal's cursor or end a mail header."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]", " ", text)


def columns(rows: Sequence[Sequence[str]], text_columns: int = 1) -> str:
    """A table for the terminal: the first columns to the left, figures to the right."""
    cleaned = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cleaned, strict=True)]
    return "\n".join(
        "  ".join(
            cell.ljust(width) if index < text_columns else cell.rjust(width)
            for index, (cell, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in cleaned
    )
