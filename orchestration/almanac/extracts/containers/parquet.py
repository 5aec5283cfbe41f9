"""Parquet as rows of text, to find its header and to quote it."""

from collections.abc import Iterator
from pathlib import Path

import duckdb

from almanac.extracts.containers.sheet import Row, Sheet
from almanac.warehouse.database import literal


def exact_path(path: Path) -> str:
    """DuckDB reads * ? and [ in a path as a pattern."""
    return literal("".join(f"[{each}]" if each in "*?[" else each for each in str(path)))


def sheet(path: Path) -> Sheet:
    def rows() -> Iterator[Row]:
        with duckdb.connect(config={"autoinstall_known_extensions": False}) as connection:
            connection.execute("set TimeZone = 'UTC'")
            source = f"read_parquet({exact_path(path)}, hive_partitioning = false)"
            result = connection.execute(f"select cast(columns(*) as varchar) from {source}")
            yield 0, [column[0] for column in result.description]
            number = 0
            while batch := result.fetchmany(10_000):
                for values in batch:
                    number += 1
                    yield number, [value or "" for value in values]

    return Sheet(rows, path=path)
