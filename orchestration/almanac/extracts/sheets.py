"""The steps that make any sheet a typed table, and report every fault in it."""

from dataclasses import replace
from pathlib import Path

import duckdb

from almanac.extracts import movements, totals
from almanac.extracts.cells import Cells, in_place, of_parquet, spooled
from almanac.extracts.containers.opening import reading
from almanac.extracts.containers.sheet import UNCALCULATED
from almanac.extracts.date_order import date_order
from almanac.extracts.faults import Fault, FaultLog, Unreadable
from almanac.extracts.ledger import settle_ledger
from almanac.extracts.periods import CHECK_COLUMNS
from almanac.extracts.quoting import Found, Quoter
from almanac.extracts.reader import SheetReader
from almanac.extracts.records import WARNINGS, records, spell_out
from almanac.extracts.row_roles import IS_RECORD, Role, among, set_role
from almanac.extracts.scanning import Scan
from almanac.extracts.signs import has_signs
from almanac.extracts.values.problems import PROBLEMS, describe
from almanac.warehouse.database import Connection, batches, scalar

# These can be large. The others are always split by `csv`.
KINDS_READ_IN_PLACE = ("positions", "schedules")
MACHINE_FAULTS = (duckdb.OutOfMemoryException, duckdb.InterruptException, duckdb.FatalException)


class LoadedSheet:
    """Loads `table`. Its records are the rows where `condition` holds, and `place` is the SQL of a row's place."""

    def __init__(self, connection: Connection, reader: SheetReader, table: str, spool: Path, faults: FaultLog) -> None:
        self.connection, self.reader, self.table, self.faults = connection, reader, table, faults
        scan = self._scan(spool)
        self.cells, self.quoter = scan.cells, Quoter(scan.cells)
        self.place, self.condition = "rowid", "true"
        is_below = f"rowid >= {self.cells.first}"
        columns = ", ".join(["*", "rowid as place", *scan.texts])
        scanned = f"(select {columns} from {table} where {is_below} and role != {Role.LAYOUT})"
        counts = [*(f"count({name}_text)" for name in reader.given), f"count_if(role >= {Role.TOTAL})"]
        unusual = f"{scanned} where role != {Role.RECORD} or bad_filter is not null or {scan.has_text}"
        *left, candidates, bad_filters = scalar(
            connection, f"select [{', '.join(counts)}, count(bad_filter)] from {unusual}"
        )
        spelt = [name for name, count in zip(reader.given, left, strict=True) if count]
        is_ledger = reader.mapping.groups or set(CHECK_COLUMNS).intersection(reader.given)
        if spelt or candidates or bad_filters or is_ledger or has_signs(reader):
            self._finish(scanned, spelt, has_totals=bool(candidates))
        elif scalar(connection, f"select count(*) from {table} where not ({is_below} and {IS_RECORD})"):
            self.condition = f"{is_below} and {IS_RECORD}"
        self._check_end()

    def _scan(self, spool: Path) -> Scan:
        header, sheet = self.reader.header, self.reader.header.sheet

        def scanned(cells: Cells) -> Scan:
            scan = Scan.planned(self.connection, self.reader, cells)
            self.connection.execute(scan.into(self.table))
            return scan

        if sheet.path and not sheet.delimiter:
            with reading():
                return scanned(of_parquet(self.connection, header, sheet.path))
        is_large = self.reader.table.name in KINDS_READ_IN_PLACE
        if is_large and sheet.path and sheet.delimiter and (cells := in_place(header, sheet.path, sheet.delimiter)):
            try:
                return scanned(cells)
            except MACHINE_FAULTS:
                raise
            except duckdb.Error:
                # `csv` can read another encoding or a line break in a value, and name a row that is too wide.
                pass
        cells = spooled(header, self.reader.amounts.values(), spool, self._refuse)
        with reading():
            return scanned(cells)

    def _finish(self, scanned: str, spelt: list[str], *, has_totals: bool) -> None:
        connection, reader, table = self.connection, self.reader, self.table
        order, found = date_order(connection, reader, scanned, spelt, self.quoter)
        spell_out(connection, reader, scanned, spelt, replace(reader.habits, is_month_first=order == "month_first"))
        sql = records(connection, reader, scanned, spelt, has_totals=has_totals)
        connection.execute(f"create table {table}_whole as {sql}")
        for name in [table, *(f"{name}_spellings" for name in spelt)]:
            connection.execute(f"drop table {name}")
        connection.execute(f"alter table {table}_whole rename to {table.rpartition('.')[2]}")
        self.place, self.condition = "place", IS_RECORD
        candidates = totals.candidates(connection, reader, table) if has_totals else []
        if reader.table.name == "trial_balance":
            found += settle_ledger(connection, reader, table, candidates)
        elif candidates:
            places, wrong = totals.settle(reader, candidates, has_groups=False)
            set_role(connection, table, Role.RECORD, places)
            found += wrong
        for each in sorted(found):
            self._report(each)
        self._report_values()

    def _report_values(self) -> None:
        reader, headings = self.reader, list(self.reader.filters)
        sql = f"""
            select place, if(is_kept, problems, ''), bad_filter, {"id" if "id" in reader.given else "null"}
            from {self.table} where role = {Role.RECORD} and (is_kept and problems != '' or bad_filter is not null)
            order by place
        """
        is_check_soft = reader.table.name == "trial_balance" and movements.is_closing_named(reader)
        for place, problems, bad_filter, contract in batches(self.connection, sql):
            number, cells = self.quoter.row(place)
            if bad_filter is not None:
                text = cells[reader.filters[headings[bad_filter]]]
                problem, remedy = PROBLEMS["uncalculated" if text.startswith(UNCALCULATED) else "error"]
                self.faults.add(Fault(problem, remedy, reader.name, number, headings[bad_filter], text, contract))
            for name, _, code in (each.partition(":") for each in problems.split()):
                problem, remedy = describe(code, reader.table.columns[name], self.reader.written(name, cells))
                is_warning = code in WARNINGS or (is_check_soft and name in CHECK_COLUMNS)
                self._report(Found(place, name, problem, remedy, contract, is_warning))

    def _report(self, found: Found) -> None:
        number, cells = self.quoter.row(found.place)
        label, text = self.reader.label(found.column), self.reader.written(found.column, cells)
        self.faults.add(
            Fault(found.problem, found.remedy, self.reader.name, number, label, text, found.id, found.is_warning)
        )

    def _refuse(self, fault: Unreadable) -> None:
        self.faults.add(Fault(fault.problem, fault.remedy, self.reader.name, fault.row, value=fault.value))

    def _check_end(self) -> None:
        """A copy that stopped early ends inside a row, while every other row is whole."""
        if not self.cells.short:
            return
        is_short = f"{self.place} in {among(self.cells.short)}"
        sql = f"select {self.place} from {self.table} where role = {Role.RECORD} and {is_short} limit 2"
        if self.connection.execute(sql).fetchall() == [(self.cells.short[-1],)]:
            number, cells = self.quoter.row(self.cells.short[-1])
            remedy = "Its last row has too few values, and no line ending. Copy or export the file again."
            text = (self.reader.header.sheet.delimiter or " ").join(cells).rstrip(",;|\t ")
            self._refuse(Unreadable("The file was cut short", remedy, row=number, value=text))
