"""A fault with its row's number and its value, as the file has them."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from almanac.extracts.cells import Cells
from almanac.extracts.containers.sheet import Row


class Found(NamedTuple):
    """A fault that SQL has found, and knows only by its row's place."""

    place: int
    column: str
    problem: str
    remedy: str
    id: str | None = None
    is_warning: bool = False


class Quoter:
    """Reads forward through a file, so it is quick when places are asked for in order."""

    def __init__(self, cells: Cells) -> None:
        self._cells = cells
        self._place = -1
        self._rows: Iterator[Row] | None = None
        self._row: Row = (0, [])

    def row(self, place: int) -> Row:
        if self._rows is None or place < self._place:
            self._rows, self._place = self._cells.rows(), -1
        if place > self._place:
            number, cells = next(islice(self._rows, place - self._place - 1, None), (0, []))
            self._row, self._place = (number, cells + [""] * (len(self._cells.types) - len(cells))), place
        return self._row
