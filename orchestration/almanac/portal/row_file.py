"""portal_rows.csv: where the lender says that a row belongs, once RBI has renamed or added one."""

import csv
import io
from dataclasses import dataclass

from almanac.book.folders import Book
from almanac.support.encodings import marked_encoding
from almanac.support.errors import UnusableInput
from almanac.support.words import choose_from, printable

FILE = "portal_rows.csv"
COLUMNS = ("statement", "code", "row")
STATEMENTS = ("sls", "irs", "dynamic")


@dataclass(frozen=True)
class Placement:
    statement: str
    code: str
    # The workbook's own code for the row, or the end of its path of labels.
    row: str
    line_number: int

    def fault(self, column: str, problem: str) -> UnusableInput:
        value = printable(getattr(self, column))
        return UnusableInput(f"{FILE}, row {self.line_number}, column {column}: '{value}' {problem}")


def read_placements(book: Book) -> list[Placement]:
    path = book.root / FILE
    if not path.is_file():
        return []
    stored = path.read_bytes()
    try:
        text = stored.decode(marked_encoding(stored) or "utf-8").removeprefix("\ufeff")
    except UnicodeDecodeError:
        text = stored.decode("cp1252", errors="replace")
    try:
        rows = [[cell.strip() for cell in row] for row in csv.reader(io.StringIO(text, newline=""), strict=True)]
    except csv.Error as fault:
        raise UnusableInput(f"{FILE} cannot be read: {fault}. Save it again as CSV.") from None
    header = [cell.casefold() for cell in rows[0]] if rows else []
    if any(header.count(name) != 1 for name in COLUMNS):
        raise UnusableInput(f"{FILE}, row 1: the headings must be {', '.join(COLUMNS)}, parted by commas.")
    placements: dict[tuple[str, str], Placement] = {}
    for number, row in enumerate(rows[1:], 2):
        if not any(row):
            continue
        if any(row[len(header) :]):
            raise UnusableInput(
                f"{FILE}, row {number} has more cells than headings. Put a label with a comma in quotes."
            )
        statement, code, target = (dict(zip(header, row, strict=False)).get(name, "") for name in COLUMNS)
        placement = Placement(
            statement.casefold(), code.upper() if statement.casefold() != "dynamic" else code, target, number
        )
        if placement.statement not in STATEMENTS:
            raise placement.fault("statement", f"is not a statement. {choose_from(statement, STATEMENTS)}")
        if placements.setdefault((placement.statement, placement.code), placement) is not placement:
            raise placement.fault("code", "is placed twice. Keep one row for it.")
    return list(placements.values())
