"""A date's book in a warehouse of its own, from which nothing is published."""

import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from almanac import transform, warehouse
from almanac.book import Book
from almanac.errors import AlmanacError
from almanac.extracts.loading import load
from almanac.logs import logging_to
from almanac.settings.model import Settings


@dataclass(frozen=True)
class Scratch:
    folder: Path
    connection: warehouse.Connection
    log: Path

    def build(self, *models: str) -> None:
        with logging_to(self.log):
            results = transform.build(self.folder, [f"+{name}" for name in models], lambda _: None)
        if failed := [result for result in results if result.status in ("error", "fail")]:
            raise AlmanacError(f"{failed[0].unique_id} failed. The details are in {self.log}")


@contextmanager
def scratch(book: Book, as_of: date, settings: Settings) -> Iterator[Scratch]:
    with (
        tempfile.TemporaryDirectory(prefix="scratch-", dir=book.warehouses()) as folder,
        closing(warehouse.connect(Path(folder), settings.resources)) as connection,
    ):
        load(connection, book, as_of, settings, Path(folder))
        yield Scratch(Path(folder), connection, book.log(as_of))
