"""Dagster's SQLite event log, with its index kept open."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

import sqlalchemy
from dagster._core.storage.event_log.sqlite.sqlite_event_log import INDEX_SHARD_NAME, SqliteEventLogStorage

from almanac.support.paths import plain_path

BUSY_SECONDS = 60


class OpenIndexEventLog(SqliteEventLogStorage):
    """Dagster opens, syncs and closes the index for each of a run's thousand queries: a quarter of a small run."""

    @classmethod
    def from_config_value(cls, inst_data: Any, config_value: Any) -> "OpenIndexEventLog":
        folder = Path(config_value["base_dir"])
        folder.mkdir(parents=True, exist_ok=True)
        return cls(str(plain_path(folder)), inst_data)

    @cached_property
    def _index_engine(self) -> sqlalchemy.Engine:
        engine = sqlalchemy.create_engine(
            self.conn_string_for_shard(INDEX_SHARD_NAME), connect_args={"timeout": BUSY_SECONDS}
        )
        sqlalchemy.event.listen(
            engine, "connect", lambda connection, _: connection.execute("pragma synchronous = normal")
        )
        return engine

    @contextmanager
    def _connect(self, shard: str) -> Iterator[sqlalchemy.Connection]:
        if shard == INDEX_SHARD_NAME and shard in self._initialized_dbs:
            with self._db_lock, self._index_engine.begin() as connection:
                yield connection
        else:
            with super()._connect(shard) as connection:
                yield connection
