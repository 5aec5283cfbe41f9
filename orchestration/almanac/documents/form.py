"""A form's cells in the printed unit. They add up across and down, and each is within one last digit of the exact."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cached_property

from almanac.documents.document import Figure, Row, Term
from almanac.documents.rounding import Rounding, Unit
from almanac.support.words import PAISA

ROUNDING = (
    "A figure is rounded up or down to its last digit, so that the totals add up across and down. "
    "Percentages and limits use exact amounts."
)
DIFFERENCES = {"mismatch": ("total_inflows", "total_outflows"), "net_gap": ("mismatch", "total_other_products")}
RUNNING_TOTALS = {"cumulative_outflows": ("total_outflows",), "cumulative_mismatch": ("net_gap", "mismatch")}
# The LCR's last rows are these sums only while no cap applies, so they get no formula.
UNLESS_CAPPED = {
    "adjusted_hqla": (("total_hqla", 1),),
    "net_cash_outflows": (("total_outflows", 1), ("total_inflows", -1)),
}
# A line and a bucket.
Cell = tuple[str, str]
Key = tuple[int, Cell]


class Form:
    """A last bucket named `total` adds up its row."""

    def __init__(self, lines: list[dict[str, str]], buckets: list[str], amounts: Mapping[Cell, Decimal]) -> None:
        self.lines, self.buckets, self.amounts = {line["line"]: line for line in lines}, buckets, amounts

    def addends(self, cell: Cell) -> list[tuple[Cell, int]]:
        name, bucket = cell
        role = self.lines[name]["role"]
        if role == "sum":
            return [((child, bucket), 1) for child in self._children.get(name, [])]
        if name in DIFFERENCES:
            return [((DIFFERENCES[name][0], bucket), 1), ((DIFFERENCES[name][1], bucket), -1)]
        if name in RUNNING_TOTALS:
            source = next(each for each in RUNNING_TOTALS[name] if each in self.lines)
            at = self.buckets.index(bucket)
            before = [((name, self.buckets[at - 1]), 1)] if at and bucket != "total" else []
            return [*before, ((source, bucket), 1)]
        return [((name, each), 1) for each in self.buckets[:-1]] if role == "item" and bucket == "total" else []

    def enter(self, rounding: Rounding[Key], number: int) -> None:
        """Puts the amounts into a rounding, under this form's number."""

        def visit(cell: Cell) -> Key:
            key, line = (number, cell), self.lines[cell[0]]
            if key in rounding.exact:
                return key
            if addends := self.addends(cell) or self._uncapped(cell):
                rounding.add_up(key, [(visit(each), sign) for each, sign in addends])
            else:
                rounding.exact[key] = self.amounts.get(cell, Decimal(0))
            # The figures that are read most are the last to leave the nearest digit.
            rounding.weights[key] = (1 if line["parent"] else 8) * (4 if cell[1] == "total" else 1)
            if cell[0] in UNLESS_CAPPED or (line["role"] == "item" and not line["parent"] and cell[1] == "total"):
                rounding.quoted.add(key)
            if cell[0] == "cumulative_outflows":
                rounding.loose.add(key)
            return key

        for cell in self._cells():
            visit(cell)
        if "cumulative_mismatch" in self.lines and "cumulative_outflows" not in self.lines:
            # The limits print this row, even where the form does not.
            for count, bucket in enumerate(self.buckets[:-1], 1):
                key = (number, ("cumulative_outflows", bucket))
                rounding.add_up(key, [((number, ("total_outflows", each)), 1) for each in self.buckets[:count]])
                rounding.loose.add(key)
        if "total" not in self.buckets:
            # The columns are views of the same amounts, such as before and after a haircut of nil.
            first: dict[tuple[str, Decimal], Key] = {}
            for key in ((number, cell) for cell in self._cells()):
                if (twin := first.setdefault((key[1][0], rounding.exact[key]), key)) != key:
                    rounding.alike.append((twin, key))

    def rows(self, figures: Mapping[Cell, Decimal], marks: Mapping[Cell, str]) -> list[Row]:
        """Column 0 holds the label."""
        at = {name: index for index, name in enumerate(self.lines)}

        def figure(cell: Cell) -> Figure:
            # A percentage is of the exact amounts, as the limits are.
            if self.lines[cell[0]]["role"] == "percent":
                return Figure(self.amounts.get(cell), suffix="%", mark=marks.get(cell, ""))
            terms = [Term(at[name], self.buckets.index(each) + 1, sign) for (name, each), sign in self.addends(cell)]
            return Figure(figures.get(cell), terms=tuple(terms), mark=marks.get(cell, ""))

        return [
            Row(
                [line["label"], *(figure((name, bucket)) for bucket in self.buckets if line["role"] != "heading")],
                _style(line),
                max(self._depth(name) - 1, 0),
            )
            for name, line in self.lines.items()
        ]

    @cached_property
    def _children(self) -> dict[str, list[str]]:
        children: dict[str, list[str]] = {}
        for name, line in self.lines.items():
            children.setdefault(line["parent"], []).append(name)
        return children

    def _cells(self) -> Iterator[Cell]:
        for name, line in self.lines.items():
            if line["role"] not in ("heading", "percent"):
                cells = ((name, bucket) for bucket in self.buckets)
                yield from (
                    each for each in cells if line["role"] == "item" or each in self.amounts or self.addends(each)
                )

    def _uncapped(self, cell: Cell) -> list[tuple[Cell, int]]:
        addends = [((name, cell[1]), sign) for name, sign in UNLESS_CAPPED.get(cell[0], ())]
        added = sum(self.amounts.get(each, Decimal(0)) * sign for each, sign in addends)
        # Averages are each rounded to the paisa.
        return addends if addends and abs(added - self.amounts[cell]) <= PAISA else []

    def _depth(self, name: str) -> int:
        parent = self.lines[name]["parent"]
        return 1 + self._depth(parent) if parent else 0


def _style(line: dict[str, str]) -> str:
    is_inner = line["role"] in ("heading", "item") or (line["role"] == "sum" and line["parent"])
    return line["role"] if is_inner else "total"


def round_together(forms: Sequence[Form], unit: Unit) -> list[dict[Cell, Decimal]]:
    """Each form's figures. A cell that has the same amount in two forms prints alike, if the totals allow."""
    rounding = Rounding[Key](unit)
    for number, form in enumerate(forms):
        form.enter(rounding, number)
    first: dict[tuple[Cell, Decimal], Key] = {}
    for key, amount in rounding.exact.items():
        if (twin := first.setdefault((key[1], amount), key)) != key:
            rounding.alike.append((twin, key))
    figures = rounding.figures()
    return [{cell: each for (owner, cell), each in figures.items() if owner == number} for number in range(len(forms))]


def printed_rows(
    lines: list[dict[str, str]],
    buckets: list[str],
    amounts: Mapping[Cell, Decimal],
    unit: Unit,
    marks: Mapping[Cell, str],
) -> list[Row]:
    form = Form(lines, buckets, amounts)
    return form.rows(round_together([form], unit)[0], marks)
