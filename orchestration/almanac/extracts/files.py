"""Each file as a typed table, and each kind of file as one view over them."""

import csv
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from almanac.extracts.chart import Chart
from almanac.extracts.containers.opening import sheets_of, unpack
from almanac.extracts.containers.parquet import exact_path
from almanac.extracts.direct import load_directly
from almanac.extracts.faults import Fault, FaultLog, Unreadable
from almanac.extracts.header import find_headers, normal
from almanac.extracts.records import SheetReader
from almanac.extracts.sources import Source
from almanac.extracts.tables import Table
from almanac.warehouse import Connection, literal
from almanac.words import nearest

# A row's key is its file's number, then its place in the file.
KEY_BITS = 40


@dataclass(frozen=True)
class LoadedFile:
    number: int
    reader: SheetReader
    is_direct: bool


class FileLoader:
    def __init__(self, connection: Connection, as_of: date, scratch: Path, faults: FaultLog) -> None:
        self.connection, self.as_of, self.scratch, self.faults = connection, as_of, scratch, faults
        self.files: list[LoadedFile] = []
        # Kinds with a file that could not be read at all, so that what depends on them cannot be judged.
        self.incomplete: set[str] = set()

    def load(self, source: Source, chart: Chart) -> None:
        name = source.name
        try:
            for inner_name, path in unpack(source.path, self.scratch):
                name = source.name + inner_name
                for header in find_headers(sheets_of(path), source.mapping):
                    label = f"{name}, sheet {header.sheet.name}" if header.sheet.is_workbook else name
                    self._load_sheet(SheetReader(label, header, source.mapping, self.as_of, chart))
        except Unreadable as fault:
            self.faults.add(Fault(fault.problem, fault.remedy, name, fault.row, value=fault.value))
            self.incomplete.add(source.mapping.kind)
        except PermissionError:
            self.faults.add(Fault("The file may not be read", "Close it elsewhere, or ask for permission.", name))
            self.incomplete.add(source.mapping.kind)

    def create_view(self, table: Table) -> None:
        """Columns that a file lacks are constants here, so they cost nothing to store or to read."""
        files = [file for file in self.files if file.reader.table is table]
        selects = [self.select(file) for file in files] or [
            f"select {self._columns(table, [])}, true as is_readable, cast(0 as bigint) as row_key where false"
        ]
        self.connection.execute(f"create view files.{table.name} as {' union all '.join(selects)}")

    def select(self, file: LoadedFile, *more: str) -> str:
        columns = [self._columns(file.reader.table, file.reader.columns), "is_readable"]
        columns += [f"rowid + {file.number << KEY_BITS} as row_key", *more]
        return f"select {', '.join(columns)} from files.file_{file.number}"

    @staticmethod
    def _columns(table: Table, present: list[str]) -> str:
        return ", ".join(
            name if name in present else f"cast(null as {column.sql_type}) as {name}"
            for name, column in table.columns.items()
        )

    def _load_sheet(self, reader: SheetReader) -> None:
        for fault in _header_warnings(reader):
            self.faults.add(fault)
        target = f"files.file_{len(self.files)}"
        is_direct = load_directly(self.connection, reader, target)
        if not is_direct:
            self._load_carefully(reader, target)
        self.files.append(LoadedFile(len(self.files), reader, is_direct))

    def _load_carefully(self, reader: SheetReader, target: str) -> None:
        clean = self.scratch / "clean.csv"
        with clean.open("w", encoding="utf-8", errors="replace", newline="") as file:
            csv.writer(file, lineterminator="\r\n").writerows(
                [*map(record.get, reader.columns), is_readable] for record, is_readable in reader.records(self.faults)
            )
        types = {name: reader.table.columns[name].sql_type for name in reader.columns} | {"is_readable": "boolean"}
        columns = ", ".join(f"{literal(name)}: {literal(kind)}" for name, kind in types.items())
        self.connection.execute(
            f"create table {target} as select * from read_csv({exact_path(clean)}, columns = {{{columns}}}, "
            f"header = false,"
            " auto_detect = false, quote = '\"', escape = '\"', new_line = '\\r\\n', hive_partitioning = false)"
        )
        clean.unlink()


def _header_warnings(reader: SheetReader) -> Iterator[Fault]:
    header, mapping = reader.header, reader.mapping
    used = {index for indexes in header.found.values() for index in indexes}
    absent = [name for name in reader.table.columns if name not in reader.columns]
    for index, heading in enumerate(header.headings):
        if index not in used and (meant := nearest(normal(heading), absent, 0.8)):
            remedy = f"Did you mean {meant}? Rename it, or map it under `extracts:`."
            yield Fault("A column was not read", remedy, reader.name, header.last_row, value=heading, is_warning=True)
    if reader.units and not mapping.unit:
        remedy = "Its heading says so. Set `unit:` in the file's mapping to confirm or overrule it."
        units = ", ".join(sorted(set(reader.units.values())))
        yield Fault("Amounts were not read as rupees", remedy, reader.name, value=units, is_warning=True)
