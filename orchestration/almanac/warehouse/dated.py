"""One reporting date's warehouse, held under its lock, with stamps that say what it was built from."""

import json
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict
from datetime import date
from functools import cached_property
from pathlib import Path

import duckdb
from filelock import FileLock, Timeout

from almanac.book.folders import Book
from almanac.book.settings.model import Settings
from almanac.book.settings.reading import read_settings
from almanac.extracts.inputs import Inputs, glance, hash_inputs
from almanac.extracts.loading import Loaded, load
from almanac.support import project
from almanac.support.errors import AlmanacError, UnusableInput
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
    def __init__(self, book: Book, as_of: date, progress: Progress) -> None:
        self.book, self.as_of, self.progress = book, as_of, progress
        self.folder = book.warehouses() / "dates" / as_of.isoformat() / "current"
        self._connection: database.Connection | None = None

    @contextmanager
    def held(self) -> Iterator[None]:
        lock = date_lock(self.book, self.as_of)
        try:
            lock.acquire(timeout=0)
        except Timeout:
            self.progress.note(f"Waiting for another run of {self.as_of} to finish.")
            lock.acquire()
        try:
            yield
        finally:
            self.close()
            lock.release()

    @cached_property
    def settings(self) -> Settings:
        return read_settings(self.book)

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

    def ingest(self) -> Loaded:
        seen = glance(self.book, self.as_of, self.settings)
        inputs = hash_inputs(self.book, self.as_of, self.settings)
        self._clear(inputs)
        try:
            loaded = load(self.connection, self.book, self.as_of, self.settings, self.folder)
        except (UnusableInput, OSError, duckdb.Error):
            self._refuse_if_touched(seen)
            raise
        self._refuse_if_touched(seen)
        self.stamp(
            inputs=json.dumps(asdict(inputs)), glance=seen, fingerprint=inputs.fingerprint, rules=project.digest()
        )
        return loaded

    def current_inputs(self) -> Inputs:
        """The inputs that the warehouse was loaded from, if the book still holds those very ones."""
        stamps = stamps_in(self.folder)
        if "inputs" not in stamps:
            raise AlmanacError(f"The extracts for {self.as_of} have not been loaded. Run the whole job.")
        loaded, settings = Inputs(**json.loads(stamps["inputs"])), read_settings(self.book)
        if (
            glance(self.book, self.as_of, settings) != stamps["glance"]
            and hash_inputs(self.book, self.as_of, settings) != loaded
        ):
            raise self._changed()
        return loaded

    def stamp(self, **stamps: str) -> None:
        replace_text(self.folder / "stamps.json", json.dumps(stamps_in(self.folder) | stamps))

    def _refuse_if_touched(self, seen: str) -> None:
        if glance(self.book, self.as_of, self.settings) != seen:
            raise self._changed() from None

    def _changed(self) -> AlmanacError:
        return AlmanacError(
            f"The inputs for {self.as_of} changed after they were read. Nothing more was published. Run it again."
        )

    def _clear(self, inputs: Inputs) -> None:
        """Starts an empty warehouse. One that a superseded version came from is kept, for `diff` and `explain`."""
        self.close()
        stamps, superseded = stamps_in(self.folder), self.folder.with_name("superseded")
        if stamps.get("published") and stamps["fingerprint"] != inputs.fingerprint:
            kept = superseded / stamps["fingerprint"]
            shutil.rmtree(kept, ignore_errors=True)
            superseded.mkdir(exist_ok=True)
            self.folder.rename(kept)
            for old in sorted(superseded.iterdir(), key=lambda path: path.stat().st_mtime)[:-SUPERSEDED_KEPT]:
                shutil.rmtree(old)
        elif self.folder.exists():
            # The stamps go first, so that a crash cannot leave them vouching for half a warehouse.
            (self.folder / "stamps.json").unlink(missing_ok=True)
            shutil.rmtree(self.folder)
