"""Tally's XML trial balance, and the web pages that core banking systems name .xls."""

import re
from collections.abc import Iterator
from html.parser import HTMLParser
from pathlib import Path

from almanac.extracts import bounds
from almanac.extracts.containers.sheet import Row, Sheet
from almanac.extracts.faults import Unreadable
from almanac.support.encodings import encoding_of

TALLY_HEADER = ["gl_code", "debit", "credit", "opening_debit", "opening_credit", "debit_movement", "credit_movement"]
# The columns of each amount. Tally writes debits as negative numbers, and a balance as one amount or as two.
TALLY_AMOUNTS = {
    "dspclamta": (1, 2), "dspcldramta": (1, 1), "dspclcramta": (2, 2),
    "dspopamta": (3, 4), "dspopdramta": (3, 3), "dspopcramta": (4, 4),
    "dspdramta": (5, 5), "dspcramta": (6, 6),
}  # fmt: skip
CUT_SHORT = ("The file was cut short", "It stops before its closing tags. Copy or export the file again.")


def sheets(path: Path, start: str) -> list[Sheet]:
    if re.search(r"(?i)<envelope", start):
        return [_tally(path)]
    if re.search(r"(?i)<(html|table|!doctype html)", start) and "<Workbook" not in start:
        sheet: Sheet = Sheet(lambda: _rows(path, _WebTable(sheet.merges)))
        return [sheet]
    if start.startswith("<?xml"):
        raise Unreadable("This XML is not a Tally trial balance", "Export it as CSV or xlsx.")
    return []


def _tally(path: Path) -> Sheet:
    with path.open(encoding=encoding_of(path), errors="replace") as file:
        tags = set(re.findall(r"<(dsp\w+)", file.read(1 << 16).lower()))
    shown = {column for tag in tags & TALLY_AMOUNTS.keys() for column in TALLY_AMOUNTS[tag]}
    if shown and not shown & {1, 2}:
        raise Unreadable("The trial balance has no closing balances", "Export it with the closing balance shown.")
    width = len(TALLY_HEADER) if {3, 5} <= shown else 3
    return Sheet(lambda: ((number, cells[:width]) for number, cells in _rows(path, _Tally())))


class _Rows(HTMLParser):
    """A forgiving parser that expands no entities: Tally writes characters that XML forbids."""

    def __init__(self) -> None:
        super().__init__()
        self.done: list[Row] = []
        self.cells: list[str] = []
        self.number = 0
        self.column: int | None = None
        self.is_open = False

    def handle_data(self, data: str) -> None:
        if self.column is not None:
            self.cells[self.column] = (self.cells[self.column] + data)[: bounds.FIELD_CHARACTERS + 1]

    def end_row(self) -> None:
        if self.cells:
            self.done.append((self.number, self.cells))
        self.cells, self.column = [], None


class _WebTable(_Rows):
    def __init__(self, merges: dict[int, dict[int, int]]) -> None:
        super().__init__()
        self.merges, self.closes_rows = merges, False
        # The last row to which each column is taken by a cell above. Those rows write no cell for it.
        self.taken: dict[int, int] = {}

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "tr":
            self.end_row()
            self.number += 1
            self.is_open = self.closes_rows
        elif tag in ("td", "th") and len(self.cells) <= bounds.COLUMNS:
            while self.taken.get(len(self.cells), 0) >= self.number > 0:
                self.cells.append("")
            width, height = (
                max(int("0" + re.sub(r"\D.*", "", dict(attrs).get(name) or "")), 1) for name in ("colspan", "rowspan")
            )
            self.column = len(self.cells)
            self.cells += [""] * min(width, bounds.COLUMNS)
            if height > 1:
                self.merges[self.number][self.column] = self.number + height - 1
                self.taken |= dict.fromkeys(range(self.column, len(self.cells)), self.number + height - 1)
        elif tag == "br":
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th"):
            self.column = None
        elif tag in ("tr", "table"):
            self.closes_rows, self.is_open = self.closes_rows or tag == "tr", False
            if tag == "table":
                self.taken.clear()


class _Tally(_Rows):
    def __init__(self) -> None:
        super().__init__()
        self.done.append((0, TALLY_HEADER))
        self.is_open = True

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "dspdispname":
            self.end_row()
            self.cells, self.number, self.column = [""] * len(TALLY_HEADER), self.getpos()[0], 0
        else:
            self.column = TALLY_AMOUNTS[tag][1] if self.cells and tag in TALLY_AMOUNTS else None

    def handle_endtag(self, tag: str) -> None:
        if tag == "envelope":
            self.is_open = False
        if self.column and tag in TALLY_AMOUNTS and (amount := self.cells[self.column].strip()):
            debit, credit = TALLY_AMOUNTS[tag]
            is_negative = amount.startswith("-")
            if TALLY_HEADER[credit].count("debit") or (debit != credit and is_negative):
                self.cells[credit] = ""
                self.cells[debit] = amount[1:] if is_negative else f"-{amount}"
        self.column = None


def _rows(path: Path, parser: _Rows) -> Iterator[Row]:
    with path.open(encoding=encoding_of(path), errors="replace") as file:
        while block := file.read(1 << 16):
            parser.feed(block)
            if len(parser.rawdata) > bounds.LINE_CHARACTERS:
                raise Unreadable("A tag is never closed", "Export the file again.")
            yield from parser.done
            parser.done.clear()
    if parser.is_open:
        raise Unreadable(*CUT_SHORT, row=parser.number)
    parser.end_row()
    yield from parser.done
