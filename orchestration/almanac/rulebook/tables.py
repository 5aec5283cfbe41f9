"""The rulebook's files as tables. Those of one name make one table, and a file's folder names its regime or form."""

import csv
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from almanac.support import project

Row = dict[str, str]
# The column that a file's folder fills, by the folder above it.
FOLDERS = {"regimes": "regime", "forms": "form"}


@dataclass(frozen=True)
class Table:
    name: str
    types: dict[str, str]
    # The columns that no two rows share on one date.
    key: tuple[str, ...]
    is_read_by_models: bool


@cache
def tables() -> dict[str, Table]:
    """As the dbt source declares them."""
    (source,) = project.read_yaml(project.MODELS / "rulebook.yml")["sources"]
    return {
        each["name"]: Table(
            each["name"],
            {column["name"]: column["data_type"] for column in each["columns"]},
            tuple(each["config"]["meta"]["key"]),
            each["config"].get("enabled", True),
        )
        for each in source["tables"]
    }


def read(table: str) -> list[Row]:
    """The rows of every regime and date, each file's in its own order."""
    return _read(project.RULEBOOK, table)


@cache
def _read(root: Path, table: str) -> list[Row]:
    found: list[Row] = []
    for path in sorted(root.rglob(f"{table}.csv")):
        column = FOLDERS.get(path.relative_to(root).parts[0])
        place = {column: path.parent.name} if column else {}
        with path.open(encoding="utf-8", newline="") as file:
            found += [place | row | {"file_row": str(number)} for number, row in enumerate(csv.DictReader(file), 1)]
    return found
