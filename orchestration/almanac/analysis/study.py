"""Behaviour estimated from the book's past extracts, each estimate tested on the last interval without it."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import yaml

from almanac import rulebook
from almanac.analysis.scratch import scratch
from almanac.book.folders import Book
from almanac.book.settings.model import Settings
from almanac.support.progress import Progress
from almanac.warehouse.database import Connection, Record, connect, create_table, literal, query
from almanac.warehouse.rendering import Models

DATES = "analysis_study_dates"
# Built for each date alone, and then stacked for the models that compare dates.
SNAPSHOTS = ("analysis_study_positions", "analysis_study_balances")
RATES = "from analysis_study_rates order by measure = 'devolvement', measure = 'rollover', head"


@dataclass(frozen=True)
class Finding:
    head: str
    measure: str
    pct: float
    sample: str
    # On the last date: what the earlier dates foretold, and what happened.
    back_test: tuple[float, float] | None
    # As a row of `behaviour`.
    setting: dict[str, object]


def findings(book: Book, dates: Sequence[date], settings: Settings, progress: Progress) -> list[Finding]:
    with tempfile.TemporaryDirectory(prefix="study-", dir=book.warehouses()) as name:
        folder = Path(name)
        for as_of, following in zip(dates, [*dates[1:], date.max], strict=True):
            with progress.stage(f"Reading {as_of}"), scratch(book, as_of, settings) as work:
                _keep_snapshots(work.connection, as_of, following, folder)
        with closing(connect(folder, settings.resources)) as connection:
            _compare_dates(connection, folder)
            return [*_cores(connection, rulebook.buckets(settings.regime, "sls", dates[-1])[0]), *_rates(connection)]


def _keep_snapshots(connection: Connection, as_of: date, following: date, folder: Path) -> None:
    models = Models(connection)
    create_table(connection, DATES, {"as_of": "date", "next_date": "date"}, [{"as_of": as_of, "next_date": following}])
    models.built.append(DATES)
    for name in SNAPSHOTS:
        connection.execute(f"copy {models.build(name)} to {literal(folder / f'{name}-{as_of}.parquet')}")


def _compare_dates(connection: Connection, folder: Path) -> None:
    models = Models(connection)
    for name in SNAPSHOTS:
        files = ", ".join(literal(path) for path in sorted(folder.glob(f"{name}-*.parquet")))
        connection.execute(f"create view {name} as from read_parquet([{files}], hive_partitioning = false)")
        models.built.append(name)
    models.build("analysis_study_cores")
    models.build("analysis_study_rates")


def _cores(connection: Connection, first_bucket: str) -> Iterator[Finding]:
    for row in query(connection, "from analysis_study_cores order by head"):
        core = round(row["estimate_pct"], 2)
        setting: dict[str, object] = {
            "statements": ["sls"],
            "profile": {first_bucket: round(100 - core, 2), "3y": core},
        }
        yield Finding(row["head"], "core", core, f"{row['dates']} dates", _back_test(row), setting)


def _rates(connection: Connection) -> Iterator[Finding]:
    for row in query(connection, RATES):
        measure, pct = row["measure"], round(row["estimate_pct"], 2)
        settings: dict[str, dict[str, object]] = {
            "rollover": {"rollover": {"pct": pct, "after": "1y"}},
            "devolvement": {"profile": {"1y": pct}},
        }
        sample = f"{row['contracts']} observations in {row['intervals']} intervals"
        yield Finding(
            row["head"], measure, pct, sample, _back_test(row), settings.get(measure, {f"{measure}_pct": pct})
        )


def _back_test(row: Record) -> tuple[float, float] | None:
    foretold, happened = row["foretold_pct"], row["happened_pct"]
    return None if foretold is None or happened is None else (foretold, happened)


def draft(found: Sequence[Finding]) -> str:
    rows: dict[str, dict[str, object]] = {}
    for each in found:
        rows.setdefault(each.head, {"head": each.head, "approval": None}).update(each.setting)
    return (
        "# A draft, which Almanac does not read. Once a row is approved, fill in its approval "
        "and copy it to almanac.yaml.\n"
        "# The terms (3y for a core balance, 1y for a renewal) are not estimated: choose them.\n"
        + yaml.safe_dump({"behaviour": list(rows.values())}, sort_keys=False)
    )
