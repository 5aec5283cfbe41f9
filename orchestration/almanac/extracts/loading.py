"""A reporting date's files and settings as the schema `extracts`, or a refusal that lists every fault."""

import tempfile
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import duckdb

from almanac import rulebook
from almanac.book.folders import Book
from almanac.book.settings.model import Settings
from almanac.book.tables import TABLES
from almanac.extracts.amendments import out_of_force, refuse_unless_governed
from almanac.extracts.chart import Chart
from almanac.extracts.checking import check_rows
from almanac.extracts.doubts import find_doubts
from almanac.extracts.faults import Fault, FaultLog
from almanac.extracts.files import FileLoader
from almanac.extracts.folder import folder_faults
from almanac.extracts.lender_types import doubt_lender_types
from almanac.extracts.lookups import load_lookups
from almanac.extracts.settings_tables import load_settings
from almanac.extracts.sources import Source, find_sources
from almanac.extracts.standing_files import keep_rows_in_force
from almanac.extracts.views import VIEWS
from almanac.support.errors import UnusableInput
from almanac.warehouse.database import Connection, create_table
from almanac.warehouse.rules import load_rulebook


@dataclass(frozen=True)
class Loaded:
    rows_by_file: dict[str, int]
    warnings: list[str]


def load(
    connection: Connection, book: Book, as_of: date, settings: Settings, work: Path, views: Mapping[str, str] = VIEWS
) -> Loaded:
    if not book.extracts(as_of).is_dir():
        others = ", ".join(map(str, book.extract_dates()[-6:])) or "none"
        raise UnusableInput(
            f"There is no folder {book.extracts(as_of)}. Put the extracts there. Dates in this book: {others}."
        )
    refuse_unless_governed(settings.regime, as_of)
    sources = find_sources(book, as_of, settings)
    with _transaction(connection):
        connection.execute("create schema files; create schema extracts")
        load_settings(connection, settings, as_of)
    with (
        closing(FaultLog(book.reports(as_of) / "faults.csv")) as faults,
        tempfile.TemporaryDirectory(dir=work) as scratch,
    ):
        for fault in folder_faults(book, as_of, settings, sources):
            faults.add(fault)
        loader = FileLoader(connection, as_of, Path(scratch), faults)
        load_files(loader, sources, views)
        with _transaction(connection):
            load_lookups(connection, settings.regime, as_of, loader)
        keep_rows_in_force(connection, as_of, faults)
        check_rows(connection, loader, faults)
        doubts = find_doubts(connection, loader, faults)
        if (
            not faults.errors
            and rulebook.in_force("regimes", as_of, regime=settings.regime)[0]["has_portal_rows"] == "true"
        ):
            doubts = sorted(doubts + doubt_lender_types(connection), key=lambda doubt: -doubt.at_stake)
        rows = _count_rows(loader)
    faults.refuse_if_any()
    load_rulebook(connection, settings.regime)
    warnings = [*faults.warnings(), *out_of_force(connection, settings, as_of)]
    notices = [*(each._asdict() for each in doubts), *({"message": each} for each in warnings)]
    create_table(connection, "extracts.notices", {"message": "varchar", "at_stake": "decimal(38, 2)"}, notices)
    return Loaded(rows, [each["message"] for each in notices])


@contextmanager
def _transaction(connection: Connection) -> Iterator[None]:
    """Spares a write to the disk for each small table."""
    connection.begin()
    try:
        yield
    except BaseException:
        with suppress(duckdb.Error):
            connection.rollback()
        raise
    connection.commit()


def load_files(loader: FileLoader, sources: list[Source], views: Mapping[str, str] = VIEWS) -> None:
    """The chart comes first, since it says on which side a marked amount belongs."""
    connection, chart = loader.connection, Chart([])
    for table in TABLES.values():
        for source in sources:
            if source.mapping.kind == table.name:
                loader.load(source, chart)
        if table.name == "chart":
            loader.create_view(table)
            chart = Chart.read(connection)
    with _transaction(connection):
        for table in TABLES.values():
            if table.name != "chart":
                loader.create_view(table)
                view = views.get(table.name, f"from files.{table.name}").format(as_of=loader.as_of)
                connection.execute(f"create view extracts.{table.name} as {view}")
        for fault in [*loader.notices(), *chart.resolve(connection)]:
            loader.faults.add(fault)


def _count_rows(loader: FileLoader) -> dict[str, int]:
    """By file. An empty one is a fault where rows are expected."""
    rows: Counter[str] = Counter()
    for file in loader.files:
        rows[file.reader.name] += loader.count(file)
    for file in loader.files:
        name, kind = file.reader.name, file.reader.table.name
        if kind == "trial_balance" and not rows[name]:
            loader.faults.add(Fault("The trial balance has no rows", "Fill it with the ledger's balances.", name))
        elif kind == "positions" and not rows[name] and kind not in loader.incomplete:
            remedy = "Check that the export did not stop after its headings."
            loader.faults.add(Fault("A file of positions has no rows", remedy, name, is_warning=True))
    return dict(rows)
