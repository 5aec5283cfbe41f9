"""Text files: CSV and its relatives."""

import csv
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path
from typing import TextIO

from almanac.extracts import bounds
from almanac.extracts.containers import fixed_width
from almanac.extracts.containers.sheet import Row, Sheet
from almanac.extracts.faults import Unreadable
from almanac.support.encodings import encoding_of, marked_encoding

DELIMITERS = ",;\t|"


def sheets(path: Path) -> list[Sheet]:
    with path.open("rb") as file:
        start = file.read(1 << 16)
    marked = marked_encoding(start[:4096])
    is_utf8 = marked in (None, "utf-8-sig")
    encoding = cache(lambda: marked or encoding_of(path))

    def lines() -> Iterator[str]:
        # Telling UTF-8 from Windows-1252 takes a pass over the file, so it waits for a character that needs it.
        with path.open(encoding=marked or "latin-1", errors="replace", newline="") as file:
            for line in _lines(file):
                yield line if marked or line.isascii() else line.encode("latin-1").decode(encoding(), "replace")

    def rows(delimiter: str) -> Iterator[Row]:
        return _rows(lines(), delimiter)

    is_unended = not tail(path).rstrip(b"\0\x1a").endswith((b"\n", b"\r"))
    # DuckDB takes a quote for text if more than one space comes before it.
    own_path = path if is_utf8 and b'  "' not in start else None
    present = [each for each in DELIMITERS if each.encode() in start] or [","]
    split = [Sheet(partial(rows, each), path=own_path, delimiter=each, is_unended=is_unended) for each in present]
    return split + fixed_width.sheets(lines, DELIMITERS, is_unended=is_unended)


def tail(path: Path) -> bytes:
    with path.open("rb") as file:
        file.seek(max(path.stat().st_size - (1 << 16), 0))
        return file.read()


def _lines(file: TextIO) -> Iterator[str]:
    for number, line in enumerate(iter(partial(file.readline, bounds.LINE_CHARACTERS), ""), 1):
        if len(line) == bounds.LINE_CHARACTERS:
            raise Unreadable("A line is longer than a million characters", "Check that this is a table.", row=number)
        yield line


def _rows(lines: Iterator[str], delimiter: str) -> Iterator[Row]:
    line: str | None = None

    def watched() -> Iterator[str]:
        nonlocal line
        for line in lines:  # noqa: UP028
            yield line
        line = None

    reader = csv.reader(watched(), delimiter=delimiter, skipinitialspace=True)
    number = 1
    try:
        for cells in reader:
            # Only an open quote makes the reader look past the last line.
            if line is None:
                raise csv.Error
            if reader.line_num > number and any(cell.count(delimiter) > 3 and "\n" in cell for cell in cells):
                raise csv.Error
            if line[0] == " " and cells and cells[0] and reader.line_num == number:
                # An indent marks a trial balance's groups.
                cells[0] = " " * (len(line) - len(line.lstrip(" "))) + cells[0]
            yield number, cells
            number = reader.line_num + 1
    except csv.Error:
        raise Unreadable(
            "A quotation mark is never closed, or a value is too long",
            "Close the quote, or shorten the value.",
            row=number,
        ) from None
