"""A workbook that the lender prepared or filed, against the published return."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path

from almanac.book.folders import Book
from almanac.documents.form import DIFFERENCES, RUNNING_TOTALS
from almanac.extracts.containers.sheet import UNCALCULATED
from almanac.portal.amounts import homeless, in_sheet_rows, nearest_row
from almanac.portal.labels import figure
from almanac.portal.matching import Matching
from almanac.portal.outline import Node
from almanac.portal.pairing import pair
from almanac.support.errors import UnusableInput
from almanac.support.progress import Progress
from almanac.support.words import PAISA, UNITS, printable

ZERO = Decimal(0)
# A file's rounding is the coarsest that this share of its figures keep to.
USUAL_SHARE = 0.9


@dataclass(frozen=True)
class Difference:
    """Amounts are rupees."""

    statement: str
    # Ours. Empty for a row that only the file has.
    code: str
    label: str
    bucket: str
    # Empty for a row that the file lacks.
    address: str
    in_file: Decimal
    published: Decimal

    @property
    def amount(self) -> Decimal:
        return self.in_file - self.published


class Comparison:
    """One sheet. A total is listed only if the rows under it do not account for its difference."""

    def __init__(self, matching: Matching) -> None:
        self.matching, self.grid, self.size = matching, matching.grid, UNITS[matching.grid.unit]
        self.codes = {node: code for code, node in reversed(matching.found.items())}
        self.parts: dict[Node, list[Node]] = {node: [] for node in matching.nodes}
        for node in matching.nodes:
            if parent := matching.parent(node):
                self.parts[parent].append(node)
        self.ours = in_sheet_rows(matching, matching.ours.form.amounts)
        self.written = dict(self._written())
        # The last digit that the file keeps, in its own unit.
        self.digit = max(_usual_digit(list(self.written.values())), PAISA / self.size)

    def differences(self) -> Iterator[Difference]:
        ours, statement = self.matching.ours, self.grid.statement
        for node in self.matching.nodes:
            for bucket in () if self._is_own_detail(node) else self.grid.columns:
                if self._differs(node, bucket):
                    address = self.grid.address(node.row, bucket)
                    amounts = self._in_file(node, bucket) * self.size, self._published(node, bucket)
                    yield Difference(statement, self.codes.get(node, ""), str(node), bucket, address, *amounts)
        for code in homeless(self.matching, ours.form.amounts):
            # A file with less detail is compared on the sum that it does have.
            if (above := nearest_row(self.matching, code)) and not self.parts[above]:
                continue
            for bucket in self.grid.columns:
                amount = ours.form.amounts.get((code, bucket), ZERO)
                if bucket != "total" and abs(amount) >= self.digit * self.size:
                    yield Difference(statement, code, ours.path(code), bucket, "", ZERO, amount)

    def _is_own_detail(self, node: Node) -> bool:
        known = next((each for each in reversed(node.lineage()) if each in self.codes), node)
        return (
            known is not node
            and self.matching.ours.rows[self.codes[known]]["role"] == "item"
            and not any(each in self.codes for each in self.parts[known])
        )

    def _differs(self, node: Node, bucket: str) -> bool:
        role = self.matching.ours.rows[self.codes[node]]["role"] if node in self.codes else ""
        if role == "percent" or (not node.side and bucket not in self.ours.get(node, {})):
            return False
        gap = abs(self._in_file(node, bucket) - self._published(node, bucket) / self.size)
        addends = self._addends(node, bucket)
        if (
            role == "item"
            and bucket != "total"
            and addends
            and not any(each in self.codes for each in self.parts[node])
        ):
            # The lender's own sub-rows are compared on their sum.
            return gap >= self.digit * len(addends)
        if not addends:
            # A figure with more decimals than its neighbours is held to its own.
            own = _digit(self.written.get((node, bucket)) or self.digit)
            return gap >= max(min(self.digit, own), PAISA / self.size)
        added = sum(sign * self._in_file(*cell) for cell, sign in addends)
        slack = self.digit * max(sum(bool(self._in_file(*cell) or self._published(*cell)) for cell, _ in addends), 1)
        return gap >= self.digit and abs(self._in_file(node, bucket) - added) >= slack

    def _addends(self, node: Node, bucket: str) -> list[tuple[tuple[Node, str], int]]:
        buckets = [each for each in self.grid.columns if each != "total"]
        ours = self.matching.ours
        line = ours.rows[self.codes[node]]["line"] if node in self.codes else ""
        by_line = {ours.rows[code]["line"]: each for code, each in self.matching.found.items()}
        if line in RUNNING_TOTALS:
            reached = buckets if bucket == "total" else buckets[: buckets.index(bucket) + 1]
            return [((by_line[name], each), 1) for name in RUNNING_TOTALS[line] if name in by_line for each in reached]
        if bucket == "total":
            return [((node, each), 1) for each in buckets]
        if line in DIFFERENCES:
            signed = zip(DIFFERENCES[line], (1, -1), strict=True)
            return [((by_line[name], bucket), sign) for name, sign in signed if name in by_line]
        return [((each, bucket), 1) for each in self.parts[node]]

    def _in_file(self, node: Node, bucket: str) -> Decimal:
        """A total that is left empty, or was never calculated, is what its parts add up to."""
        if (node, bucket) in self.written:
            return self.written[node, bucket]
        return sum((sign * self._in_file(*cell) for cell, sign in self._addends(node, bucket)), ZERO)

    def _published(self, node: Node, bucket: str) -> Decimal:
        return self.ours.get(node, {}).get(bucket, ZERO)

    def _written(self) -> Iterator[tuple[tuple[Node, str], Decimal]]:
        rows = self.matching.ours.rows
        for node in self.matching.nodes:
            if (node not in self.codes and not node.side) or rows.get(self.codes.get(node, ""), {}).get(
                "role"
            ) == "percent":
                continue
            for bucket, column in self.grid.columns.items():
                text = node.row.at(column)
                is_uncalculated = text.startswith(UNCALCULATED)
                if not text or (is_uncalculated and self._addends(node, bucket)):
                    continue
                if (number := figure(text)) is not None:
                    yield (node, bucket), number
                elif node in self.codes:
                    raise UnusableInput(
                        f"{self.grid.place}, cell {self.grid.address(node.row, bucket)}: '{printable(text)}' is not "
                        + ("calculated. Open the file and save it." if is_uncalculated else "an amount. Correct it.")
                    )


@dataclass(frozen=True)
class Compared:
    sheets: list[Comparison]
    # The largest first.
    differences: list[Difference]
    notes: list[str]


def compare(book: Book, as_of: date, path: Path, progress: Progress) -> Compared:
    paired = pair(book, as_of, path, progress)
    every = [Comparison(each) for each in paired.matchings]
    sheets = [each for each in every if each.grid.statement != "dynamic" or any(each.written.values())]
    if not any(any(each.written.values()) for each in sheets):
        raise UnusableInput(
            f"{path.name} has no figures. Give the workbook as it was filled, or fill it with `almanac fill`."
        )
    notes = [f"{each.grid.sheet}: {note}" for each in sheets for note in each.matching.notes] + paired.left_out
    notes += [f"The sheet {each.grid.sheet} was passed over, as it is empty." for each in every if each not in sheets]
    notes += [f"{path.name} has no sheet for the {name}." for name in ("sls", "irs") if name not in paired.grids]
    differences = [difference for each in sheets for difference in each.differences()]
    return Compared(sheets, sorted(differences, key=lambda each: -abs(each.amount)), notes)


def _digit(number: Decimal) -> Decimal:
    """Its last place. A spreadsheet's sums carry noise beyond the ninth."""
    return min(Decimal(1).scaleb(int(round(number, 9).normalize().as_tuple().exponent)), Decimal(1))


def _usual_digit(numbers: list[Decimal]) -> Decimal:
    digits = Counter(_digit(number) for number in numbers if number)
    kept = 0
    for digit in sorted(digits, reverse=True):
        kept += digits[digit]
        if kept >= USUAL_SHARE * digits.total():
            return digit
    return PAISA
