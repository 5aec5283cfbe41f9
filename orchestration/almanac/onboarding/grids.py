"""The tables in a folder of exports: where each one's headings are, before anything is known of its columns."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from almanac.extracts.containers.opening import sheets_of, unpack
from almanac.extracts.containers.sheet import Row, Sheet
from almanac.extracts.header import NUMBER, TALLEST_HEADER, UNIT_SUFFIX, first_rows, stacks_of
from almanac.onboarding.headings import is_known
from almanac.onboarding.periods import DAY, without_dates
from almanac.support.words import normal


@dataclass(frozen=True)
class Grid:
    path: Path
    sheet: Sheet
    # Whether a mapping must name the sheet.
    has_siblings: bool
    titles: list[str]
    # Each column's heading in full, and what a mapping can name it by, if no other column has that too.
    headings: list[str]
    labels: list[str | None]
    # Every name that the reader knows each column by.
    names: list[set[str]]
    rows: list[list[str]]

    @property
    def name(self) -> str:
        return f"{self.path.name}, sheet {self.sheet.name}" if self.has_siblings else self.path.name

    @property
    def caption(self) -> str:
        return f"{self.sheet.name if self.sheet.is_workbook else ''} {self.path.stem}"


def grids_in(path: Path, scratch: Path) -> Iterator[Grid]:
    """Raises `Unreadable`. The files in an archive are taken to be alike."""
    sheets = sheets_of(unpack(path, scratch)[0][1])
    is_workbook = any(sheet.is_workbook for sheet in sheets)
    found = [each for sheet in sheets if (each := _grid(path, sheet, is_workbook and len(sheets) > 1))]
    # The sheets of a text file are the ways that it could be split.
    for _, grid in found if is_workbook else sorted(found, key=lambda each: each[0], reverse=True)[:1]:
        yield grid


def _grid(path: Path, sheet: Sheet, has_siblings: bool) -> tuple[tuple[int, int], Grid] | None:
    # Ruled lines are no part of a heading.
    rows = [row for row in first_rows(sheet) if any(character.isalnum() for character in "".join(row[1]))]
    is_words = [not any(NUMBER.fullmatch(cell) for cell in cells) for _, cells in rows]
    has_figures = [not is_words[at] or any(map(DAY.fullmatch, cells)) for at, (_, cells) in enumerate(rows)]
    best = None
    for last in range(len(rows) - 1):
        if is_words[last] and _filled(rows[last]) > 1 and any(has_figures[last + 1 :]):
            top = last
            while top and last - top + 1 < TALLEST_HEADER and is_words[top - 1] and _is_upper(rows, top, last):
                top -= 1
            stacks = stacks_of(rows[top : last + 1])
            known = {" ".join(stack) for stack in stacks if is_known(" ".join(stack))}
            merit = len(known), sum(map(bool, stacks))
            if best is None or merit > best[0]:
                best = merit, top, last, stacks
    if best is None:
        return None
    merit, top, last, stacks = best
    titles = [cell for _, cells in rows[:top] for cell in cells if cell.strip()]
    titles += [part for stack in stacks for part in stack if without_dates(part) != part]
    body = [
        (cells + [""] * len(stacks))[: len(stacks)] for row in rows[last + 1 :] if _filled(row) > 1 for cells in row[1:]
    ]
    names = [_names(stack) for stack in stacks]
    stacks = [_own_part(stack) for stack in stacks]
    headings = [" ".join(stack) for stack in stacks]
    return merit, Grid(path, sheet, has_siblings, titles, headings, _labels(stacks, names), names, body)


def _filled(row: Row) -> int:
    return sum(bool(cell.strip()) for cell in row[1])


def _is_upper(rows: list[Row], top: int, last: int) -> bool:
    """Whether the row above belongs to the header, as it does if the header is not whole without it."""
    above = rows[top - 1]
    if any(":" in cell for cell in above[1]) or (_filled(above) == 1 and above[1][0].strip()):
        return False
    headings = [" ".join(stack) for stack in stacks_of(rows[top : last + 1])]
    fills_a_gap = any(cell.strip() and not "".join(headings[at : at + 1]) for at, cell in enumerate(above[1]))
    named = [each for each in headings if each]
    is_first_line = top == last and 2 * _filled(above) > len(named) and not DAY.search(" ".join(above[1]))
    is_begun = bool(headings[0]) or not any(cells[0].strip() for _, cells in rows[max(last - 3, 0) : top] if cells[1:])
    return fills_a_gap or not is_begun or len(set(named)) < len(named) or is_first_line


def _own_part(stack: list[str]) -> list[str]:
    """Without the period that Tally writes over its amounts, which changes every month."""
    periods = [at for at, part in enumerate(stack[:-1]) if len(without_dates(part).strip(" *")) <= len("to")]
    return stack[periods[-1] + 1 :] if periods else stack


def _parts(stack: list[str]) -> list[str]:
    return [" ".join(stack[start:end]) for start in range(len(stack)) for end in range(len(stack), start, -1)]


def _names(stack: list[str]) -> set[str]:
    return {name for part in map(normal, _parts(stack)) for name in (part, UNIT_SUFFIX.sub("", part))} - {""}


def _labels(stacks: list[list[str]], names: list[set[str]]) -> list[str | None]:
    uses = Counter(name for each in names for name in each)
    return [next((part for part in _parts(stack) if uses[normal(part)] == 1), None) for stack in stacks]
