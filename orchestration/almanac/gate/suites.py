"""The expectation suites, as written in expectations/."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import yaml

from almanac.project import EXPECTATIONS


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
    gate: str = "reconciliation"


@cache
def suites() -> list[Suite]:
    return [Suite(**yaml.safe_load(path.read_text(encoding="utf-8"))) for path in sorted(EXPECTATIONS.glob("*.yml"))]
