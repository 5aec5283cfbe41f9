"""Tally's XML trial balance, and the web pages that core banking systems name .xls."""

import re
from collections.abc import Iterator
from html.parser import HTMLParser
from pathlib import Path

from almanac.extracts import bounds
from almanac.extracts.containers.sheet import Row, Sheet
from almanac.extracts.faults import Unreadable
from almanac.extracts.text import encoding_of

TALLY_HEADER = ["gl_code", "debit", "credit"]
TALLY_FIELDS = {"dspdispname": 0, "dspcldramta": 1, "dspclcramta": 2}


def sheets(path: Path, start: str) -> list[Sheet]:
    if re.search(r"(?i)<envelope", start):
        return [Sheet(lambda: _rows(path, _Tally()))]
    if re.search(r"(?i)<(html|table|!doctype html)", start) and "<Workbook" not in start:
        return [Sheet(lambda: _rows(path, _WebTable()))]
    if start.startswith("<?xml"):
        raise Unreadable("This XML is not a Tally trial balance", "Export it as CSV or xlsx.")
    return []


class _Rows(HTMLParser):
    """A forgiving parser that expands no entities: Tally writes characters that XML forbids."""

    def __init__(self) -> None:
        super().__init__()
        self.done: list[Row] = []
        self.cells: list[str] = []
        self.number = 0
        self.column: int | None = None

    def handle_data(self, data: str) -> None:
        if self.column is not None:
            self.cells[self.column] = (self.cells[self.column] + data)[: bounds.FIELD_CHARACTERS + 1]

    def end_row(self) -> None:
        if self.cells:
            self.done.append((self.number, self.cells))
        self.cells, self.column = [], None


class _WebTable(_Rows):
    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "tr":
            self.end_row()
            self.number += 1
        elif tag in ("td", "th") and len(self.cells) <= bounds.COLUMNS:
            self.column = len(self.cells)
            self.cells += [""] * min(max(int(dict(attrs).get("colspan") or 1), 1), bounds.COLUMNS)
        elif tag == "br":
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th"):
            self.column = None


class _Tally(_Rows):
    def __init__(self) -> None:
        super().__init__()
        self.done.append((0, TALLY_HEADER))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "dspdispname":
            self.end_row()
            self.cells, self.number = ["", "", ""], self.getpos()[0]
        self.column = TALLY_FIELDS.get(tag) if self.cells else None

    def handle_endtag(self, tag: str) -> None:
        # Tally writes debits as negative numbers.
        if self.column == TALLY_FIELDS["dspcldramta"] and (debit := self.cells[self.column].strip()):
            self.cells[self.column] = debit[1:] if debit.startswith("-") else f"-{debit}"
        self.column = None


def _rows(path: Path, parser: _Rows) -> Iterator[Row]:
    with path.open(encoding=encoding_of(path), errors="replace") as file:
        while block := file.read(1 << 16):
            parser.feed(block)
            if len(parser.rawdata) > bounds.LINE_CHARACTERS:
                raise Unreadable("A tag is never closed", "Export the file again.")
            yield from parser.done
            parser.done.clear()
    parser.end_row()
    yield from parser.done
