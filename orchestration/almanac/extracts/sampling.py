"""Reading a sheet outside any book, to see what it holds."""

import tempfile
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any

import duckdb

from almanac.book.settings.mapping import FileMapping
from almanac.book.tables import Column
from almanac.extracts.chart import Chart
from almanac.extracts.containers.sheet import Sheet
from almanac.extracts.faults import FaultLog
from almanac.extracts.files import FileLoader
from almanac.extracts.header import Header, find_headers
from almanac.extracts.reader import SheetReader
from almanac.extracts.values.spellings import Habits, spelt_out
from almanac.extracts.values.sql import listed
from almanac.warehouse.database import Connection


@dataclass(frozen=True)
class Sample:
    # Has `records`: every column of the mapping's kind, typed, with `is_readable` and `row_key`. Nothing is derived.
    # And `cells`: the same rows as text, in c0, c1 and so on, with `row_key`.
    connection: Connection
    header: Header
    faults: FaultLog


def _connect() -> Connection:
    connection = duckdb.connect(config={"autoinstall_known_extensions": False})
    connection.execute("set enable_progress_bar = false; create schema files")
    return connection


_shared_connection = cache(_connect)


def read_sheet(sheet: Sheet, mapping: FileMapping, as_of: date) -> Sample:
    """Raises `Unreadable` if the sheet lacks a column that the mapping needs."""
    (header,) = find_headers([sheet], mapping)
    connection, faults = _connect(), FaultLog(None)
    with tempfile.TemporaryDirectory() as scratch:
        loader = FileLoader(connection, as_of, Path(scratch), faults)
        file = loader.load_sheet(SheetReader(mapping.file, header, mapping, as_of, Chart([])))
        cells = file.sheet.cells
        texts = ", ".join(f"nullif({cells.text(index)}, '') as c{index}" for index in range(len(cells.types)))
        connection.execute(f"""
            create table records as {loader.select(file)} order by row_key;
            create table files.cells as select {texts} from {cells.relation};
            create view cells as
            select rowid as row_key, * from files.cells where rowid in (select row_key from records)
        """)
    return Sample(connection, header, faults)


def read_values(column: Column, texts: Iterable[str], as_of: date) -> dict[str, Any]:
    """The value of each text that the column can read, None for a blank. Give many at once: each call is a query."""
    given = f"(select unnest(cast([{listed(text for text in texts if chr(0) not in text)}] as varchar[])) as text)"
    sql = f"select text, value from ({spelt_out(column, given, {}, Habits(as_of))}) where problem is null"
    with _shared_connection().cursor() as cursor:
        return dict(cursor.execute(sql).fetchall())
