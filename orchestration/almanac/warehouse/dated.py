"""One reporting date's warehouse, held under its lock, with stamps that say what it was built from."""

import json
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import date
from functools import cached_property
from pathlib import Path

import duckdb
from filelock import FileLock, Timeout

from almanac.book.folders import Book
from almanac.book.settings.model import Settings
from almanac.book.settings.reading import read_settings
from almanac.support.files import replace_text
from almanac.support.progress import Progress
from almanac.warehouse import database

SUPERSEDED_KEPT = 3


def date_lock(book: Book, as_of: date) -> FileLock:
    """The system frees it when its process dies, so a crash leaves nothing to clean up."""
    book.work(as_of).mkdir(parents=True, exist_ok=True)
    return FileLock(book.work(as_of) / "lock")


def stamps_in(folder: Path) -> dict[str, str]:
    with suppress(OSError, ValueError):
        return dict(json.loads((folder / "stamps.json").read_text(encoding="utf-8")))
    return {}


class DateWarehouse:
    def __init__(self, book: Book, as_of: date, progress: Progress, settings: Settings | None = None) -> None:
        self.book, self.as_of, self.progress, self._settings = book, as_of, progress, settings
        self.folder = book.warehouses() / "dates" / as_of.isoformat() / "current"
        self._connection: database.Connection | None = None

    @contextmanager
    def held(self) -> Iterator[None]:
        lock = date_lock(self.book, self.as_of)
        try:
            lock.acquire(timeout=0)
        except Timeout:
            self.progress.waiting(f"Waiting for another run of {self.as_of} to finish.")
            lock.acquire()
        try:
            yield
        finally:
            self.close()
            lock.release()

    @cached_property
    def settings(self) -> Settings:
        """The caller's, or else the book's as they are when first asked for."""
        return self._settings or read_settings(self.book)

    @property
    def connection(self) -> database.Connection:
        if self._connection is None:
            self._connection = database.connect(self.folder, self.settings.resources)
        return self._connection

    def close(self) -> None:
        if self._connection is not None:
            with suppress(duckdb.Error):
                self._connection.close()
            self._connection = None

    def stamp(self, **stamps: str) -> None:
        replace_text(self.folder / "stamps.json", json.dumps(stamps_in(self.folder) | stamps))

    def clear(self, fingerprint: str) -> None:
        """Empties it for these inputs. One that a superseded version came from is kept, for `diff` and `explain`."""
        self.close()
        stamps = stamps_in(self.folder)
        if stamps.get("published") and stamps["fingerprint"] != fingerprint:
            self.shelve(self.folder)
        elif self.folder.exists():
            # The stamps go first, so that a crash cannot leave them vouching for half a warehouse.
            (self.folder / "stamps.json").unlink(missing_ok=True)
            shutil.rmtree(self.folder)

    def shelve(self, folder: Path) -> None:
        """Moves a closed warehouse among the superseded ones, of which the latest few stay."""
        superseded = self.folder.with_name("superseded")
        kept = superseded / stamps_in(folder)["fingerprint"]
        shutil.rmtree(kept, ignore_errors=True)
        superseded.mkdir(exist_ok=True)
        folder.rename(kept).touch()
        for old in sorted(superseded.iterdir(), key=lambda path: path.stat().st_mtime)[:-SUPERSEDED_KEPT]:
            shutil.rmtree(old)
