"""The Dagster instance: SQLite inside the book, or PostgreSQL and Celery where the environment names them."""

import os
import shutil
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import dagster as dg
import yaml
from filelock import FileLock

from almanac.book import Book
from almanac.errors import AlmanacError
from almanac.files import replace_text

POSTGRES, REDIS = "ALMANAC_POSTGRES_URL", "ALMANAC_REDIS_URL"
WITH_DRIVER = "ALMANAC_POSTGRES_URL_WITH_DRIVER"
QUIET: dict[str, Any] = {
    "telemetry": {"enabled": False},
    "nux": {"enabled": False},
    "compute_logs": {"module": "dagster._core.storage.noop_compute_log_manager", "class": "NoOpComputeLogManager"},
}
CLUSTER = QUIET | {
    "storage": {"postgres": {"postgres_url": {"env": WITH_DRIVER}}},
    "run_launcher": {
        "module": "dagster_celery.launcher",
        "class": "CeleryRunLauncher",
        "config": {"broker": {"env": REDIS}, "backend": {"env": REDIS}},
    },
    # The workers are the limit.
    "concurrency": {"runs": {"max_concurrent_runs": -1}},
}


def is_cluster() -> bool:
    given = [name for name in (POSTGRES, REDIS) if os.environ.get(name)]
    if len(given) == 1:
        raise AlmanacError(f"Set both {POSTGRES} and {REDIS} to use workers, or neither.")
    if given and not find_spec("dagster_celery"):
        raise AlmanacError("Workers need the cluster extra: pip install '.[cluster]'")
    return bool(given)


def home(book: Book) -> Path:
    return book.state / ("dagster-cluster" if is_cluster() else "dagster")


def open_instance(book: Book) -> dg.DagsterInstance:
    book.state.mkdir(exist_ok=True)
    with FileLock(book.state / "dagster.lock"):
        return instance_at(home(book))


def instance_at(folder: Path) -> dg.DagsterInstance:
    os.environ["DAGSTER_DISABLE_TELEMETRY"] = "1"
    if is_cluster():
        _refuse_if_unreachable()
        # Left to itself, SQLAlchemy picks a driver that dagster-postgres does not install.
        os.environ[WITH_DRIVER] = "postgresql+psycopg2://" + os.environ[POSTGRES].partition("://")[2]
    # A crash while the databases were being created leaves them unusable.
    if not (folder / "ready").exists():
        shutil.rmtree(folder, ignore_errors=True)
    replace_text(folder / "dagster.yaml", yaml.safe_dump(CLUSTER if is_cluster() else _embedded(folder)))
    instance = dg.DagsterInstance.from_config(str(folder))
    for name in ("run_storage", "event_log_storage", "schedule_storage"):
        getattr(instance, name)
    (folder / "ready").touch()
    return instance


def _embedded(folder: Path) -> dict[str, Any]:
    event_log = {"module": "almanac.pipeline.event_log", "class": "OpenIndexEventLog"}
    return QUIET | {
        "event_log_storage": event_log | {"config": {"base_dir": str(folder / "history" / "runs")}},
        # DuckDB uses every core, so runs side by side on one machine only add to its memory.
        "concurrency": {"runs": {"max_concurrent_runs": 1}},
    }


def _refuse_if_unreachable() -> None:
    """The libraries' own errors come after long retries, and quote the address with its password."""
    import psycopg2
    import redis

    try:
        psycopg2.connect(os.environ[POSTGRES], connect_timeout=10).close()
    except psycopg2.Error:
        raise AlmanacError(f"PostgreSQL cannot be reached, or refused the login. Check {POSTGRES}.") from None
    try:
        with redis.Redis.from_url(os.environ[REDIS], socket_connect_timeout=10) as client:
            client.ping()
    except (redis.RedisError, ValueError):
        raise AlmanacError(f"Redis cannot be reached, or refused the login. Check {REDIS}.") from None
