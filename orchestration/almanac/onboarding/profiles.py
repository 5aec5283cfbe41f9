"""What the values under each heading look like, from a sample of the rows."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from statistics import median

from almanac.book.tables import TABLES
from almanac.extracts.sampling import Sample, read_values
from almanac.onboarding.grids import Grid
from almanac.warehouse.database import scalar

SAMPLE_ROWS, MOST_CODES = 300, 200
# One odd cell, or a stray row of page furniture, does not change what a column is.
NEARLY_ALL = 0.85
AMOUNT, DATE = (TABLES["positions"].columns[name] for name in ("principal", "start_date"))
BLANK = re.compile(r"(?i)[\s\-–—]*|null|n[./]?a\.?|none|nil|00[-./]00[-./]0000|0000-00-00|0{8}")
SLASHED = re.compile(r"(\d\d?)([-/.])(\d\d?)(?=\2\d)")


@dataclass(frozen=True)
class Profile:
    index: int
    heading: str
    label: str
    # Row by row, alike in every profile of a table.
    texts: list[str]
    numbers: list[float | None]
    # Days after the reporting date.
    days: list[int | None]
    # All that the file has, or none if it has many.
    codes: list[str]

    @cached_property
    def filled(self) -> list[str]:
        return [text for text in self.texts if not BLANK.fullmatch(text)]

    @cached_property
    def is_number(self) -> bool:
        return self._holds(sum(each is not None for each in self.numbers))

    @cached_property
    def is_date(self) -> bool:
        """Digits alone, such as 46295, may be a number too."""
        dated = sum(each is not None for each in self.days)
        return dated > 0 and self._holds(dated + self.numbers.count(0))

    @property
    def undated(self) -> list[str]:
        """What stands among its dates for none, such as Perpetual."""
        return sorted({text for text, days in zip(self.texts, self.days, strict=True) if text and days is None})

    @property
    def is_text(self) -> bool:
        return bool(self.filled) and not self.is_number and not self.is_date

    @cached_property
    def is_unique(self) -> bool:
        return len(set(self.filled)) == len(self.filled) >= NEARLY_ALL * len(self.texts)

    @cached_property
    def typical(self) -> float:
        return median([abs(each) for each in self.numbers if each] or [0])

    def share_of_numbers(self, test: Callable[[float], bool]) -> float:
        return _share([test(each) for each in self.numbers if each is not None])

    def share_of_days(self, test: Callable[[int], bool]) -> float:
        return _share([test(each) for each in self.days if each is not None])

    def _holds(self, count: int) -> bool:
        return bool(self.filled) and count >= NEARLY_ALL * len(self.filled)


def _share(results: list[bool]) -> float:
    return sum(results) / len(results) if results else 0


def first_profiles(grid: Grid, as_of: date) -> list[Profile]:
    """From the rows just under the headings."""
    rows = [row for row in grid.rows if not any(re.match(r"(?i)\W*(grand |sub.?)?total\b", cell) for cell in row[:3])]
    columns = [[row[index].strip() for row in rows] for index in range(len(grid.headings))]
    return _profiles(grid, columns, [sorted(set(texts)) for texts in columns], as_of)


def sampled_profiles(grid: Grid, sample: Sample, as_of: date) -> list[Profile]:
    """From rows all through the file, since a register is often sorted by product."""
    width, connection = min(len(grid.headings), len(sample.header.stacks)), sample.connection
    cells = [f"coalesce(trim(c{index}), '')" for index in range(width)]
    step = scalar(connection, "select count(*) from cells") // SAMPLE_ROWS + 1
    rows = connection.execute(
        f"select {', '.join(cells)} from cells where hash(row_key) % {step} = 0 order by row_key"
    ).fetchall()
    columns = [[row[index] for row in rows] for index in range(width)]
    codes = [
        [each for (each,) in connection.execute(f"select distinct {cell} from cells limit {MOST_CODES + 1}").fetchall()]
        if len(set(texts)) <= MOST_CODES / 2 or step == 1
        else []
        for cell, texts in zip(cells, columns, strict=True)
    ]
    return _profiles(grid, columns, [sorted(each) if len(each) <= MOST_CODES else [] for each in codes], as_of)


def _profiles(grid: Grid, columns: list[list[str]], codes: list[list[str]], as_of: date) -> list[Profile]:
    texts = {text for column in columns for text in column if re.search(r"\d", text)}
    numbers = read_values(AMOUNT, {text.removesuffix("%").strip() for text in texts}, as_of)
    # A date that is month first must only be placed before or after the reporting date, so it is turned round.
    is_month_first = any(int(found[3]) > 12 >= int(found[1]) for text in texts if (found := SLASHED.match(text)))
    turned = {
        text: SLASHED.sub(r"\3\2\1", text, 1) if is_month_first and SLASHED.match(text) else text for text in texts
    }
    dates = read_values(DATE, set(turned.values()), as_of)

    def number(text: str) -> float | None:
        found = numbers.get(text.removesuffix("%").strip())
        return None if found is None else float(found)

    def days(text: str) -> int | None:
        found = dates.get(turned.get(text, ""))
        return (found - as_of).days if found else None

    return [
        Profile(
            index,
            grid.headings[index],
            label,
            column,
            [number(text) for text in column],
            [days(text) for text in column],
            [code for code in codes[index] if not BLANK.fullmatch(code)],
        )
        for index, column in enumerate(columns)
        if (label := grid.labels[index])
    ]
