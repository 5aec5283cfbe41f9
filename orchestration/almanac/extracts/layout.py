"""Telling a sheet's records from its furniture: page headings, rules, totals and group rows."""

import re
from collections.abc import Callable, Iterator
from decimal import Decimal

from almanac.extracts import bounds
from almanac.extracts.amounts import read_number
from almanac.extracts.containers.opening import reading
from almanac.extracts.containers.sheet import Row
from almanac.extracts.faults import Unreadable
from almanac.extracts.header import Header
from almanac.extracts.tables import TABLES
from almanac.settings.mapping import FileMapping
from almanac.words import grouped

TOTAL = re.compile(r"(?i)\W*(grand|sub|page|net)?[\s-]*totals?\b(\W*|\s+(for|of)\b.*)")
MENTIONS_TOTAL = re.compile(r"(?i)(\b|sub)totals?\b")
CARRIED = re.compile(r"(?i)(total\s+)?(carried (over|forward)|brought forward|[bc]/f)\W*")
FURNITURE = re.compile(
    r"(?i)[\W_]*(|page\W*(no\W*)?\d+(\s*(of|/)\s*\d+)?|end of (the )?(report|statement|file)|continued.*"
    r"|(report )?(printed|generated|run|exported) (on|by|at|date)\b.*|\d+ (rows?|records?) (selected|affected))[\W_]*"
)
TOTALS_REMEMBERED = 5000
Report = Callable[[Unreadable, int, str | None, str | None], None]


class Layout:
    def __init__(self, header: Header, mapping: FileMapping, report: Report) -> None:
        self.header, self.mapping, self.report = header, mapping, report
        table = TABLES[mapping.kind]
        self.key = header.found.get(table.key, [None])[0]
        self.amounts = {
            name: indexes[0]
            for name, indexes in header.found.items()
            if name in table.columns and table.columns[name].kind == "amount"
        }
        self.sums = dict.fromkeys(self.amounts, Decimal(0))
        self.debits = Decimal(0)
        self.count = 0
        # The sums at each earlier total: a total may cover a page, a branch or the file.
        self.marks = [dict(self.sums)]

    def records(self) -> Iterator[Row]:
        """Every row of data, padded to the header's width. Totals are checked and left out."""
        width = len(self.header.stacks)
        headings = {_shape(cells) for _, cells in self.header.rows}
        titles = {re.sub(r"\d+", "", _shape(cells)) for _, cells in self.header.titles}
        usual_width = None
        with reading():
            for number, cells in self.header.sheet.rows():
                if number <= self.header.last_row:
                    continue
                filled = len(cells) - cells.count("")
                key = cells[self.key].strip() if self.key is not None and self.key < len(cells) else ""
                if filled < 3 or not key[-1:].isdigit():
                    shape = _shape(cells)
                    if shape in headings or FURNITURE.fullmatch(shape):
                        continue
                    if re.sub(r"\d+", "", shape) in titles and not self._has_amount(cells):
                        continue
                usual_width = usual_width or len(cells)
                if len(cells) > width and self._overflows(number, cells, usual_width):
                    continue
                cells = cells + [""] * (width - len(cells))
                if not self.amounts or not self._is_total(number, cells, key):
                    self._add(cells)
                    yield number, cells

    def number(self, cells: list[str], index: int) -> Decimal | None:
        """The amount with credits negative, or None if there is none to read."""
        text = cells[index].strip() if index < len(cells) else ""
        try:
            written = read_number(text, has_decimal_comma=self.mapping.decimal == "comma") if text else None
        except Unreadable:
            return None
        if written is None:
            return None
        side = written.side
        if (
            side is None
            and "dr_cr" in self.header.found
            and index in (self.amounts.get("balance"), self.amounts.get("principal"))
        ):
            side = "".join(cells[self.header.index_of("dr_cr") :][:1]).strip().casefold()
        is_credit = (side or "").startswith("c") and index != self.amounts.get("credit")
        return -written.number if is_credit else written.number

    def _has_amount(self, cells: list[str]) -> bool:
        return any(self.number(cells, index) is not None for index in self.amounts.values())

    def _overflows(self, number: int, cells: list[str], usual_width: int) -> bool:
        extra = "".join(cells[len(self.header.stacks) :]).strip()
        is_text_file = self.header.sheet.delimiter is not None
        if len(cells) > bounds.COLUMNS and extra:
            raise Unreadable("A row has too many columns", "Export at most 1,000 columns.", row=number)
        if not is_text_file or not (extra or len(cells) != usual_width):
            return False
        fault = Unreadable("A row has more values than the header", "Put quotes round a value that holds a comma.")
        self.report(fault, number, None, (self.header.sheet.delimiter or "").join(cells))
        return True

    def _add(self, cells: list[str]) -> None:
        self.count += 1
        for name, index in self.amounts.items():
            if cells[index] and (amount := self.number(cells, index)):
                self.sums[name] += amount
                if name == "balance" and amount > 0:
                    self.debits += amount

    def _is_total(self, number: int, cells: list[str], key: str) -> bool:
        if key and not MENTIONS_TOTAL.search(key):
            return bool(CARRIED.fullmatch(key))
        stated = {
            name: amount for name, index in self.amounts.items() if (amount := self.number(cells, index)) is not None
        }
        is_labelled = bool(TOTAL.fullmatch(key)) if key else any(MENTIONS_TOTAL.search(cell) for cell in cells)
        if not is_labelled and (not stated or not self.count or self.key is None):
            return False
        is_right = any(self._agrees(stated, mark) for mark in reversed(self.marks))
        if not is_right and not is_labelled:
            return False
        if not is_right:
            name = max(stated, key=lambda name: abs(abs(stated[name]) - abs(self.sums[name])))
            remedy = f"The rows above it add up to {grouped(self.sums[name])}. Export the whole file again."
            self.report(
                Unreadable("A total row disagrees with its rows", remedy), number, name, cells[self.amounts[name]]
            )
        self.marks = [self.marks[0], *self.marks[1:][-TOTALS_REMEMBERED:], dict(self.sums)]
        return True

    def _agrees(self, stated: dict[str, Decimal], mark: dict[str, Decimal]) -> bool:
        if self.mapping.groups:
            # Group rows count everything more than once. The trial balance's own check stands in.
            return True
        # The total may be of figures that were rounded for print.
        slack = Decimal("0.005") * (1 + 3 * Decimal(self.count).sqrt())
        return all(
            abs(abs(amount) - abs(self.sums[name] - mark[name])) <= slack
            or (name == "balance" and abs(abs(amount) - self.debits) <= slack)
            for name, amount in stated.items()
        )


def _shape(cells: list[str]) -> str:
    return " ".join(" ".join(cells).casefold().split())
