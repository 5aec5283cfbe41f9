"""What every container yields: numbered rows of text."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

Row = tuple[int, list[str]]
DAY_ZERO, DAY_ZERO_1904 = date(1899, 12, 30), date(1904, 1, 1)
# What stands for a cell that has no value of its own. It is a fault only in a column that is read.
UNCALCULATED, MERGED = "#UNCALCULATED", "#MERGED"


@dataclass(frozen=True)
class Sheet:
    rows: Callable[[], Iterator[Row]]
    name: str = ""
    # Set where DuckDB can read the file itself.
    path: Path | None = None
    delimiter: str | None = None
    is_workbook: bool = False
    is_hidden: bool = False
    is_printed: bool = False
    # A text file whose last line has no ending.
    is_unended: bool = False
    day_zero: date = DAY_ZERO
    # These two are known for a row by the time it is yielded. A merge is its top row, its column and its last row.
    merges: dict[int, dict[int, int]] = field(default_factory=lambda: defaultdict(dict))
    hidden_rows: set[int] = field(default_factory=set)
    # The columns that have formulas, all of which store 0.
    zero_columns: set[int] = field(default_factory=set)
