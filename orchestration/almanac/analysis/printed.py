"""A version as it was printed, with each figure of its forms tied to the cell that `explain` knows."""

import hashlib
import re
from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property

from almanac import rulebook
from almanac.analysis.cell import Cell
from almanac.archive.manifests import Version
from almanac.documents.published_page import PrintedCell, Sheet, read_page
from almanac.documents.rounding import Unit
from almanac.returns import portal
from almanac.returns.disclosure import HEADINGS
from almanac.support.errors import AlmanacError, UnusableInput
from almanac.support.files import csv_cell

PORTAL_CODE = re.compile(r"\[(Y\d+)\]$")
# The lines that are worked out from others, and add up no contracts of their own.
WORKINGS = {
    "mismatch_pct": ("The mismatch, as a percentage of the outflows.", "mismatch", "total_outflows"),
    "cumulative_mismatch_pct": (
        "The cumulative mismatch, as a percentage of the cumulative outflows.",
        "cumulative_mismatch",
        "cumulative_outflows",
    ),
    "net_gap_pct": ("The net gap, as a percentage of the assets in its bucket.", "net_gap", "total_inflows"),
    "adjusted_hqla": ("The stock of liquid assets, after haircuts.", "total_hqla"),
    "net_cash_outflows": (
        "Weighted outflows, less weighted inflows up to RBI's cap on them.",
        "total_outflows",
        "total_inflows",
    ),
    "lcr_pct": ("The stock, as a percentage of the net cash outflows.", "adjusted_hqla", "net_cash_outflows"),
}


@dataclass(frozen=True)
class Place:
    sheet: Sheet
    row: int
    column: int

    @property
    def figure(self) -> PrintedCell:
        return self.sheet.rows[self.row].cells[self.column]

    @property
    def label(self) -> str:
        return self.sheet.rows[self.row].label

    @property
    def heading(self) -> str:
        return self.sheet.columns[self.column].text

    @property
    def within(self) -> list[str]:
        """The labels of the rows that it is indented under, outermost first."""
        labels, indent = list[str](), self.sheet.rows[self.row].indent
        for row in reversed(self.sheet.rows[: self.row]):
            if row.indent < indent:
                labels, indent = [row.label, *labels], row.indent
        return labels


def published_bytes(version: Version, file: str) -> bytes:
    path = version.folder / file
    content = path.read_bytes() if path.is_file() else b""
    if hashlib.sha256(content).hexdigest() != version.manifest["outputs"].get(file):
        raise AlmanacError(f"{version}: {file} is not as it was published. Restore it from a backup.")
    return content


class Printed:
    def __init__(self, version: Version) -> None:
        self.version = version
        self.page = read_page(published_bytes(version, f"{version.name}.html").decode())

    @cached_property
    def places(self) -> dict[Cell, Place]:
        """Workings, averages and the pack's tables have no cells."""
        found, rows = {}, self.version.rows("cells.csv")
        for sheet in self.page.sheets:
            if (currency := self._currency(sheet)) is None:
                continue
            own = [row for row in rows if row["currency"] == currency]
            buckets = self._buckets(sheet, own)
            for at, line in self._lines(sheet, own).items() if len(buckets) == len(sheet.columns) - 1 else ():
                for column, bucket in enumerate(buckets, 1):
                    if sheet.rows[at].cells[column].text:
                        found[Cell(self.version.name, currency, line, bucket)] = Place(sheet, at, column)
        return found

    def cells_on(self, sheet: Sheet) -> dict[tuple[int, int], Cell]:
        return {(place.row, place.column): cell for cell, place in self.places.items() if place.sheet is sheet}

    def place_of(self, cell: Cell) -> Place:
        if cell not in self.places:
            raise UnusableInput(f"{self.version} prints no {cell.currency} figure for {cell.line}, {cell.bucket}.")
        return self.places[cell]

    def unit(self, currency: str) -> Unit:
        return Unit.of(currency, self.version.manifest["settings"].get("unit", "crore"))

    def _currency(self, sheet: Sheet) -> str | None:
        name, _, currency = sheet.name.partition(" ")
        if self.version.name == "disclosure" or sheet.name == "Portal":
            return "INR"
        return (currency or "INR") if name.lower() == self.version.name else None

    def _buckets(self, sheet: Sheet, rows: list[dict[str, str]]) -> list[str]:
        if self.version.name != "disclosure":
            return list(dict.fromkeys(row["bucket"] for row in rows if row["line"] == "total_outflows"))
        if sheet.name == "Maturities":
            return [*rulebook.buckets(self.version.manifest["regime"], "sls", self.version.as_of), "total"]
        named = {heading: bucket for bucket, heading in HEADINGS.items()}
        return [named[column.text] for column in sheet.columns if column.text in named]

    def _lines(self, sheet: Sheet, rows: list[dict[str, str]]) -> dict[int, str]:
        """By row. A label that repeats, as Others does, is told by its turn."""
        printed = {at: str(csv_cell(row.label)) for at, row in enumerate(sheet.rows) if len(row.cells) > 1}
        if sheet.name == "Portal":
            return {at: code[1] for at, label in printed.items() if (code := PORTAL_CODE.search(label))}
        labels = {row["line"]: row["label"] for row in rows}
        if self.version.name == "disclosure":
            # A line of maturities that is nil throughout has no row in cells.csv.
            form = rulebook.lines_over(self.version.manifest["regime"], "disclosure", [self.version.as_of])
            every = {line["line"]: line["label"] for line in form} | labels
            labels = {
                line: every[line] for line in every if line.startswith("maturing") == (sheet.name == "Maturities")
            }
        times, lines = Counter(printed.values()), dict[str, list[str]]()
        for line, label in labels.items():
            lines.setdefault(label, []).append(line)
        turns = {label: iter(each) for label, each in lines.items() if len(each) == times[label]}
        return {at: next(turns[label]) for at, label in printed.items() if label in turns}


def workings(printed: Printed, cell: Cell) -> tuple[str, list[Cell]] | None:
    """How a ratio or a count is worked out, and from which printed cells. None for a sum of contracts."""
    if cell.bucket.startswith(("pct", "count")):
        base = cell.bucket.removeprefix("pct_of_").replace("_", " ")
        said = "The lenders behind this amount." if base == "count" else f"This amount, as a percentage of all {base}."
        if (cell.line, base) == ("significant_counterparties", "deposits"):
            said = "The deposits within this amount, as a percentage of all deposits."
        return said, [replace(cell, bucket="amount")]
    version, line, codes = printed.version, cell.line, dict[str, str]()
    if cell.is_of_portal:
        rows = portal.rows_of(version.manifest["regime"], version.name, version.as_of)
        codes = {row["line"]: row["code"] for row in rows if row["line"]}
        line = next((name for name, code in codes.items() if code == cell.line), "")
    if line not in WORKINGS:
        return None
    said, *lines = WORKINGS[line]
    parts = [replace(cell, line=codes.get(name, name)) for name in lines]
    return said, [part for part in parts if part in printed.places]
