"""Each file as a typed table, and each kind of file as one view over them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from almanac.book.tables import Table
from almanac.extracts.chart import Chart
from almanac.extracts.containers.opening import sheets_of, unpack
from almanac.extracts.faults import Fault, FaultLog, Unreadable
from almanac.extracts.header import UNIT_SUFFIX, find_headers
from almanac.extracts.movements import doubt_of_movements
from almanac.extracts.periods import CHECK_COLUMNS
from almanac.extracts.reader import SheetReader
from almanac.extracts.row_roles import Role
from almanac.extracts.sheets import LoadedSheet
from almanac.extracts.sources import Source
from almanac.extracts.views import FILLED_FROM
from almanac.support.words import counted, nearest, normal
from almanac.warehouse.database import Connection, scalar

# A row's key is its file's number, then its place in the file.
KEY_BITS = 40
NEVER_ALL_ZERO = ("principal", "rate", "flat_rate", "instalment", "interest", "carrying_amount", "market_value")


@dataclass(frozen=True)
class LoadedFile:
    number: int
    reader: SheetReader
    sheet: LoadedSheet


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
                    self.load_sheet(SheetReader(label, header, source.mapping, self.as_of, chart))
        except Unreadable as fault:
            self.faults.add(Fault(fault.problem, fault.remedy, name, fault.row, value=fault.value))
            self.incomplete.add(source.mapping.kind)
        except PermissionError:
            self.faults.add(Fault("The file may not be read", "Close it elsewhere, or ask for permission.", name))
            self.incomplete.add(source.mapping.kind)

    def load_sheet(self, reader: SheetReader) -> LoadedFile:
        number = len(self.files)
        spool = self.scratch / f"cells_{number}.csv"
        sheet = LoadedSheet(self.connection, reader, f"files.file_{number}", spool, self.faults)
        self.files.append(LoadedFile(number, reader, sheet))
        return self.files[-1]

    def of_kind(self, kind: str) -> list[LoadedFile]:
        return [file for file in self.files if file.reader.table.name == kind]

    def given(self, kind: str) -> set[str]:
        """The columns that may hold a value in some row of `extracts.KIND`."""
        given = {column for file in self.of_kind(kind) for column in file.reader.columns}
        return given | {column for column, source in FILLED_FROM.items() if source in given}

    def count(self, file: LoadedFile) -> int:
        return int(scalar(self.connection, f"select count(*) from {file.sheet.table} where {file.sheet.condition}"))

    def create_view(self, table: Table) -> None:
        selects = [self.select(file) for file in self.of_kind(table.name)]
        nothing = f"select {_columns(table, [])}, true as is_readable, cast(0 as bigint) as row_key where false"
        self.connection.execute(f"create view files.{table.name} as {' union all '.join(selects) or nothing}")

    def select(self, file: LoadedFile, *more: str) -> str:
        """Columns that a file lacks are constants here, so they cost nothing to store or to read."""
        columns = [_columns(file.reader.table, file.reader.columns), "is_readable"]
        columns += [f"{file.sheet.place} + {file.number << KEY_BITS} as row_key", *more]
        return f"select {', '.join(columns)} from {file.sheet.table} where {file.sheet.condition}"

    def select_filtered_ids(self) -> str:
        """The contracts that `skip` and `keep` left out."""
        selects = [
            f"select id from {file.sheet.table} where role = {Role.RECORD} and not is_kept and id is not null"
            for file in self.files
            if "id" in file.reader.given and (file.reader.mapping.skip or file.reader.mapping.keep)
        ]
        return " union all ".join(selects) or "select cast(null as varchar) as id where false"

    def notices(self) -> Iterator[Fault]:
        """What was read in a way that the user may not expect. Several mappings may share a sheet."""
        by_sheet: dict[str, list[SheetReader]] = defaultdict(list)
        for file in self.files:
            by_sheet[file.reader.name].append(file.reader)
        for readers in by_sheet.values():
            used = {index for reader in readers for indexes in reader.header.found.values() for index in indexes}
            yield from dict.fromkeys(fault for reader in readers for fault in _notices(reader, used))


def _columns(table: Table, present: list[str]) -> str:
    return ", ".join(
        name if name in present else f"cast(null as {column.sql_type}) as {name}"
        for name, column in table.columns.items()
    )


def _notices(reader: SheetReader, used: set[int]) -> Iterator[Fault]:
    header, sheet = reader.header, reader.header.sheet

    def notice(problem: str, remedy: str, row: int | None = None, value: str | None = None) -> Fault:
        return Fault(problem, remedy, reader.name, row, value=value, is_warning=True)

    absent = [name for name in reader.table.columns if name not in (*reader.columns, *CHECK_COLUMNS)]
    for index, heading in enumerate(header.headings):
        if index not in used and (meant := nearest(normal(heading), absent, 0.8)):
            remedy = f"Did you mean {meant}? Rename it, or map it under `extracts:`."
            yield notice("A column was not read", remedy, header.last_row, heading)
    if reader.units and not reader.mapping.unit:
        remedy = "Its heading says so. Set `unit:` in the file's mapping to confirm or overrule it."
        yield notice("Amounts were not read as rupees", remedy, value=", ".join(sorted(set(reader.units.values()))))
    for name, index in reader.places.items():
        heading = header.headings[index]
        if index in sheet.zero_columns and name in NEVER_ALL_ZERO:
            remedy = "They may never have been calculated. Recalculate the whole workbook, and save it."
            yield notice("Every formula in a column stores 0", remedy, header.last_row, heading)
        is_whole = UNIT_SUFFIX.sub("", normal(heading)) == name or normal(heading) == name
        if reader.table.name == "positions" and name not in reader.mapping.columns and not is_whole:
            remedy = f"It was taken for {name}. Confirm that under `columns:`, or map {name} to another."
            yield notice("A column was read by part of its heading", remedy, header.last_row, heading)
    if sheet.is_hidden:
        yield notice("A hidden sheet was read", "Check that it is the one meant, and unhide it.")
    if hidden := [number for number in sheet.hidden_rows if number > header.last_row]:
        remedy = f"{counted(len(hidden), 'row')} in all. Delete any that should not count, and unhide the rest."
        yield notice("Hidden rows were read", remedy, min(hidden))
    if reader.table.name == "trial_balance":
        yield from doubt_of_movements(reader)
