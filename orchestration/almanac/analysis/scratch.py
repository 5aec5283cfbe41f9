"""A date's book in a warehouse of its own, from which nothing is published."""

import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from almanac.book.folders import Book
from almanac.book.settings.model import Settings
from almanac.extracts.loading import load
from almanac.support.errors import AlmanacError
from almanac.support.logs import logging_to
from almanac.warehouse import database, dbt_runner


@dataclass(frozen=True)
class Scratch:
    folder: Path
    connection: database.Connection
    log: Path

    def build(self, *models: str) -> None:
        with logging_to(self.log):
            results = dbt_runner.build(self.folder, [f"+{name}" for name in models], lambda _: None)
        if failed := [result for result in results if result.status in ("error", "fail")]:
            raise AlmanacError(f"{failed[0].unique_id} failed. The details are in {self.log}")


@contextmanager
def scratch(book: Book, as_of: date, settings: Settings) -> Iterator[Scratch]:
    with (
        tempfile.TemporaryDirectory(prefix="scratch-", dir=book.warehouses()) as folder,
        closing(database.connect(Path(folder), settings.resources)) as connection,
    ):
        load(connection, book, as_of, settings, Path(folder))
        yield Scratch(Path(folder), connection, book.log(as_of))
