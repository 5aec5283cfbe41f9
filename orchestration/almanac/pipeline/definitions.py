"""One book's assets, job, resources and automation."""

import logging
from collections.abc import Sequence
from datetime import date
from typing import Any

import dagster as dg

from almanac.book.folders import Book
from almanac.book.settings.reading import read_settings
from almanac.gate.suites import suites
from almanac.pipeline import automation
from almanac.pipeline.gate import gate_asset
from almanac.pipeline.ingest import extract_assets
from almanac.pipeline.models import lineage, model_assets
from almanac.pipeline.returns import return_asset, return_key
from almanac.pipeline.services import BOOK_TAG
from almanac.pipeline.session import GATE, Caller, session_resource
from almanac.returns.catalogue import KINDS
from almanac.warehouse import dbt_runner

JOB = "returns"
LOG_TO_FILE: dict[str, Any] = {"loggers": {"file": {}}}


@dg.logger
def file_logger(_: dg.InitLoggerContext) -> logging.Logger:
    """Writes to the reporting date's log file."""
    logger = logging.Logger("almanac.dagster", logging.DEBUG)
    logger.parent = logging.getLogger("almanac")
    return logger


def build_definitions(book: Book | None) -> dg.Definitions:
    """A worker has no book of its own, and so no automation."""
    definitions = job_definitions(book)
    return dg.Definitions.merge(definitions, _automation(book, definitions)) if book else definitions


def job_definitions(book: Book | None, caller: Caller | None = None) -> dg.Definitions:
    manifest = dbt_runner.manifest()
    # What only `explain`, `what-if` and `study` read is built on demand, and is no asset.
    needed = lineage(manifest, _models_for(list(KINDS)))
    assets = [extract_assets(manifest, needed), model_assets(manifest, needed), gate_asset(), *map(return_asset, KINDS)]
    job = dg.define_asset_job(
        JOB,
        description="From a reporting date's extracts to its published returns.",
        run_tags={BOOK_TAG: str(book.known_as)} if book else None,
    )
    return dg.Definitions(
        assets=assets,
        jobs=[job],
        resources={"session": session_resource(book, caller)},
        # A DuckDB file has one writer, and it uses every core.
        executor=dg.in_process_executor,
        loggers={"file": file_logger},
    )


def _automation(book: Book, definitions: dg.Definitions) -> dg.Definitions:
    settings = read_settings(book)

    def request(as_of: date, names: Sequence[str], run_key: str) -> dg.RunRequest:
        selection = list(assets_for(names).resolve(definitions.resolve_asset_graph()))
        return dg.RunRequest(run_key, LOG_TO_FILE, partition_key=str(as_of), asset_selection=selection)

    return dg.Definitions(
        schedules=[automation.schedule_for(book, settings, name, JOB, request) for name in settings.wanted_returns],
        sensors=[automation.arrivals_sensor(book, settings, JOB, request), automation.deadlines_sensor(book)],
    )


def assets_for(names: Sequence[str], *, is_published: bool = True) -> dg.AssetSelection:
    """What these returns need, and no other return's models."""
    last = [GATE, *(return_key(name) for name in names if is_published)]
    return dg.AssetSelection.assets(*_models_for(names)).upstream() | dg.AssetSelection.assets(*last)


def _models_for(names: Sequence[str]) -> set[str]:
    gates = {gate for name in names for gate in KINDS[name].gates}
    judged = {suite.table for suite in suites() if suite.gate in gates}
    return judged | {model for name in names for model in KINDS[name].models}
