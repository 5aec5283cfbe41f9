"""The Dagster instance: SQLite inside the book, or PostgreSQL and Celery where the environment names them."""

import os
import shutil
from pathlib import Path
from typing import Any

import dagster as dg
import yaml
from filelock import FileLock

from almanac.book.folders import Book
from almanac.pipeline.dagster_internals import NO_COMPUTE_LOGS, OpenEventLog
from almanac.pipeline.services import REDIS, STORAGE_URL, Storage, is_cluster, storage_of
from almanac.support.files import replace_text
from almanac.support.paths import plain_path

QUIET: dict[str, Any] = {
    "telemetry": {"enabled": False},
    "nux": {"enabled": False},
    "compute_logs": NO_COMPUTE_LOGS,
}
READY = "ready"
EMBEDDED_FILES = ("history/runs.db", "history/runs/index.db", "schedules/schedules.db")
# Among the launcher's settings, which go to the worker with each run.
STORAGE_KEY = "almanac_storage"


def home(book: Book) -> Path:
    """As Dagster is told it."""
    return plain_path(_folder(book))


def vital_files(book: Book) -> list[Path]:
    """What a running daemon cannot do without, and will not make again."""
    return [home(book) / name for name in (READY, "dagster.yaml", *(() if is_cluster() else EMBEDDED_FILES))]


def open_instance(book: Book) -> dg.DagsterInstance:
    book.state.mkdir(exist_ok=True)
    with FileLock(book.state / "dagster.lock"):
        folder, storage = _folder(book), storage_of(book) if is_cluster() else None
        # A crash while the databases were being created leaves them unusable.
        if not (folder / READY).exists():
            shutil.rmtree(folder, ignore_errors=True)
        if storage:
            storage.export()
        configure(folder, on_cluster(storage) if storage else _embedded(folder))
        instance = dg.DagsterInstance.from_config(str(home(book)))
        for name in ("run_storage", "event_log_storage", "schedule_storage"):
            getattr(instance, name)
        (folder / READY).touch()
        return instance


def configure(folder: Path, settings: dict[str, Any]) -> None:
    os.environ["DAGSTER_DISABLE_TELEMETRY"] = "1"
    replace_text(folder / "dagster.yaml", yaml.safe_dump(QUIET | settings))


def on_cluster(storage: Storage | None) -> dict[str, Any]:
    celery = {"broker": {"env": REDIS}, "backend": {"env": REDIS}, "config_source": {STORAGE_KEY: list(storage or ())}}
    return {
        "storage": {"postgres": {"postgres_url": {"env": STORAGE_URL}}},
        "run_launcher": {"module": "dagster_celery.launcher", "class": "CeleryRunLauncher", "config": celery},
        # The workers are the limit.
        "concurrency": {"runs": {"max_concurrent_runs": -1}},
    }


def _folder(book: Book) -> Path:
    return book.state / ("dagster-cluster" if is_cluster() else "dagster")


def _embedded(folder: Path) -> dict[str, Any]:
    event_log = {"module": OpenEventLog.__module__, "class": OpenEventLog.__name__}
    return {
        "event_log_storage": event_log | {"config": {"base_dir": str(folder / "history" / "runs")}},
        # DuckDB uses every core, so runs side by side on one machine only add to its memory.
        "concurrency": {"runs": {"max_concurrent_runs": 1}},
    }
