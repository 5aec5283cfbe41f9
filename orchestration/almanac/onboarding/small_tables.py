"""The short files that a person types, such as footnotes and declared differences, as rows of text."""

import csv
import re
from datetime import date
from decimal import Decimal
from pathlib import Path

from almanac.archive.kept import keep
from almanac.book import audit
from almanac.book.folders import Book
from almanac.book.tables import TABLES, Column
from almanac.extracts.sampling import read_values
from almanac.support.encodings import encoding_of
from almanac.support.files import replace_text, rows_as_text
from almanac.support.words import grouped, normal, to_paisa

Row = dict[str, str]
MOST_ROWS, MOST_BYTES = 500, 2**20
EXAMPLES = {
    "amount": "an amount, such as 1,25,000.50",
    "date": "a date, such as 31-03-2027",
    "currency": "a currency's three letters, such as USD",
    "frequency": "a frequency, such as 1M, 3M or 1Y",
    "flag": "yes or no",
    "tenure": "a term, such as 36m",
}


def as_read(column: Column, text: str, as_of: date) -> str:
    """The value that the reader would take it for. Raises ValueError, saying what is wanted, if it would refuse it."""
    if not text or column.kind in ("id", "text"):
        return text
    if text not in (values := read_values(column, [text], as_of)):
        wanted = EXAMPLES.get(column.kind, f"a number from {column.lowest} to {column.highest}")
        raise ValueError(f"Give one of: {', '.join(column.choices)}." if column.choices else f"Give {wanted}.")
    value = values[text]
    if column.kind == "amount" and value is not None:
        if value != to_paisa(value):
            raise ValueError("Give it to the paisa.")
        if not column.lowest <= value < column.highest:
            raise ValueError("It cannot be negative." if value < 0 <= column.lowest else "That is too large.")
        return grouped(value)
    return "" if value is None else f"{value.normalize():f}" if isinstance(value, Decimal) else str(value)


class SmallTable:
    def __init__(self, book: Book, kind: str, folder: Path) -> None:
        self.book, self.table, self.path = book, TABLES[kind], folder / f"{kind}.csv"
        self.names = list(self.table.columns)
        self.rows: list[Row] = []
        # Writing back a file that was not understood would lose some of it.
        self.is_editable = not self.path.is_file() or (self.path.stat().st_size <= MOST_BYTES and self._read())

    def _read(self) -> bool:
        with self.path.open(encoding=encoding_of(self.path), errors="replace", newline="") as file:
            try:
                header, *rows = [row for row in csv.reader(file) if any(row)] or [self.names]
            except csv.Error:
                return False
        names = [normal(heading) for heading in header]
        is_plain = len(set(names)) == len(names) and set(names) <= set(self.names)
        if not is_plain or len(rows) > MOST_ROWS or any("".join(row[len(names) :]) for row in rows):
            return False
        cells = [dict(zip(names, row, strict=False)) for row in rows]
        self.rows = [{name: self._shown(name, row.get(name, "").strip()) for name in self.names} for row in cells]
        return True

    def save(self, rows: list[Row], as_of: date) -> None:
        """The caller is inside `editing`. With no row, the file goes."""
        if rows == self.rows:
            return
        kept = keep(self.book, self.path)
        if rows:
            cells = [[self._cell(name, row[name]) for name in self.names] for row in rows]
            replace_text(self.path, rows_as_text(self.names, cells))
        else:
            self.path.unlink()
        old, new = self._by_key(self.rows), self._by_key(rows)
        changes = [
            {"name": name, "old": old.get(name), "new": new.get(name)}
            for name in new | old
            if old.get(name) != new.get(name)
        ]
        place = self.path.relative_to(self.book.root).as_posix()
        audit.record(self.book, "file_edited", as_of, file=place, changes=changes, replaced=kept)

    @property
    def key(self) -> tuple[str, ...]:
        """No two rows have the same values of these."""
        return self.table.unique or tuple(self.table.required)

    def _by_key(self, rows: list[Row]) -> dict[str, str]:
        return {
            " ".join(row[name] for name in self.key if row[name]): "; ".join(
                f"{name}: {row[name]}" for name in self.names if row[name] and name not in self.key
            )
            for row in rows
        }

    def _shown(self, name: str, text: str) -> str:
        return grouped(Decimal(text)) if self._is_amount(name, text) else text

    def _cell(self, name: str, text: str) -> object:
        """As text, an amount with a minus before it would be quoted like a formula."""
        digits = text.replace(",", "")
        return Decimal(digits) if self._is_amount(name, digits) and grouped(Decimal(digits)) == text else text

    def _is_amount(self, name: str, text: str) -> bool:
        return self.table.columns[name].kind == "amount" and bool(re.fullmatch(r"-?\d{1,18}(\.\d\d?)?", text))
