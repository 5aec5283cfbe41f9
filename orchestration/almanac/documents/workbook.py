"""A document as an Excel workbook."""

import textwrap
from datetime import datetime
from decimal import Decimal
from itertools import pairwise
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

from almanac.documents.document import Document, Figure, Row, Table
from almanac.documents.headlines import headline, problem_and_rest
from almanac.support.words import counted, grouped, long_date, printable

HEADER_ROW = 4
FIRST_ROW = HEADER_ROW + 1
LINE_HEIGHT = 13.5
WIDEST_TEXT = 54
WIDEST_UPRIGHT = 125
A4 = 9
# In inches.
PAPER = (8.27, 11.69)
SIDE_MARGIN, TOP_MARGIN, BOTTOM_MARGIN = 0.4, 0.5, 0.7
SMALLEST_SCALE = 0.5
# Of a row, in points.
BLANK_HEIGHT, TALLEST = 15, 409
WARNINGS = "Warnings"
# LibreOffice does not shrink a lone column to the page, so it must fit as it is.
WIDEST_ALONE = 88
BANNER_ROW = 2
BANNER_WIDTH = 64
IN_BANNER = 3
# Columns are measured in the default font, so it is the one that the cells use.
FONT = {"font_name": "Arial", "font_size": 10}
BASE = FONT | {"valign": "vcenter"}
CELL = {"border": 1, "border_color": "#C5CBD3"}
STYLES: dict[str, dict[str, Any]] = {
    "item": {},
    "sum": {"bold": True},
    "heading": {"bold": True, "bg_color": "#DCE4EF"},
    "total": {"bold": True, "bg_color": "#F0F3F7"},
    "breach": {"bold": True, "bg_color": "#FBD9D5", "font_color": "#9C1F12"},
    "warning": {"bg_color": "#FFF0C7"},
    "": {},
}
SIGNATURE = (
    "Authorised signatory: ______________________      Designation: ______________________      Date: ______________"
)


def write_workbook(path: Path, document: Document, version: str) -> None:
    workbook = xlsxwriter.Workbook(path, {"in_memory": True, "default_format_properties": FONT})
    created = datetime.combine(document.as_of, datetime.min.time())
    workbook.set_properties({"title": document.title, "company": printable(document.entity), "created": created})
    tables = list(document.tables)
    if document.warnings:
        rows = [Row([each], mark="warning") for each in document.warnings]
        tables.append(Table(WARNINGS, WARNINGS, ["Warning"], rows))
    formats: dict[str, Any] = {}
    for table in tables:
        headlines = [*map(headline, document.warnings)] if table is tables[0] else []
        _Sheet(workbook, formats, table, headlines).write(document, version)
    try:
        workbook.close()
    except xlsxwriter.exceptions.FileCreateError as fault:
        raise fault.args[0] from None


def _lines(text: str, width: float) -> int:
    return max(len(textwrap.wrap(text, max(int(width), 1))), 1)


def number_format(figure: Figure, *, is_indian: bool) -> str:
    """Excel has no lakh grouping that serves every size and sign, so each cell gets the pattern for its own size."""
    fraction = "." + "0" * figure.places if figure.places else ""
    pairs = grouped(abs(figure.value or Decimal(0)), places=figure.places).count(",")
    pattern = ("##\\," * pairs + "##0" if is_indian and pairs > 1 else "#,##0") + fraction
    if figure.suffix:
        return f'{pattern}"{figure.suffix}"'
    if not figure.places:
        return pattern
    return f'{pattern};-{pattern};"-"'


def formula(figure: Figure) -> str:
    cells = [xl_rowcol_to_cell(FIRST_ROW + term.row, term.column) for term in figure.terms]
    steps = {(b.row - a.row, b.column - a.column, b.sign) for a, b in zip(figure.terms, figure.terms[1:], strict=False)}
    if len(cells) > 2 and steps in ({(1, 0, 1)}, {(0, 1, 1)}):
        added = f"SUM({cells[0]}:{cells[-1]})"
    else:
        added = "".join("+-"[term.sign < 0] + cell for term, cell in zip(figure.terms, cells, strict=True)).lstrip("+")
    # Rounding keeps a difference of equal sums from showing as -0.00.
    return f"=ROUND({added},2)" if any(term.sign < 0 for term in figure.terms) else f"={added}"


