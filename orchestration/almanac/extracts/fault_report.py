"""faults.csv read back: each kind of fault, with its first rows as their files have them."""

import csv
import re
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache
from pathlib import Path

from almanac.book.folders import Book
from almanac.book.settings.mapping import FileMapping
from almanac.book.settings.model import Settings
from almanac.extracts.containers.opening import reading, sheets_of, unpack
from almanac.extracts.faults import Fault, Unreadable
from almanac.extracts.header import Header, find_headers
from almanac.extracts.sources import Source, find_sources

SHOWN_PER_KIND = 10
VALUES_PER_COLUMN = 30
# Each heading of a file, with one row's cell.
Written = list[tuple[str, str]]


@dataclass
class Kind:
    problem: str
    is_warning: bool
    count: int = 0
    first: list[Fault] = field(default_factory=list)
    # The different values at fault, by file and column.
    values: dict[tuple[str, str], dict[str, None]] = field(default_factory=lambda: defaultdict(dict))


def fault_kinds(book: Book, as_of: date) -> list[Kind]:
    """From whichever command last read the date's files. Those that refuse it come first."""
    report = book.reports(as_of) / "faults.csv"
    with suppress(OSError, csv.Error, KeyError, ValueError):
        return _kinds(report, report.stat().st_mtime_ns, report.stat().st_size)
    return []


@lru_cache(8)
def _kinds(report: Path, *_: int) -> list[Kind]:
    kinds: dict[tuple[bool, str], Kind] = {}
    with report.open(encoding="utf-8", errors="replace", newline="") as file:
        for row in csv.DictReader(file, restval=""):
            key = row["is_warning"] == "true", row["problem"]
            kind = kinds.get(key) or kinds.setdefault(key, Kind(row["problem"], key[0]))
            kind.count += 1
            if len(seen := kind.values[_unquoted(row["file"]), _unquoted(row["column"])]) < VALUES_PER_COLUMN:
                seen[_unquoted(row["value"])] = None
            if len(kind.first) < SHOWN_PER_KIND:
                texts = {name: _unquoted(row[name]) for name in ("remedy", "file", "column", "value", "id")}
                number = int(row["row"]) if row["row"] else None
                kind.first.append(Fault(kind.problem, row=number, is_warning=key[0], **texts))
    return sorted(kinds.values(), key=lambda kind: kind.is_warning)


def _unquoted(cell: str) -> str:
    return re.sub(r"^'(?= *[-=+@\t\r])", "", cell)


def rows_as_written(
    book: Book, as_of: date, settings: Settings, faults: list[Fault]
) -> dict[tuple[str, int | None], Written]:
    """By file and row. A file that has changed since its faults were listed is not quoted."""
    found: dict[tuple[str, int | None], Written] = {}
    for source in find_sources(book, as_of, settings):
        wanted = frozenset((each.file, each.row) for each in faults if each.row and each.file.startswith(source.name))
        with suppress(OSError, Unreadable):
            changed = source.path.stat().st_ctime_ns
            if wanted and changed <= (book.reports(as_of) / "faults.csv").stat().st_mtime_ns:
                found |= _rows(source.path, source.name, source.mapping.model_dump_json(), wanted, changed)
    return found


@lru_cache(32)
def _rows(
    path: Path, name: str, mapping: str, wanted: frozenset[tuple[str, int]], _: int
) -> dict[tuple[str, int | None], Written]:
    found: dict[tuple[str, int | None], Written] = {}
    for label, header in headers_of(Source(path, name, FileMapping.model_validate_json(mapping))):
        numbers, headings = {number for file, number in wanted if file == label}, header.headings
        with reading():
            for number, cells in header.sheet.rows() if numbers else ():
                if number in numbers:
                    spare = [""] * (len(cells) - len(headings))
                    found[label, number] = [pair for pair in zip(headings + spare, cells, strict=False) if any(pair)]
                    if number == max(numbers):
                        break
    return found


def headers_of(source: Source) -> Iterator[tuple[str, Header]]:
    """Each table that the mapping reads, under the name that its faults give. Raises `Unreadable`."""
    with tempfile.TemporaryDirectory() as scratch:
        for inner_name, path in unpack(source.path, Path(scratch)):
            for header in find_headers(sheets_of(path), source.mapping):
                sheet = f", sheet {header.sheet.name}" if header.sheet.is_workbook else ""
                yield source.name + inner_name + sheet, header
