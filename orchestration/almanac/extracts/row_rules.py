"""The rules of row_rules.yaml."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from almanac.support.project import read_yaml


@dataclass(frozen=True)
class RowRule:
    column: str
    problem: str
    remedy: str
    condition: str
    is_warning: bool = False
    needs: str = ""


def can_arise(needs: str, given: Collection[str]) -> bool:
    return not needs or any(column in given for column in needs.split())


@cache
def row_rules() -> dict[str, tuple[str, list[RowRule]]]:
    """For each kind of file, the query that its rules look at, and the rules."""
    written = read_yaml(Path(__file__).with_suffix(".yaml"))
    return {kind: (each["rows"], [RowRule(**rule) for rule in each["rules"]]) for kind, each in written.items()}