class _Sheet:
    def __init__(self, workbook: Any, formats: dict[str, Any], table: Table, headlines: list[str]) -> None:
        self.workbook, self.formats, self.table, self.headlines = workbook, formats, table, headlines
        self.sheet = workbook.add_worksheet(table.sheet)
        self.heights: dict[int, float] = {}
        self.last = len(table.columns) - 1
        self.widths = [self._width(column) for column in range(self.last + 1)]
        if headlines and self.last and (short := BANNER_WIDTH - sum(self.widths[1:])) > 0:
            self.widths[1:] = [width + short // self.last for width in self.widths[1:]]

    def write(self, document: Document, version: str) -> None:
        for column, width in enumerate(self.widths):
            self.sheet.set_column(column, column, width)
        self._line(0, document.entity, bold=True, font_size=14)
        self._line(1, self.table.title, bold=True, font_size=12)
        as_on = f"As on {long_date(document.as_of)}"
        if self.headlines:
            self._banner(as_on)
        else:
            self._line(BANNER_ROW, as_on)
        self._line(3, f"({self.table.unit})" if self.table.unit else "", align="right", italic=True)
        heading = self._format(CELL, bold=True, bg_color="#1F3A5F", font_color="white", text_wrap=True, align="center")
        for column, label in enumerate(self.table.columns):
            self.sheet.write_string(HEADER_ROW, column, label, heading)
        self._fit(HEADER_ROW, self.table.columns, slack=0.9)
        for index, row in enumerate(self.table.rows):
            self._row(FIRST_ROW + index, row)
        at = FIRST_ROW + len(self.table.rows)
        for note in self.table.notes:
            self._line(at := at + 1, note, font_size=9)
        if self.table.is_signed:
            self._line(at := at + 1, f"{document.assurance} Form: {document.source}.", font_size=9)
            self._line(at := at + 3, SIGNATURE)
        signed_at = at
        if len(self.headlines) > IN_BANNER:
            self._line(at := at + 2, f"Every warning, largest first. The sheet {WARNINGS} has them in full.", bold=True)
            for number, text in enumerate(self.headlines, 1):
                self._line(at := at + 1, f"{number}. {text}", **STYLES["warning"])
        self._set_up_printing(signed_at, at, version)

    def _banner(self, as_on: str) -> None:
        """It takes the empty cells beside the date, so that no cell of the form moves."""
        count = len(self.headlines)
        where = f"The {IN_BANNER} largest are here, and all" if count > IN_BANNER else "In full"
        title = f"{counted(count, 'warning')}: read before signing. {where} on the sheet {WARNINGS}."
        texts = [printable(f"{number}. {text}") for number, text in enumerate(self.headlines[:IN_BANNER], 1)]
        style = STYLES["warning"] | {"border": 2, "border_color": "#D99A2B", "text_wrap": True}
        shown, bold = self._format(style), self._format(style, bold=True, font_color="#9C1F12")
        self.sheet.write_string(BANNER_ROW, 0, as_on, self._format({}, valign="top"))
        if self.last > 1:
            self.sheet.merge_range(BANNER_ROW, 1, BANNER_ROW, self.last, "", shown)
        self.sheet.write_rich_string(BANNER_ROW, 1, bold, title, shown, "\n" + "\n".join(texts), shown)
        width = sum(self.widths[1:]) or BANNER_WIDTH
        self._set_height(BANNER_ROW, LINE_HEIGHT * sum(_lines(text, width * 1.05) for text in [title, *texts]) + 6)

    def _row(self, at: int, row: Row) -> None:
        style = CELL | STYLES[row.style] | STYLES[row.mark]
        for column in range(self.last + 1):
            cell = row.cells[column] if column < len(row.cells) else ""
            if isinstance(cell, str):
                shown = self._format(style, text_wrap=True, indent=1 if column else row.indent * 2)
                self.sheet.write_string(at, column, printable(cell), shown)
                continue
            shown = self._format(
                style | STYLES[cell.mark], align="right", num_format=number_format(cell, is_indian=self.table.is_indian)
            )
            if cell.value is None:
                self.sheet.write_blank(at, column, None, shown)
            elif cell.terms:
                self.sheet.write_formula(at, column, formula(cell), shown, float(cell.value))
            else:
                self.sheet.write_number(at, column, float(cell.value), shown)
        texts = ["  " * row.indent + cell if isinstance(cell, str) else "" for cell in row.cells]
        if self.table.sheet == WARNINGS:
            self._warning(at, printable(texts[0]), style)
        else:
            self._fit(at, texts)

    def _warning(self, at: int, text: str, style: dict[str, Any]) -> None:
        """Its first sentence is bold. Ids and amounts run wider than prose, so the row has room to spare."""
        problem, rest = problem_and_rest(text)
        if rest:
            shown = self._format(style, text_wrap=True)
            self.sheet.write_rich_string(at, 0, self._format(style, bold=True), problem, shown, rest, shown)
        self._set_height(at, LINE_HEIGHT * _lines(text, self.widths[0] - 4) + 10)

    def _line(self, at: int, text: str, **style: Any) -> None:
        shown = self._format({}, text_wrap=True, **style)
        if self.last:
            self.sheet.merge_range(at, 0, at, self.last, "", shown)
        self.sheet.write_string(at, 0, printable(text), shown)
        scale = style.get("font_size", 10) / 10
        self._set_height(at, LINE_HEIGHT * scale * _lines(text, sum(self.widths) / scale) + 2)

    def _fit(self, at: int, texts: list[str], slack: float = 1) -> None:
        lines = max(_lines(text, width * slack) for text, width in zip(texts, self.widths, strict=False))
        self._set_height(at, LINE_HEIGHT * lines + 1)

    def _set_height(self, at: int, points: float) -> None:
        self.heights[at] = min(points, TALLEST)
        self.sheet.set_row(at, self.heights[at])

    def _width(self, column: int) -> int:
        cells = [row.cells[column] for row in self.table.rows if column < len(row.cells)]
        texts = [cell if isinstance(cell, str) else grouped(cell.value or 0) + 2 * cell.suffix for cell in cells]
        lengths = [len(text) + 2 for text in texts]
        # A heading wraps only between words.
        lengths += [len(word) + 3 for word in self.table.columns[column].split()]
        least = 26 if column == 0 and (self.last < 4 or self.headlines) else 11
        return min(max([least, *lengths]), {0: WIDEST_ALONE, 1: 2 * WIDEST_TEXT}.get(self.last, WIDEST_TEXT))

    def _set_up_printing(self, signed_at: int, last_row: int, version: str) -> None:
        self.sheet.freeze_panes(FIRST_ROW, 1 if self.last > 1 else 0)
        self.sheet.hide_gridlines(2)
        self.sheet.set_paper(A4)
        is_upright = sum(self.widths) <= WIDEST_UPRIGHT
        if not is_upright:
            self.sheet.set_landscape()
        self.sheet.fit_to_pages(1, 0)
        self.sheet.repeat_rows(0, HEADER_ROW)
        self.sheet.print_area(0, 0, last_row, self.last)
        self.sheet.set_footer(f"&L&8{version}&C&8&A&R&8Page &P of &N")
        breaks = []
        if self.table.is_signed and len(self.table.rows) > 40 and not is_upright:
            breaks = [FIRST_ROW + index for index, row in enumerate(self.table.rows) if row.style == "heading"][1:2]
            self.sheet.set_h_pagebreaks(breaks)
        side = self._side_margin([FIRST_ROW, *breaks, signed_at + 1], *(PAPER if is_upright else PAPER[::-1]))
        self.sheet.set_margins(side, side, TOP_MARGIN, BOTTOM_MARGIN)

    def _side_margin(self, edges: list[int], paper_width: float, paper_height: float) -> float:
        """A sheet is scaled to the page's width, so wider margins keep a form's signature with its last rows."""

        def inches(first: int, end: int) -> float:
            return sum(self.heights.get(at, BLANK_HEIGHT) for at in range(first, end)) / 72

        tallest = inches(0, FIRST_ROW) + max(inches(first, end) for first, end in pairwise(edges))
        scale = 0.98 * (paper_height - TOP_MARGIN - BOTTOM_MARGIN) / tallest
        if not self.table.is_signed or scale < SMALLEST_SCALE:
            return SIDE_MARGIN
        return max(SIDE_MARGIN, (paper_width - scale * sum(7 * width + 5 for width in self.widths) / 96) / 2)

    def _format(self, style: dict[str, Any], **more: Any) -> Any:
        properties = BASE | style | more
        key = repr(sorted(properties.items()))
        if key not in self.formats:
            self.formats[key] = self.workbook.add_format(properties)
        return self.formats[key]
