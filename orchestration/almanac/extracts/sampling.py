"""Reading a sheet outside any book, to see what it holds."""

import csv
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

import duckdb

from almanac.extracts.cells import cell_reader
from almanac.extracts.chart import Chart
from almanac.extracts.containers.sheet import Sheet
from almanac.extracts.faults import FaultLog, Unreadable
from almanac.extracts.files import FileLoader
from almanac.extracts.header import Header, find_headers
from almanac.extracts.records import SheetReader
from almanac.extracts.tables import Column
from almanac.settings.mapping import FileMapping
from almanac.warehouse import Connection, literal


@dataclass(frozen=True)
class Sample:
    # Has `records`: every column of the mapping's kind, typed, with `is_readable` and `row_key`. Nothing is derived.
    # And `cells`: the same rows as text, in c0, c1 and so on, with `row_key`.
    connection: Connection
    header: Header
    faults: FaultLog


def read_sheet(sheet: Sheet, mapping: FileMapping, as_of: date) -> Sample:
    """Raises `Unreadable` if the sheet lacks a column that the mapping needs."""
    (header,) = find_headers([sheet], mapping)
    connection, faults = duckdb.connect(config={"autoinstall_known_extensions": False}), FaultLog(None)
    connection.execute("create schema files")
    with tempfile.TemporaryDirectory() as scratch:
        loader, reader = (
            FileLoader(connection, as_of, Path(scratch), faults),
            SheetReader(mapping.file, header, mapping, as_of, Chart([])),
        )
        loader._load_sheet(reader)
        connection.execute(f"create table records as {loader.select(loader.files[0])}")
        width, path = len(header.stacks), Path(scratch, "cells.csv")
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(
                [key, *cells[:width]] for key, (_, cells) in enumerate(reader.rows(FaultLog(None)))
            )
        columns = ", ".join(["row_key: 'bigint'", *(f"c{index}: 'varchar'" for index in range(width))])
        connection.execute(
            f"create table cells as from read_csv({literal(path)}, columns = {{{columns}}}, auto_detect = false)"
        )
        for code, groups in reader.groups_of.items():
            connection.execute(
                "update records set ledger_group = ? where gl_code = ? and ledger_group is null",
                [" > ".join(groups) or None, code],
            )
    return Sample(connection, header, faults)


def read_values(column: Column, texts: Iterable[str], as_of: date) -> dict[str, Any]:
    """The value of each text that the column can read, None for a blank. Give many at once: each call is a query."""
    read, values = cell_reader(column, FileMapping(file="*", kind="positions"), as_of, is_month_first=False), {}
    for text in texts:
        with suppress(Unreadable):
            value = read(text)
            values[text] = value.number if column.kind == "amount" and value else value
    return values
