"""A published page, read back. It prints what its workbook does, so no figure is rounded a second time."""

import re
from dataclasses import dataclass
from decimal import Decimal
from html import unescape

MARKS = ("breach", "warning")


@dataclass(frozen=True)
class PrintedCell:
    text: str
    is_figure: bool
    mark: str = ""

    @property
    def value(self) -> Decimal | None:
        if not (self.is_figure and self.text):
            return None
        return Decimal(re.sub(r"[^\d.-]", "", self.text) if self.text != "-" else 0)


@dataclass(frozen=True)
class PrintedRow:
    cells: list[PrintedCell]
    style: str
    mark: str
    indent: int

    @property
    def label(self) -> str:
        return self.cells[0].text

    @property
    def is_nil(self) -> bool:
        figures = [cell for cell in self.cells if cell.is_figure]
        return bool(figures) and all(cell.text in ("", "-") for cell in figures)


@dataclass(frozen=True)
class Sheet:
    name: str
    title: str
    unit: str
    columns: list[PrintedCell]
    rows: list[PrintedRow]
    notes: list[str]
    # Each one's title, and its SVG.
    charts: list[tuple[str, str]]


@dataclass(frozen=True)
class PrintedPage:
    title: str
    sheets: list[Sheet]
    # Breaches, with their footnotes.
    alerts: list[str]
    assurance: str
    source: str


def read_page(html: str) -> PrintedPage:
    """Of any release. The template escapes all text, so each angle bracket is its own."""
    top = html.partition("<section")[0]
    title, names = _first(r"<h1>(.*?)</h1>", top), _all(r'<a href="#part-\d+">(.*?)</a>', top)
    sections = re.findall(r"<section[^>]*>(.*?)</section>", html, re.S)
    return PrintedPage(
        title,
        [_sheet(each, names[at] if names else "", title) for at, each in enumerate(sections)],
        _all(r'<p class="box breach">(.*?)</p>', top),
        _first(r'<p class="box">(.*?)(?: Read the warnings.*?)?</p>', top),
        _first(r"<footer>(.*?)(?:\. Version \d[^<]*)?</footer>", html),
    )


def _sheet(html: str, name: str, title: str) -> Sheet:
    title = _first(r"<h2>(.*?)</h2>", html) or title
    charts = re.findall(r"<figcaption>([^<]*)</figcaption>(<svg.*?</svg>)</figure>", html, re.S)
    rows = [
        PrintedRow(
            _cells("td", row), classes.split()[0], _mark(classes), int(_first(r'class="indent-(\d+)"', row) or 0)
        )
        for classes, row in re.findall(r'<tr class="([^"]*)">(.*?)</tr>', html, re.S)
    ]
    return Sheet(
        name or title,
        title,
        _first(r'<p class="unit">(.*?)</p>', html),
        _cells("th", html),
        rows,
        _all(r'<p class="note">(.*?)</p>', html),
        [(unescape(caption), svg) for caption, svg in charts],
    )


def _cells(tag: str, html: str) -> list[PrintedCell]:
    found = re.findall(rf"<{tag}( [^>]*)?>([^<]*)</{tag}>", html)
    return [PrintedCell(unescape(text), "figure" in marks, _mark(marks)) for marks, text in found]


def _mark(classes: str) -> str:
    return next((mark for mark in MARKS if mark in classes), "")


def _all(pattern: str, html: str) -> list[str]:
    return [unescape(each) for each in re.findall(pattern, html, re.S)]


def _first(pattern: str, html: str) -> str:
    return next(iter(_all(pattern, html)), "")
