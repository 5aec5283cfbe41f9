"""A regime's rows of the rulebook as the schema `rulebook`. The staging models pick those of the reporting date."""

import json
from functools import cache
from pathlib import Path

from almanac import rulebook
from almanac.rulebook.tables import Table, tables
from almanac.support import project
from almanac.warehouse.database import Connection, literal


def load_rulebook(connection: Connection, regime: str) -> None:
    connection.execute(_statements(project.RULEBOOK, regime))


@cache
def _statements(_: Path, regime: str) -> str:
    created = [_create(table, regime) for table in tables().values() if table.is_read_by_models]
    # One transaction spares a write to the disk for each table.
    return "; ".join(["begin", "create schema rulebook", *created, "commit"])


def _create(table: Table, regime: str) -> str:
    rows = [{name: row[name] or None for name in table.types} for row in rulebook.of_regime(table.name, regime)]
    typed = f"from_json_strict({literal(json.dumps(rows))}, {literal(json.dumps([table.types]))})"
    return f"create table rulebook.{table.name} as select unnest({typed}, recursive := true)"
