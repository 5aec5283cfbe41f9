"""The SQL of any column, by its kind and its file's habits."""

from dataclasses import dataclass
from datetime import date

from almanac.book.settings.mapping import range_of
from almanac.book.tables import Column
from almanac.extracts import bounds
from almanac.extracts.containers.sheet import DAY_ZERO, MERGED, UNCALCULATED
from almanac.extracts.values import amounts, dates, names
from almanac.extracts.values.sql import is_like, listed, stepped, trimmed
from almanac.warehouse.database import literal

BLANKS = ["null", "na", "n/a", "n.a.", "none", "nan", "nat", "\\n"]
NUMBERS = ("amount", "percent", "factor", "count")
RANGED_NUMBER = r"-?[0-9]+(,[0-9]{2,3})*(\.[0-9]+)?%?"


@dataclass(frozen=True)
class Habits:
    as_of: date
    day_zero: date = DAY_ZERO
    has_decimal_comma: bool = False
    is_month_first: bool = False


def plain(column: Column, text: str, habits: Habits) -> str:
    """The value of a plain spelling, and null for any other. `spelt_out` would give the same, more slowly."""
    if column.kind in NUMBERS:
        return amounts.plain(column, text, has_decimal_comma=habits.has_decimal_comma)
    return dates.plain(text, habits.as_of) if column.kind == "date" else names.plain(column, text)


def stored(column: Column, cell: str, stored_as: str, habits: Habits) -> str | None:
    """The same for a cell that Parquet has typed already."""
    if column.kind in NUMBERS and stored_as.startswith(amounts.STORED_AS_NUMBERS):
        return amounts.stored(column, cell, stored_as)
    if column.kind == "date" and stored_as == "DATE":
        return f"case when {dates.in_range(cell, habits.as_of)} then {cell} end"
    return None


def spelt_out(column: Column, texts: str, codes: dict[str, str], habits: Habits) -> str:
    """Each `text` of the relation `texts`, with its `value`, `side` and `problem`, and whether it `is_nil`."""
    if column.kind in NUMBERS:
        steps = amounts.steps(column, has_decimal_comma=habits.has_decimal_comma)
    elif column.kind == "date":
        steps = dates.steps(habits.as_of, habits.day_zero, is_month_first=habits.is_month_first)
    else:
        steps = names.steps(column)
    is_blank = "clean = ''"
    if column.kind not in ("id", "text"):
        is_blank += f" or is_nil or lower(clean) in ({listed(BLANKS)})"
    first = [
        f"{trimmed('text')} as trimmed",
        f"{_decoded(codes, habits)} as clean",
        f"{is_like('clean', amounts.NIL)} as is_nil",
    ]
    fault = f"""case
        when length(text) > {bounds.FIELD_CHARACTERS} then 'long'
        when starts_with(clean, '{UNCALCULATED}') then 'uncalculated'
        when starts_with(clean, '{MERGED}') then 'merged'
        when not is_blank then problem
    end as fault"""
    return f"""
        select text, if(is_blank or fault is not null, null, value) as value, fault as problem, is_nil,
            {"side" if column.kind == "amount" else "null"} as side
        from {stepped(texts, [*first, *steps, f"{is_blank} as is_blank", fault])}
    """


def _decoded(codes: dict[str, str], habits: Habits) -> str:
    """A mapping's `values`: the code itself, or else the range that holds its number."""
    if not codes:
        return "trimmed"
    keys = ", ".join(f"lower({literal(code)})" for code in reversed(codes))
    choices = [f"[{listed(reversed(codes.values()))}][list_position([{keys}], lower(trimmed))]"]
    for code, value in codes.items():
        if span := range_of(code):
            choices.append(f"case when {in_range('trimmed', span, habits)} then {literal(value)} end")
    return f"coalesce({', '.join(choices)}, trimmed)"


def in_range(text: str, span: tuple[float, float], habits: Habits) -> str:
    digits = f"translate({text}, ',.', '.,')" if habits.has_decimal_comma else text
    number = f"if({is_like(digits, RANGED_NUMBER)}, try_cast(translate({digits}, ',%', '') as double), null)"
    return f"{number} between cast('{span[0]}' as double) and cast('{span[1]}' as double)"
