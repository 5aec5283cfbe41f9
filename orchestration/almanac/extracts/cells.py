"""One cell's text to a typed value."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from functools import lru_cache, partial
from typing import Any

from almanac.extracts import bounds, names
from almanac.extracts.amounts import NIL, SPACES_AND_DASHES, Written, read_number
from almanac.extracts.dates import read_date
from almanac.extracts.faults import Unreadable
from almanac.extracts.tables import Column
from almanac.settings.mapping import FileMapping
from almanac.words import grouped

BLANKS = {"null", "na", "n/a", "n.a.", "none", "nan", "nat", "\\n"}
INVISIBLE = "\ufeff\u200b\u200e\u200f\0\x1a"
CellReader = Callable[[str], Any]


def cell_reader(column: Column, mapping: FileMapping, as_of: date, *, is_month_first: bool) -> CellReader:
    """An amount comes back as `Written`, because its sign and unit depend on more than its cell."""
    number = partial(read_number, has_decimal_comma=mapping.decimal == "comma")
    by_kind: dict[str, CellReader] = {
        "id": names.read_id,
        "text": str,
        "choice": partial(names.read_choice, column=column),
        "currency": names.read_currency,
        "frequency": names.read_frequency,
        "tenure": names.read_tenure,
        "flag": names.read_flag,
        "date": partial(read_date, as_of=as_of, is_month_first=is_month_first),
        "amount": number,
    }
    read = by_kind.get(column.kind) or partial(_plain_number, column, number)
    codes = {code.casefold(): value for code, value in mapping.values.get(column.name, {}).items()}
    is_words = column.kind in ("id", "text")

    def read_cell(text: str) -> Any:
        if len(text) > bounds.FIELD_CHARACTERS:
            raise Unreadable("A value is longer than 10,000 characters", "Shorten it, or look for an unclosed quote.")
        text = text.strip().strip(INVISIBLE).strip()
        if codes:
            text = codes.get(text.casefold(), text)
        if not text or (not is_words and not text[-1].isdigit() and _is_blank(text, column)):
            return None
        return read(text)

    return (
        read_cell if column.kind == "amount" or column.name in ("id", "counterparty") else lru_cache(50_000)(read_cell)
    )


def check_range(number: Decimal, column: Column) -> None:
    if not column.lowest <= number <= column.highest:
        low, high = (grouped(bound, places=0) for bound in (column.lowest, column.highest))
        problem = "is negative" if column.lowest == 0 and number < 0 else "is out of range"
        raise Unreadable(
            f"{column.name} {problem}", f"It must be from {low} to {high}. Correct it, or the file's mapping."
        )


def _is_blank(text: str, column: Column) -> bool:
    is_nil = column.kind != "amount" and NIL.fullmatch(text.translate(SPACES_AND_DASHES))
    return bool(is_nil) or text.casefold() in BLANKS


def _plain_number(column: Column, read: Callable[[str], Written | None], text: str) -> Decimal | int | None:
    written = read(text.removesuffix("%") if column.kind == "percent" else text)
    if written is None or (column.zero_is_blank and written.number == 0):
        return None
    if written.side or (column.kind == "count" and written.number != written.number.to_integral_value()):
        raise Unreadable(f"Not a {'whole ' if column.kind == 'count' else ''}number", "Write it in plain digits.")
    check_range(written.number, column)
    return int(written.number) if column.kind == "count" else written.number
