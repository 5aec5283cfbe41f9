"""The statements in a lender's workbook: each one's sheet, columns, rows and unit."""

import re
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime
from itertools import islice
from pathlib import Path

from openpyxl.utils import get_column_letter

from almanac import rulebook
from almanac.extracts.containers.opening import reading, sheets_of
from almanac.extracts.faults import Unreadable
from almanac.portal import labels
from almanac.support.errors import UnusableInput
from almanac.support.words import long_date, printable

CODE = re.compile(r"Y\d{3,4}")
RETURN_CODE = re.compile(r"(?i)return\s*code\W*([A-Z]+[\s-]*\d+\s*[A-Z]?\b)")
OWN_RETURNS = ("DNBS4A", "DNBS4B")
DATE_NOTE = re.compile(r"(?i)^\W*(?:reporting\s+)?(?:period\s+)?(?:end\s+date|reporting\s+date|as\s+(?:on|at))\W*")
DATE_FORMS = ("%Y-%m-%d", "%d-%m-%Y", "%d-%b-%Y", "%d-%b-%y", "%d-%B-%Y", "%B-%d-%Y")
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
    has_second_table: bool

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
    notes = [row for name, cells in sheets.items() for number, row in cells.items() if _is_note(headers, name, number)]
    _refuse_another_return(path, notes, as_of)
    grids: dict[str, Grid] = {}
    for name in headers:
        named = [labels.bucket(cell) for cell in sheets[name][headers[name][0]]]
        statement = "irs" if "non_sensitive" in named else "sls" if "over_5y" in named else "dynamic"
        if _is_workings(name, headers) or (name in hidden and statement in grids):
            continue
        if statement in grids:
            raise UnusableInput(
                f"{path.name}: the sheets {printable(grids[statement].sheet)} and {printable(name)} both look like the "
                f"{statement}. Keep one."
            )
        place = f"{path.name}, sheet {printable(name)}"
        columns = _columns(place, sheets[name][headers[name][0]], rulebook.buckets(regime, statement, as_of))
        own = [
            row for number, row in sheets[name].items() if _is_note(headers, name, number) or number == headers[name][0]
        ]
        shared = [row for other, cells in sheets.items() if other not in headers for row in cells.values()]
        rows, has_second = _rows(sheets[name], headers[name], min(columns.values()))
        grids[statement] = Grid(path.name, name, statement, columns, rows, _unit(place, own, shared), has_second)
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


def _is_note(headers: dict[str, list[int]], sheet: str, row: int) -> bool:
    return sheet not in headers or row < headers[sheet][0]


def _is_workings(sheet: str, sheets: dict[str, list[int]]) -> bool:
    """Beside the portal's own sheets, one under another name is the lender's workings."""
    return "dnbs" not in sheet.casefold() and any("dnbs" in name.casefold() for name in sheets)


def _refuse_another_return(path: Path, notes: list[list[str]], as_of: date) -> None:
    for row in notes:
        found = RETURN_CODE.search(" ".join(row))
        if found and re.sub(r"[\s-]|(?<!\d)0", "", found[1].upper()) not in OWN_RETURNS:
            raise UnusableInput(f"{path.name} is the return {found[1]}, not a DNBS04B. Download that from the portal.")
        for text in _noted(row, DATE_NOTE):
            day = _date(DATE_NOTE.sub("", text))
            if day and day != as_of:
                raise UnusableInput(
                    f"{path.name} is for {long_date(day)}, not {long_date(as_of)}. Check --as-of, or the file's date."
                )


def _noted(row: list[str], cue: re.Pattern[str]) -> list[str]:
    """Each note that starts with the cue, with the next cell if the note's own says no more."""
    cells = [cell.strip() for cell in row if cell.strip()]
    return [
        cell if re.search(r"[^\W_]", cell[found.end() :]) else " ".join(cells[index : index + 2])
        for index, cell in enumerate(cells)
        if (found := cue.search(cell))
    ]


def _date(text: str) -> date | None:
    for form in DATE_FORMS:
        with suppress(ValueError):
            return datetime.strptime(re.sub(r"[\s/.,]+", "-", text.strip()), form).date()
    return None


def _columns(place: str, header: list[str], buckets: list[str]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for index, heading in enumerate(header):
        name = labels.bucket(heading)
        # Beyond the total come last month's actual flows, under the same headings.
        if name is None or (name in columns and "total" in columns):
            continue
        if name in columns or name not in (*buckets, "total"):
            raise UnusableInput(
                f"{place}, column {get_column_letter(index + 1)}: '{printable(heading)}' is "
                f"{'a second column for one bucket' if name in columns else 'not a bucket of this return'}. "
                f"Its buckets are {', '.join(buckets)}. Is this a workbook of another return?"
            )
        columns[name] = index
    if missing := [name for name in buckets if name not in columns]:
        raise UnusableInput(f"{place} has no column for {', '.join(missing)}. Is this a workbook of another return?")
    return columns


def _rows(cells: Cells, headers: list[int], first_column: int) -> tuple[list[SheetRow], bool]:
    """The first table's, and whether another follows. Headings may also repeat within a table, at a page's top."""
    rows: list[SheetRow] = []
    for number, row in cells.items():
        if number in headers and any("mismatch" in each.text.casefold() for each in rows):
            return rows, True
        left = [cell.strip() for cell in row[:first_column] if cell.strip()]
        codes = [cell.upper() for cell in left if CODE.fullmatch(cell.upper())]
        text = " ".join(cell for cell in left if cell.upper() not in codes)
        if left and number > headers[0] and number not in headers:
            rows.append(SheetRow(number, text, "".join(codes[:1]), row))
    return rows, False


def _unit(place: str, own: list[list[str]], shared: list[list[str]]) -> str:
    """The sheet's own notes and the workbook's must agree, since a wrong unit is a hundredfold error."""
    notes = [note for row in (*own, *shared) for note in _noted(row, labels.UNIT_NOTE)]
    units = Counter(map(labels.unit_named, notes))
    remedy = "Set it in the workbook to rupees, thousands, lakhs, millions or crores, as in 'Amount in: Lakhs'."
    if not notes:
        raise UnusableInput(f"{place}: the unit of its amounts is not stated. {remedy}")
    if None in units:
        unknown = next(note for note in notes if labels.unit_named(note) is None)
        raise UnusableInput(f"{place}: the unit in '{printable(unknown)}' is not known. {remedy}")
    if len(units) > 1:
        said = " and ".join(f"'{printable(note)}'" for note in dict.fromkeys(notes))
        raise UnusableInput(f"{place}: the unit is stated in more ways than one: {said}. Make them agree.")
    return str(next(iter(units)))
