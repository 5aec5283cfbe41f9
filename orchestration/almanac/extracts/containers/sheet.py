"""What every container yields: numbered rows of text."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

Row = tuple[int, list[str]]


@dataclass(frozen=True)
class Sheet:
    rows: Callable[[], Iterator[Row]]
    name: str = ""
    # Set where DuckDB can read the file itself.
    path: Path | None = None
    delimiter: str | None = None
    is_workbook: bool = False
