"""The rulebook as the schema `rulebook`. The staging models pick the rows of the date and regime from it."""

import json
from functools import cache
from pathlib import Path

from almanac.rulebook.tables import Table, read, tables
from almanac.support import project
from almanac.warehouse.database import Connection, literal


def load_rulebook(connection: Connection) -> None:
    connection.execute(_statements(project.RULEBOOK))


@cache
def _statements(_: Path) -> str:
    created = [_create(table) for table in tables().values() if table.is_read_by_models]
    # One transaction spares a write to the disk for each table.
    return "; ".join(["begin", "create schema rulebook", *created, "commit"])


def _create(table: Table) -> str:
    rows = [{name: row[name] or None for name in table.types} for row in read(table.name)]
    typed = f"from_json_strict({literal(json.dumps(rows))}, {literal(json.dumps([table.types]))})"
    return f"create table rulebook.{table.name} as select unnest({typed}, recursive := true)"
