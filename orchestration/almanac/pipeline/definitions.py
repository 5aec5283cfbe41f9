"""One book's assets, job and resources."""

import json
import logging
from collections.abc import Iterable

import dagster as dg

from almanac import transform
from almanac.book import Book
from almanac.pipeline.gate import GATE, gate_asset
from almanac.pipeline.ingest import extract_assets
from almanac.pipeline.models import model_assets
from almanac.pipeline.returns import return_asset, return_key
from almanac.pipeline.session import Outcome, session_resource
from almanac.publishing.catalogue import KINDS

JOB = "returns"
LOG_TO_FILE: dict[str, object] = {"loggers": {"file": {}}}


@dg.logger(description="Writes to the reporting date's log file.")
def file_logger(_: dg.InitLoggerContext) -> logging.Logger:
    logger = logging.Logger("almanac.dagster")
    logger.parent = logging.getLogger("almanac")
    return logger


def build_definitions(book: Book, outcome: Outcome | None = None) -> dg.Definitions:
    manifest = json.loads((transform.parsed_project() / "manifest.json").read_text(encoding="utf-8"))
    return dg.Definitions(
        assets=[extract_assets(manifest), model_assets(manifest), gate_asset(), *map(return_asset, KINDS)],
        jobs=[dg.define_asset_job(JOB, description="From a reporting date's extracts to its published returns.")],
        resources={"session": session_resource(book, outcome)},
        # A DuckDB file has one writer, and it uses every core.
        executor=dg.in_process_executor,
        loggers={"file": file_logger},
    )


def assets_for(names: Iterable[str], *, is_published: bool = True) -> dg.AssetSelection:
    """Everything that these returns need."""
    selection = dg.AssetSelection.assets(*map(return_key, names))
    return selection.upstream(include_self=is_published) | dg.AssetSelection.assets(GATE).upstream()
