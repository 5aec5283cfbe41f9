"""chart.csv as a draft writes it, and as `accept` changes it. Columns that the lender has added are kept."""

import csv

from almanac import rulebook
from almanac.book.folders import Book
from almanac.onboarding.heads import Account
from almanac.onboarding.lenders import terms_of
from almanac.support.encodings import encoding_of
from almanac.support.files import replace_text, rows_as_text
from almanac.support.words import normal

Row = dict[str, str]
HEADER = ["gl_code", "name", "head", "pool", "adjustment", "guess", "doubt", "counterparty_type", "secured"]


def guessed_row(account: Account) -> Row:
    cells = [account.code, account.name, account.head, account.pool, "true" * account.is_adjustment, "true"]
    return dict(zip(HEADER, [*cells, account.doubt, *terms_of(account).values()], strict=True))


def write_chart(book: Book, accounts: list[Account]) -> None:
    replace_text(book.root / "chart.csv", rows_as_text(HEADER, [list(guessed_row(each).values()) for each in accounts]))


def is_true(cell: str | None) -> bool:
    return (cell or "").strip().casefold() in ("true", "yes", "y", "1", "t")


class ChartFile:
    def __init__(self, book: Book) -> None:
        self.path = book.root / "chart.csv"
        # Each column's name, and its heading as written.
        self.header: dict[str, str] = {}
        self.rows: list[Row] = []
        if self.path.is_file():
            with self.path.open(encoding=encoding_of(self.path), errors="replace", newline="") as file:
                header, *rows = [*csv.reader(file)] or [[]]
            keys = [normal(heading) for heading in header]
            keys = [key if key and key not in keys[:at] else f"column {at}" for at, key in enumerate(keys)]
            # Writing back a file that was not understood would lose some of it.
            if {"gl_code", "head"} <= set(keys) and not any("".join(row[len(keys) :]) for row in rows):
                self.header = dict(zip(keys, header, strict=True))
                self.rows = [dict(zip(keys, row + [""] * len(keys), strict=False)) for row in rows if any(row)]

    @property
    def is_editable(self) -> bool:
        return bool(self.header)

    def guesses(self) -> list[Row]:
        return [row for row in self.rows if is_true(row.get("guess"))]

    def add(self, accounts: list[Account]) -> None:
        rows = [guessed_row(each) for each in accounts]
        self.header |= {name: name for name in HEADER if name not in self.header and any(row[name] for row in rows)}
        self.rows += rows

    def accept(self, row: Row, head: str) -> None:
        heads = rulebook.heads()
        if row["head"] not in heads or heads[row["head"]].family != heads[head].family:
            # These came with the guess.
            row.update(pool="", adjustment="", counterparty_type="", secured="")
        row.update(head=head, guess="", doubt="")

    def save(self) -> None:
        rows = [[row.get(name, "") for name in self.header] for row in self.rows]
        replace_text(self.path, rows_as_text(list(self.header.values()), rows))
