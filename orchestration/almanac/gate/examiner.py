"""What Great Expectations is asked, and what it answers."""

from dataclasses import dataclass
from typing import Any

from almanac.support.sidecar import Sidecar

EXAMINER = Sidecar("Great Expectations", "almanac.gate.validation")


@dataclass(frozen=True)
class Paper:
    """A suite and the table that it judges."""

    name: str
    expectations: list[dict[str, dict[str, Any]]]
    parameters: dict[str, int]
    # NumPy arrays, masked where they are null.
    row_ids: Any
    columns: dict[str, Any]


@dataclass(frozen=True)
class Mark:
    is_passed: bool
    failing_row_ids: set[int]
