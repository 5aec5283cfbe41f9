"""The expectation suites, as written in expectations/."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from almanac.support.project import EXPECTATIONS, read_yaml

CORE_GATE = "reconciliation"


@dataclass(frozen=True)
class Suite:
    name: str
    description: str
    table: str
    failure: str
    remedy: str
    show: dict[str, str]
    expectations: list[dict[str, dict[str, Any]]]
    # Its rows stay out of alerts.
    names_contracts: bool = False
    # The return that it alone guards, if it does not guard them all.
    gate: str = CORE_GATE
    # It finds faults of the models, and may also fail when the book does not reconcile.
    checks_models: bool = False

    @property
    def judged_columns(self) -> set[str]:
        given = (arguments for entry in self.expectations for arguments in entry.values())
        return {value for arguments in given for name, value in arguments.items() if name.startswith("column")}


@cache
def suites() -> list[Suite]:
    return [Suite(**read_yaml(path)) for path in sorted(EXPECTATIONS.glob("*.yml"))]
