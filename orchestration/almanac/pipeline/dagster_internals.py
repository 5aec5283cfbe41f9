"""All that Almanac uses of Dagster's private modules. test_internals.py fails if an upgrade breaks it."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import dagster as dg
import sqlalchemy
from dagster._core.definitions.reconstruct import ReconstructableRepository
from dagster._core.launcher import LaunchRunContext
from dagster._core.storage.event_log.polling_event_watcher import SqlPollingEventWatcher
from dagster._core.storage.event_log.sqlite.sqlite_event_log import INDEX_SHARD_NAME, SqliteEventLogStorage
from dagster._serdes import unpack_value

from almanac.support.paths import plain_path

BUSY_SECONDS = 60
PARTITION_SECONDS = 0.5
DAEMON_MODULE = "dagster._daemon"
NO_COMPUTE_LOGS = {"module": "dagster._core.storage.noop_compute_log_manager", "class": "NoOpComputeLogManager"}


class OpenEventLog(SqliteEventLogStorage):
    """Dagster's SQLite event log, with its index and the latest run's file kept open.

    Dagster opens, syncs and closes a file, and compiles the SQL again, for each of a run's thousands of queries.
    """

    def __init__(self, base_dir: str, inst_data: Any = None) -> None:
        self._engines: dict[str, sqlalchemy.Engine] = {}
        # A migration adds tables and columns and never takes one away, so a yes holds.
        self._found: set[tuple[str, str]] = set()
        self._partition_holds_until: dict[tuple[str, str], float] = {}
        self._watcher = SqlPollingEventWatcher(self)
        super().__init__(base_dir, inst_data)

    @classmethod
    def from_config_value(cls, inst_data: Any, config_value: Any) -> "OpenEventLog":
        folder = Path(config_value["base_dir"])
        folder.mkdir(parents=True, exist_ok=True)
        return cls(str(plain_path(folder)), inst_data)

    def has_table(self, table_name: str) -> bool:
        if ("table", table_name) not in self._found and super().has_table(table_name):
            self._found.add(("table", table_name))
        return ("table", table_name) in self._found

    def _has_asset_key_col_on_connection(self, conn: sqlalchemy.Connection, column_name: str) -> bool:
        if ("column", column_name) not in self._found and super()._has_asset_key_col_on_connection(conn, column_name):
            self._found.add(("column", column_name))
        return ("column", column_name) in self._found

    def has_dynamic_partition(self, partitions_def_name: str, partition_key: str) -> bool:
        """A run asks twice for each asset. Another process may delete the partition, so a yes holds only briefly."""
        key, now = (partitions_def_name, partition_key), time.monotonic()
        if now >= self._partition_holds_until.get(key, 0):
            if not super().has_dynamic_partition(*key):
                return False
            self._partition_holds_until[key] = now + PARTITION_SECONDS
        return True

    def delete_dynamic_partition(self, partitions_def_name: str, partition_key: str) -> None:
        self._partition_holds_until.clear()
        super().delete_dynamic_partition(partitions_def_name, partition_key)

    def watch(self, run_id: str, cursor: str | None, callback: Any) -> None:
        """Dagster watches the run's file, but new events stay in its write-ahead log for as long as it is open."""
        self._watcher.watch_run(run_id, cursor, callback)

    def end_watch(self, run_id: str, handler: Any) -> None:
        self._watcher.unwatch_run(run_id, handler)

    def wipe(self) -> None:
        self._close()
        super().wipe()

    def dispose(self) -> None:
        self._watcher.close()
        self._close()

    @contextmanager
    def _connect(self, shard: str) -> Iterator[sqlalchemy.Connection]:
        if shard in self._initialized_dbs:
            with self._db_lock, self._engine(shard).begin() as connection:
                yield connection
        else:
            with super()._connect(shard) as connection:
                yield connection

    def _engine(self, shard: str) -> sqlalchemy.Engine:
        if shard not in self._engines:
            if shard != INDEX_SHARD_NAME:
                self._close(but=INDEX_SHARD_NAME)
            engine = sqlalchemy.create_engine(self.conn_string_for_shard(shard), connect_args={"timeout": BUSY_SECONDS})
            sqlalchemy.event.listen(
                engine, "connect", lambda connection, _: connection.execute("pragma synchronous = normal")
            )
            self._engines[shard] = engine
        return self._engines[shard]

    def _close(self, but: str | None = None) -> None:
        for shard in self._engines.keys() - {but}:
            self._engines.pop(shard).dispose()


def job_origin(module: str, attribute: str, job: str) -> Any:
    """What tells a worker where to load the job from."""
    return ReconstructableRepository.for_module(module, attribute).get_reconstructable_job(job).get_python_origin()


def launch(instance: dg.DagsterInstance, run: dg.DagsterRun) -> None:
    instance.run_launcher.launch_run(LaunchRunContext(run, None))


def launcher_settings(packed_task: Any) -> Any:
    """The settings of the run launcher that sent a worker this task."""
    from dagster._grpc.types import ExecuteRunArgs

    sender = unpack_value(packed_task, as_type=ExecuteRunArgs).instance_ref
    assert sender is not None and sender.run_launcher_data is not None
    return sender.run_launcher_data.config_dict
