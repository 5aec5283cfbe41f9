"""What the statements beside the SLS share."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from functools import cached_property
from itertools import islice
from typing import Any

from almanac import rulebook
from almanac.archive import manifests
from almanac.archive.manifests import Version
from almanac.book.folders import Book
from almanac.book.settings.model import Settings
from almanac.documents.document import Csv, Document, Figure, Row, Table
from almanac.returns.ladder import CELL_COLUMNS, as_csv
from almanac.returns.printed import quoting_unit
from almanac.warehouse.database import Connection, Record, query


class Companion:
    name: str

    def __init__(self, connection: Connection, book: Book, settings: Settings) -> None:
        self.connection, self.book, self.settings = connection, book, settings
        self.run = query(connection, "select * from stg_run")[0]
        self.as_of: date = self.run["as_of"]
        self.unit = quoting_unit(connection)
        self.earlier: dict[str, str] = {}

    @property
    def form(self) -> dict[str, str]:
        return rulebook.in_force("forms", self.as_of, regime=self.run["regime"], statement=self.name)[0]

    @property
    def lines(self) -> list[dict[str, str]]:
        return rulebook.in_force("form_lines", self.as_of, form=self.form["form"])

    def read(self, sql: str) -> list[Record]:
        return query(self.connection, sql)

    def cells(self) -> list[Record]:
        return self.read(f"from {self.name}_cells order by line_ordinal, line, bucket_ordinal, bucket")

    def amounts(self) -> dict[tuple[str, str], Decimal]:
        return {(cell["line"], cell["bucket"]): cell["amount"] for cell in self.cells()}

    @cached_property
    def _earlier_dates(self) -> list[date]:
        return [day for day in self.book.return_dates() if day < self.as_of]

    def published_before(self, name: str, *, since: date = date.min, last: int | None = None) -> list[Version]:
        """The latest version for each earlier date, oldest first. Dates beyond those asked for are not opened."""
        newest_first = (manifests.latest(self.book, day, name) for day in reversed(self._earlier_dates) if day >= since)
        return list(islice(filter(None, newest_first), last))[::-1]

    def earlier_rows(self, version: Version, file: str) -> list[dict[str, str]]:
        """Notes the file for the manifest."""
        if digest := version.manifest["outputs"].get(file):
            self.earlier[(version.folder / file).relative_to(self.book.root).as_posix()] = digest
        return version.rows(file)

    def ties(self) -> Table:
        rows = [
            Row([each["item"], *(Figure(each[name]) for name in ("expected", "shown", "difference"))])
            for each in self._ties()
        ]
        return Table(
            "Reconciliation",
            "Tied to the SLS and the ledger",
            ["Item", "Expected", "Shown", "Difference"],
            rows,
            "Exact amounts, in ₹",
        )

    def files(self, more: Mapping[str, Csv] | None = None) -> dict[str, Csv]:
        ties = as_csv(self._ties(), ["item", "expected", "shown", "difference"])
        return {"cells.csv": as_csv(self.cells(), CELL_COLUMNS), "reconciliation.csv": ties, **(more or {})}

    def notices(self) -> list[str]:
        """The warnings about the extracts, largest first."""
        return [
            each["message"] for each in self.read("from extracts.notices order by at_stake desc nulls last, message")
        ]

    def document(self, tables: list[Table], warnings: Sequence[str] = (), **more: Any) -> Document:
        source = f"{self.run['source']}, {self.form['citation']}"
        return Document(
            self.form["title"],
            self.run["entity"],
            self.as_of,
            tables,
            warnings=[*self.notices(), *warnings],
            assurance="Reconciled to the trial balance.",
            source=source,
            **more,
        )

    def _ties(self) -> list[Record]:
        return self.read(f"from rec_{self.name} order by item")
