"""Having dbt build and test models in a date's warehouse, and hearing of each as it is done."""

import logging
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from almanac.book.settings.operations import Resources
from almanac.support.sidecar import Sidecar
from almanac.warehouse.database import Record
from almanac.warehouse.dated import DateWarehouse

log = logging.getLogger(__name__)
DBT = Sidecar("dbt", "almanac.warehouse.dbt_worker")
FAILING_ROWS_KEPT = 100


@dataclass(frozen=True)
class Order:
    folder: Path
    resources: Resources
    # Of models and of tests.
    names: set[str]
    uncounted: set[str]


@dataclass(frozen=True)
class Started:
    step: str


@dataclass(frozen=True)
class Done:
    unique_id: str
    # success or error for a model; pass, fail or error for a test; or skipped
    status: str
    seconds: float
    message: str
    # Of a model that was built. One with a contract has the contract's columns, and they are not given again.
    column_types: dict[str, str] = field(default_factory=dict)
    rows: int | None = None
    # Of a test that failed.
    failing_rows: list[Record] = field(default_factory=list)


def build(warehouse: DateWarehouse, names: Collection[str], uncounted: Collection[str] = ()) -> Iterator[Done]:
    """A DuckDB file is open in one process at a time, so the warehouse must not be read until the last is done."""
    if not names:
        return
    warehouse.close()
    for answer in DBT.ask(Order(warehouse.folder, warehouse.settings.resources, set(names), set(uncounted))):
        if isinstance(answer, Done):
            yield answer
        elif isinstance(answer, Started):
            warehouse.progress.detail(answer.step)
        else:
            log.info("dbt: %s", answer)
