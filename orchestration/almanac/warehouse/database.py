"""One DuckDB file per reporting date."""

import json
import zlib
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from pathlib import Path
from typing import Any

import duckdb

from almanac.book.settings.operations import Resources

Connection = duckdb.DuckDBPyConnection
Record = dict[str, Any]

# dbt names the database after its file, so every date's file has this name.
FILE_NAME = "warehouse.duckdb"


def connect(folder: Path, resources: Resources, *, is_stored: bool = True) -> Connection:
    """One that is not stored stays in memory, and uses `folder` only for what does not fit."""
    folder.mkdir(parents=True, exist_ok=True)
    # The same options as profiles.yml, so that dbt joins this very instance and its limits.
    connection = duckdb.connect(
        str(folder / FILE_NAME) if is_stored else ":memory:", config={"autoinstall_known_extensions": False}
    )
    if not is_stored and not resources.spill_folder:
        connection.execute(f"set global temp_directory = {literal(folder / 'spill')}")
    connection.execute("set enable_progress_bar = false")
    connection.execute(f"set global memory_limit = {literal(resources.memory)}")
    if resources.spill_folder:
        # DuckDB names its spill files alike in every process, so each warehouse has its own folder.
        spill = Path(resources.spill_folder).expanduser().resolve() / f"almanac-{zlib.crc32(bytes(folder)):08x}"
        spill.parent.mkdir(parents=True, exist_ok=True)
        connection.execute(f"set global temp_directory = {literal(spill)}")
    if resources.threads:
        connection.execute(f"set global threads = {resources.threads}")
    return connection


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def query(connection: Connection, sql: str, *parameters: object) -> list[Record]:
    result = connection.execute(sql, parameters)
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def batches(connection: Connection, sql: str) -> Iterator[tuple[Any, ...]]:
    result = connection.execute(sql)
    while batch := result.fetchmany(10_000):
        yield from batch


def scalar(connection: Connection, sql: str, *parameters: object) -> Any:
    return connection.execute(sql, parameters).fetchall()[0][0]


def row_count(connection: Connection, relation: str) -> int:
    return int(scalar(connection, f"select count(*) from {relation}"))


def column_types(connection: Connection, relation: str) -> dict[str, str]:
    return dict(connection.execute(f"select name, lower(type) from pragma_table_info({literal(relation)})").fetchall())


def has_table(connection: Connection, schema: str, name: str) -> bool:
    sql = "select count(*) from information_schema.tables where table_schema = ? and table_name = ?"
    return bool(scalar(connection, sql, schema, name))


def create_table(connection: Connection, name: str, types: Mapping[str, str], rows: Iterable[Record]) -> None:
    connection.execute(f"create or replace table {name} ({', '.join(f'{key} {kind}' for key, kind in types.items())})")
    remaining = iter(rows)
    while batch := list(islice(remaining, 100_000)):
        # One literal for each column: binding parameters imports pandas, and a literal for each value parses slowly.
        columns = ([None if row.get(key) is None else str(row[key]) for row in batch] for key in types)
        lists = (f"""unnest(from_json({literal(json.dumps(each))}, '["varchar"]'))""" for each in columns)
        connection.execute(f"insert into {name} select {', '.join(lists)}")
