"""Reading a date's files and tying them to the ledger, with nothing projected or published."""

import tempfile
from contextlib import closing
from datetime import date
from pathlib import Path

from almanac.book.folders import Book
from almanac.book.settings.model import Settings
from almanac.extracts.loading import Loaded, load
from almanac.extracts.sources import files_in
from almanac.gate.judge import Verdict
from almanac.gate.preview import preview
from almanac.gate.report import PREVIEW_PAGE, remove_report, write_report
from almanac.warehouse import database

# Compressing tables for the disk takes as long as reading them, and pays only where they would not fit in memory.
BYTES_CHECKED_IN_MEMORY = 2**29


def check_date(book: Book, as_of: date, settings: Settings) -> tuple[Loaded, list[Verdict]]:
    """What was read, and the checks that a run will fail. Raises `UnusableInput` for faults in the files."""
    report = book.reports(as_of) / PREVIEW_PAGE
    remove_report(report)
    is_large = sum(path.stat().st_size for path in files_in(book.extracts(as_of))) > BYTES_CHECKED_IN_MEMORY
    with (
        tempfile.TemporaryDirectory(prefix="check-", dir=book.warehouses()) as folder,
        closing(database.connect(Path(folder), settings.resources, is_stored=is_large)) as connection,
    ):
        loaded = load(connection, book, as_of, settings, Path(folder))
        failed = preview(connection)
    if failed:
        write_report(failed, "The reconciliation will fail", settings.entity, as_of, report)
    return loaded, failed
