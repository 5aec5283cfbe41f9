"""A reporting date's files and settings as the schema `extracts`, or a refusal that lists every fault."""

import tempfile
from collections import Counter
from collections.abc import Mapping
from contextlib import closing
from dataclasses import dataclass
from datetime import date
from pathlib import Path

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
from almanac.extracts.settings_tables import load_settings
from almanac.extracts.sources import find_sources
from almanac.extracts.standing_files import keep_rows_in_force
from almanac.extracts.views import VIEWS
from almanac.support.errors import UnusableInput
from almanac.warehouse.database import Connection, create_table, scalar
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
    connection.execute("create schema files; create schema extracts")
    load_settings(connection, settings, as_of)
    with (
        closing(FaultLog(book.reports(as_of) / "faults.csv")) as faults,
        tempfile.TemporaryDirectory(dir=work) as scratch,
    ):
        for fault in folder_faults(book, as_of, settings, sources):
            faults.add(fault)
        loader = FileLoader(connection, as_of, Path(scratch), faults)
        chart = Chart([])
        for table in TABLES.values():
            for source in sources:
                if source.mapping.kind == table.name:
                    loader.load(source, chart)
            loader.create_view(table)
            if table.name == "chart":
                chart = Chart.read(connection)
            else:
                view = views.get(table.name, f"select * from files.{table.name}").format(as_of=as_of)
                connection.execute(f"create view extracts.{table.name} as {view}")
        for notice in loader.notices():
            faults.add(notice)
        for fault in chart.resolve(connection):
            faults.add(fault)
        _load_lookups(connection, settings, as_of, loader)
        keep_rows_in_force(connection, as_of, faults)
        check_rows(connection, loader, faults)
        doubts = find_doubts(connection, loader, faults)
        rows: Counter[str] = Counter()
        for file in loader.files:
            rows[file.reader.name] += scalar(connection, f"select count(*) from ({loader.select(file)})")
        for file in loader.files:
            if file.reader.table.name == "trial_balance" and not rows[file.reader.name]:
                faults.add(
                    Fault("The trial balance has no rows", "Fill it with the ledger's balances.", file.reader.name)
                )
            elif (
                file.reader.table.name == "positions"
                and not rows[file.reader.name]
                and "positions" not in loader.incomplete
            ):
                remedy = "Check that the export did not stop after its headings."
                faults.add(Fault("A file of positions has no rows", remedy, file.reader.name, is_warning=True))
    faults.refuse_if_any()
    load_rulebook(connection, settings.regime)
    warnings = [*faults.warnings(), *out_of_force(connection, settings, as_of)]
    notices = [*(each._asdict() for each in doubts), *({"message": each} for each in warnings)]
    create_table(connection, "extracts.notices", {"message": "varchar", "at_stake": "decimal(38, 2)"}, notices)
    return Loaded(dict(rows), [each["message"] for each in notices])


def _load_lookups(connection: Connection, settings: Settings, as_of: date, loader: FileLoader) -> None:
    """What the row rules and `explain` look things up in."""
    types = dict.fromkeys(["head", "side", "family"], "varchar") | {"lines": "varchar[]"}
    types |= dict.fromkeys(["needs_dates", "needs_estimate"], "boolean")
    lines = rulebook.nameable_lines(settings.regime)
    heads = [
        {"head": name, "side": head.side, "family": head.family}
        | {"lines": f"[{', '.join(lines[name])}]"}
        | {trait: trait in head.traits for trait in ("needs_dates", "needs_estimate")}
        for name, head in rulebook.heads().items()
    ]
    create_table(connection, "files.heads", types, heads)
    buckets = rulebook.in_force("buckets", as_of, regime=settings.regime)
    create_table(connection, "files.buckets", {"statement": "varchar", "bucket": "varchar"}, buckets)
    planned = [{"line": line} for line in rulebook.plan_lines(settings.regime, as_of)]
    create_table(connection, "files.plan_lines", {"line": "varchar"}, planned)
    names = [{"number": file.number, "name": file.reader.name} for file in loader.files]
    create_table(connection, "files.names", {"number": "integer", "name": "varchar"}, names)
    connection.execute(f"create view files.filtered_ids as {loader.select_filtered_ids()}")
