"""The book's own Dagster instance, so that the UI shows runs from the command line too."""

import os
import shutil
from pathlib import Path
from typing import Any

import dagster as dg
import yaml
from filelock import FileLock

from almanac.book import Book
from almanac.files import replace_text

CONFIG: dict[str, Any] = {
    "telemetry": {"enabled": False},
    "nux": {"enabled": False},
    "compute_logs": {"module": "dagster._core.storage.noop_compute_log_manager", "class": "NoOpComputeLogManager"},
    # DuckDB uses every core, so runs side by side on one machine only add to its memory.
    "concurrency": {"runs": {"max_concurrent_runs": 1}},
}


def home(book: Book) -> Path:
    return book.state / "dagster"


def open_instance(book: Book) -> dg.DagsterInstance:
    os.environ["DAGSTER_DISABLE_TELEMETRY"] = "1"
    folder = home(book)
    book.state.mkdir(exist_ok=True)
    with FileLock(book.state / "dagster.lock"):
        # A crash while the databases were being created leaves them unusable.
        if not (folder / "ready").exists():
            shutil.rmtree(folder, ignore_errors=True)
        event_log = {"module": "almanac.pipeline.event_log", "class": "OpenIndexEventLog"}
        storage = {"event_log_storage": event_log | {"config": {"base_dir": str(folder / "history" / "runs")}}}
        replace_text(folder / "dagster.yaml", yaml.safe_dump(CONFIG | storage))
        instance = dg.DagsterInstance.from_config(str(folder))
        for name in ("run_storage", "event_log_storage", "schedule_storage"):
            getattr(instance, name)
        (folder / "ready").touch()
    return instance
