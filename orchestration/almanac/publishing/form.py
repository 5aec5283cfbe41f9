"""A form's cells in the printed unit. Each item is rounded by itself, and each total adds the printed figures."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from almanac.publishing.document import Figure, Row, Term
from almanac.words import UNITS, to_paisa

DIFFERENCES = {"mismatch": ("total_inflows", "total_outflows"), "net_gap": ("mismatch", "total_other_products")}
RUNNING_TOTALS = {"cumulative_outflows": ("total_outflows",), "cumulative_mismatch": ("net_gap", "mismatch")}


@dataclass(frozen=True)
class Unit:
    size: int
    note: str
    is_indian: bool = True

    @staticmethod
    def of(currency: str, unit: str) -> "Unit":
        if currency != "INR":
            return Unit(UNITS["million"], f"Amounts in {currency} million", is_indian=False)
        return Unit(UNITS[unit], "Amounts in ₹" + ("" if unit == "rupee" else f" {unit}"))

    def printed(self, amount: Decimal) -> Decimal:
        return to_paisa(amount / self.size)

    def figure(self, amount: Decimal | None) -> Figure:
        return Figure(None if amount is None else self.printed(amount))


def printed_rows(
    lines: list[dict[str, str]],
    buckets: list[str],
    amounts: Mapping[tuple[str, str], Decimal],
    unit: Unit,
    marks: Mapping[tuple[str, str], str],
) -> list[Row]:
    """A last bucket named `total` adds up its row. Column 0 holds the label."""
    at = {line["line"]: index for index, line in enumerate(lines)}
    last = len(buckets)

    def terms(row: int, column: int) -> tuple[Term, ...]:
        name, role = lines[row]["line"], lines[row]["role"]
        if role == "sum":
            return tuple(Term(index, column) for index, line in enumerate(lines) if line["parent"] == name)
        if name in DIFFERENCES:
            return Term(at[DIFFERENCES[name][0]], column), Term(at[DIFFERENCES[name][1]], column, -1)
        if name in RUNNING_TOTALS:
            source = next(at[each] for each in RUNNING_TOTALS[name] if each in at)
            return (Term(row, column - 1), Term(source, column)) if 1 < column < last else (Term(source, column),)
        is_total = role == "item" and buckets[column - 1] == "total"
        return tuple(Term(row, each) for each in range(1, last)) if is_total else ()

    @cache
    def figure(row: int, column: int) -> Figure:
        key = (lines[row]["line"], buckets[column - 1])
        mark = marks.get(key, "")
        # A percentage is of the exact amounts, as the limits are.
        if lines[row]["role"] == "percent":
            return Figure(amounts.get(key), suffix="%", mark=mark)
        if added := terms(row, column):
            total = sum(
                ((figure(term.row, term.column).value or Decimal(0)) * term.sign for term in added), Decimal("0.00")
            )
            return Figure(total, terms=added, mark=mark)
        is_blank = key not in amounts and lines[row]["role"] != "item"
        return Figure(None if is_blank else unit.printed(amounts.get(key, Decimal(0))), mark=mark)

    def depth(line: dict[str, str]) -> int:
        return 1 + depth(lines[at[line["parent"]]]) if line["parent"] else 0

    def style(line: dict[str, str]) -> str:
        if line["role"] == "heading" or line["role"] == "item" or (line["role"] == "sum" and line["parent"]):
            return line["role"]
        return "total"

    return [
        Row(
            [line["label"], *(figure(row, column) for column in range(1, last + 1) if line["role"] != "heading")],
            style(line),
            max(depth(line) - 1, 0),
        )
        for row, line in enumerate(lines)
    ]
