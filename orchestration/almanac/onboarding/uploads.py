"""Putting files into a date's folder and taking them out. Whatever is replaced or removed is kept."""

import errno
import shutil
import tempfile
from collections.abc import Mapping
from contextlib import suppress
from datetime import date
from pathlib import Path

from almanac.archive.kept import keep
from almanac.book import audit
from almanac.book.folders import Book
from almanac.book.locks import editing
from almanac.extracts.containers.opening import sheets_of, unpack
from almanac.extracts.faults import Unreadable
from almanac.extracts.sources import files_in, is_litter
from almanac.onboarding.blank import BLANK_EXTRACTS
from almanac.onboarding.chart_file import ChartFile
from almanac.onboarding.grids import grids_in
from almanac.onboarding.periods import reporting_date
from almanac.support.errors import UnusableInput
from almanac.support.files import flush_to_disk, replacing, rows_as_text, sha256


def objection(name: str, path: Path) -> str | None:
    """Why the reader could not open the file, if it could not."""
    if is_litter(name) or Path(name).name != name:
        return "Its name is not that of an export."
    if not path.stat().st_size:
        return "It is empty."
    try:
        with tempfile.TemporaryDirectory(dir=path.parent) as scratch:
            for _, inner in unpack(path, Path(scratch)):
                sheets_of(inner)
    except Unreadable as fault:
        return f"{fault.problem}. {fault.remedy}"
    return None


def stated_dates(files: Mapping[str, Path]) -> dict[str, date]:
    """The reporting date that each file's title or name gives, where one does."""
    found = {}
    for name, path in files.items():
        titles: list[str] = []
        with suppress(Unreadable), tempfile.TemporaryDirectory(dir=path.parent) as scratch:
            titles = [title for grid in grids_in(path, Path(scratch)) for title in grid.titles]
        if day := reporting_date(titles, [Path(name).stem]):
            found[name] = day
    return found


def put_files(book: Book, as_of: date, files: Mapping[str, Path], folder: Path) -> list[str]:
    """Moves them in, each whole or not at all. Gives the names of those that replaced another."""
    replaced = []
    with editing(book):
        folder.mkdir(parents=True, exist_ok=True)
        for name, path in files.items():
            # On the sender's machine, names that differ only in case are one file.
            target = next((old for old in files_in(folder) if old.name.casefold() == name.casefold()), folder / name)
            digest, old_digest = sha256(path), keep(book, target)
            if digest == old_digest:
                continue
            _move(path, target)
            place = target.relative_to(book.root).as_posix()
            details = {"size": target.stat().st_size, "sha256": digest, "replaced": old_digest}
            audit.record(book, "uploaded", as_of, file=place, **details)
            replaced += [name] if old_digest else []
        flush_to_disk(folder)
        _clear_blanks(book, as_of)
    return replaced


def remove_file(book: Book, as_of: date, folder: Path, name: str) -> None:
    with editing(book):
        path = next((each for each in files_in(folder) if each.name == name), None)
        if path is None:
            raise UnusableInput(f"There is no file {name}. Someone may have removed it already.")
        digest = keep(book, path)
        path.unlink()
        audit.record(book, "file_removed", as_of, file=path.relative_to(book.root).as_posix(), kept=digest)


def is_blank_form(path: Path) -> bool:
    """As `init` wrote it, with headings and no row."""
    headings = BLANK_EXTRACTS.get(path.name.removesuffix(".csv"), "").split()
    blank = rows_as_text(headings, []).encode()
    return bool(headings) and path.stat().st_size == len(blank) and path.read_bytes() == blank


def _move(path: Path, target: Path) -> None:
    flush_to_disk(path)
    try:
        path.replace(target)
    except OSError as fault:
        if fault.errno != errno.EXDEV:
            raise
        with replacing(target) as draft:
            shutil.copyfile(path, draft)


def _clear_blanks(book: Book, as_of: date) -> None:
    """A new book's blank files would be read beside the exports, and their date would wait for ever."""
    if book.return_dates() or ChartFile(book).rows:
        return
    for day in book.extract_dates():
        blanks = [path for path in files_in(book.extracts(day)) if is_blank_form(path)]
        for path in blanks:
            remove_file(book, day, path.parent, path.name)
        if blanks and day != as_of:
            with suppress(OSError):
                book.extracts(day).rmdir()
