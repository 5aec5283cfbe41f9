"""The statements in a lender's workbook: each one's sheet, columns, rows and unit."""

import re
from dataclasses import dataclass
from datetime import date
from itertools import islice
from pathlib import Path

from openpyxl.utils import get_column_letter

from almanac import rulebook
from almanac.extracts.containers.opening import reading, sheets_of
from almanac.extracts.containers.sheet import MERGED
from almanac.extracts.faults import Unreadable
from almanac.portal import labels, titles
from almanac.support.errors import UnusableInput
from almanac.support.words import printable

CODE = re.compile(r"Y\d{3,4}")
# A return has a few hundred rows; a lender's own workings beside it may have many more.
ROWS_READ = 2000
FEWEST_BUCKETS = 4
Cells = dict[int, list[str]]


@dataclass(frozen=True)
class SheetRow:
    number: int
    text: str
    code: str
    cells: list[str]

    def at(self, column: int) -> str:
        return self.cells[column].strip() if column < len(self.cells) else ""


@dataclass(frozen=True)
class Grid:
    """One statement's table. Columns count from 0, and rows as the sheet numbers them."""

    file: str
    sheet: str
    statement: str
    columns: dict[str, int]
    rows: list[SheetRow]
    unit: str
    # Other tables like it.
    passed_over: list[str]

    @property
    def place(self) -> str:
        return f"{self.file}, sheet {printable(self.sheet)}"

    def address(self, row: SheetRow, bucket: str) -> str:
        return f"{get_column_letter(self.columns[bucket] + 1)}{row.number}"


def read_grids(path: Path, regime: str, as_of: date) -> dict[str, Grid]:
    """By statement."""
    visible, hidden = _read(path)
    sheets = visible | hidden
    headers = {name: found for name, cells in sheets.items() if (found := _headers(cells))}
    shared = [row for name, cells in sheets.items() if name not in headers for row in cells.values()]
    titles.refuse_another_return(path.name, shared, as_of)
    candidates: dict[str, list[str]] = {}
    for name, numbers in headers.items():
        candidates.setdefault(_statement(_header(sheets[name], numbers[0])), []).append(name)
    grids: dict[str, Grid] = {}
    for statement, names in candidates.items():
        # Beside the portal's own sheet, one under another name is the lender's workings.
        ranks = {name: (name in hidden, "dnbs" not in name.casefold()) for name in names}
        name, *others = sorted(names, key=ranks.__getitem__)
        if others and ranks[others[0]] == ranks[name]:
            raise UnusableInput(
                f"{path.name}: the sheets {printable(name)} and {printable(others[0])} both look like the "
                f"{statement}. Keep one."
            )
        place, cells, first = f"{path.name}, sheet {printable(name)}", sheets[name], headers[name][0]
        own = [row for number, row in cells.items() if number <= first]
        titles.refuse_another_return(path.name, own, as_of)
        columns = _columns(place, _header(cells, first), [*rulebook.buckets(regime, statement, as_of), "total"])
        rows, has_second = _rows(cells, headers[name], min(columns.values()))
        passed_over = [f"The sheet {printable(each)}" for each in others]
        passed_over += [f"The second table on {printable(name)}"] if has_second else []
        unit = titles.unit_of(place, own, shared)
        grids[statement] = Grid(path.name, name, statement, columns, rows, unit, passed_over)
    if not grids:
        raise UnusableInput(
            f"{path.name} is not a DNBS04B or a DNBS04A: no sheet has the time buckets as its columns. "
            "Download that return's workbook from the portal."
        )
    return grids


def _read(path: Path) -> tuple[dict[str, Cells], dict[str, Cells]]:
    """The visible sheets, and the hidden."""
    found: tuple[dict[str, Cells], dict[str, Cells]] = ({}, {})
    try:
        with reading():
            for sheet in sheets_of(path):
                if sheet.is_workbook:
                    found[sheet.is_hidden][sheet.name] = dict(islice(sheet.rows(), ROWS_READ))
    except Unreadable as fault:
        remedy = (
            "Save a copy from Excel with no password." if "password" in fault.problem else "Give the portal's workbook."
        )
        raise UnusableInput(f"{path.name}: {fault.problem}. {remedy}") from None
    return found


def _headers(cells: Cells) -> list[int]:
    return [
        number
        for number, row in cells.items()
        if len(set(map(labels.bucket, filter(None, row))) - {None}) >= FEWEST_BUCKETS
    ]


def _header(cells: Cells, number: int) -> list[str]:
    """A total's heading, or that of what is non-sensitive, may be merged down from a row above."""
    above = {
        index: cell
        for row in (number - 2, number - 1)
        for index, cell in enumerate(cells.get(row, []))
        if labels.bucket(cell) in ("total", "non_sensitive")
    }
    own = {index: cell for index, cell in enumerate(cells[number]) if cell.strip() and not cell.startswith(MERGED)}
    return [(above | own).get(index, "") for index in range(max(above | own) + 1)]


def _statement(header: list[str]) -> str:
    named = set(map(labels.bucket, header))
    return "irs" if "non_sensitive" in named else "sls" if "over_5y" in named else "dynamic"


def _columns(place: str, header: list[str], buckets: list[str]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for index, heading in enumerate(header):
        name = labels.bucket(heading)
        # Beyond the total come last month's actual flows, under the same headings.
        if name is None or (name in columns and "total" in columns):
            continue
        if name in columns or name not in buckets:
            raise UnusableInput(
                f"{place}, column {get_column_letter(index + 1)}: '{printable(heading)}' is "
                f"{'a second column for one bucket' if name in columns else 'not a bucket of this return'}. "
                f"Its columns are {', '.join(buckets)}. Is this a workbook of another return?"
            )
        columns[name] = index
    if missing := [name for name in buckets if name not in columns]:
        raise UnusableInput(f"{place} has no column for {', '.join(missing)}. Is this a workbook of another return?")
    return columns


def _rows(cells: Cells, headers: list[int], first_column: int) -> tuple[list[SheetRow], bool]:
    """The first table's, and whether another follows it. Its headings may repeat, at the top of a page."""
    rows: list[SheetRow] = []
    lines = set()
    for number, row in cells.items():
        left = [cell.strip() for cell in row[:first_column] if cell.strip() and not cell.startswith(MERGED)]
        codes = [cell.upper() for cell in left if CODE.fullmatch(cell.upper())]
        text = " ".join(cell for cell in left if cell.upper() not in codes)
        said = labels.label(text)
        if number <= headers[0]:
            continue
        # The gaps come last, and are lettered.
        if "total_inflows" in lines and (number in headers or said.number.isdigit() or said.number.islower()):
            return rows, number in headers or any(map(str.strip, row[first_column:]))
        # A row with no words only numbers the columns.
        if number not in headers and (codes or re.search(r"[^\W\d]", text)):
            rows.append(SheetRow(number, text, "".join(codes[:1]), row))
            lines.add(labels.summary_line(said))
    return rows, False
