"""What moved since an earlier version or date: the form's cells, and in each the counterparties and contracts."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import islice
from typing import TypeVar

from starlette.exceptions import HTTPException
from starlette.responses import Response

from almanac.analysis.cell import Cell
from almanac.analysis.comparison import Comparison
from almanac.analysis.listing import MOVE_COLUMNS, Moves, moves_in
from almanac.analysis.printed import Place, Printed, workings
from almanac.analysis.published import published_cell
from almanac.archive import manifests
from almanac.archive.manifests import Version
from almanac.desk.downloads import download_from, spooled
from almanac.desk.review.frame import PAGE_ROWS, VERSION, Frame, named_version
from almanac.desk.routing import get
from almanac.desk.visits import Visit
from almanac.documents.published_page import Sheet
from almanac.support.files import write_rows
from almanac.support.progress import Progress

Answer = TypeVar("Answer")
DATES_OFFERED, GROUPS_SHOWN = 24, 8


@dataclass(frozen=True)
class Move:
    """In the later version's unit."""

    cell: Cell
    # The later version's, unless only the earlier has the cell.
    place: Place
    before: Decimal | None
    after: Decimal | None
    has_contracts: bool

    @property
    def change(self) -> Decimal | None:
        return None if self.before is None or self.after is None else self.after - self.before


class Moved(Frame):
    @cached_property
    def earlier(self) -> list[Version]:
        """Newest first: this date's own, then each earlier date's last."""
        version, book = self.version, self.visit.book
        before = (manifests.latest(book, day, version.name) for day in book.return_dates()[::-1] if day < version.as_of)
        own = [each for each in reversed(self.versions) if each.number < version.number]
        return [*own, *islice(filter(None, before), DATES_OFFERED)]

    @cached_property
    def old(self) -> Version:
        if since := self.visit.query.get("since"):
            return named_version(self.visit, since)
        if not self.earlier:
            raise HTTPException(404, f"Nothing was published before {self.version}.")
        return self.earlier[0]

    @property
    def since(self) -> str:
        return f"{self.old.as_of}/v{self.old.number}"

    @cached_property
    def old_printed(self) -> Printed:
        return Printed(self.old)

    @cached_property
    def _columns(self) -> list[set[tuple[str, str]]]:
        both = (self.old_printed, self.printed)
        return [{(each.sheet.name, cell.bucket) for cell, each in side.places.items()} for side in both]

    def move(self, cell: Cell) -> Move:
        side = self.printed if cell in self.printed.places else self.old_printed
        place, is_sum = side.place_of(cell), workings(side, cell) is None
        is_amount = not place.figure.text.endswith("%") and cell.bucket != "count"
        figures: list[Decimal | None] = []
        for printed, columns in zip((self.old_printed, self.printed), self._columns, strict=True):
            if cell not in printed.places:
                # A row or a currency that it lacks is nil. A ratio or a column that it lacks is not known.
                has_sheet = any(name == place.sheet.name for name, _ in columns)
                is_nil = (place.sheet.name, cell.bucket) in columns if has_sheet else not cell.is_of_portal
                figures.append(Decimal(0) if is_amount and is_nil else None)
            elif is_amount and printed.unit(cell.currency) != (unit := self.printed.unit(cell.currency)):
                figures.append(unit.printed(published_cell(printed.version, cell)[1]))
            else:
                figures.append(printed.places[cell].figure.value)
        return Move(cell, place, figures[0], figures[1], is_sum)

    def grid(self, sheet: Sheet) -> list[dict[str, Move]]:
        """Each row that moved, by bucket. Rows that only the earlier version has come last."""
        rows: dict[str, dict[str, Move]] = {}
        for printed in (self.printed, self.old_printed):
            for cell, place in printed.places.items():
                if place.sheet.name == sheet.name and cell.bucket not in rows.setdefault(cell.line, {}):
                    rows[cell.line][cell.bucket] = self.move(cell)
        return [row for row in rows.values() if any(move.before != move.after for move in row.values())]

    def ask(self, question: Callable[[Moves], Answer]) -> Answer:
        old, new = (each.version if self.cell in each.places else None for each in (self.old_printed, self.printed))

        def answer(progress: Progress) -> Answer:
            with moves_in(self.visit.book, self.cell, old, new, progress) as moves:
                return question(moves)

        if self.move(self.cell).change is None:
            raise HTTPException(404, f"{self.old} and {self.version} do not both have that column.")
        self.visit.warehouses.refuse_if_building(self.old, self.version)
        return self.visit.warehouses.ask(answer)


def moved(visit: Visit) -> Response:
    frame = Moved(visit)
    if not frame.earlier and "since" not in visit.query:
        return frame.page("moved", compared=None)
    compared = Comparison(visit.book, frame.old, frame.version, "INR", None)
    sheets = {
        each.sheet.name: each.sheet for side in (frame.old_printed, frame.printed) for each in side.places.values()
    }
    # A version from before the portal's rows has nothing to set against them.
    if not all(any(each.name == "Portal" for each in side.page.sheets) for side in (frame.old_printed, frame.printed)):
        sheets.pop("Portal", None)
    grids = []
    for sheet in sheets.values():
        rows = frame.grid(sheet)
        columns = {bucket: move.place.heading for row in rows for bucket, move in row.items()}
        order = {move.cell.bucket: move.place.column for row in rows for move in row.values()}
        grids.append((sheet, sorted(columns.items(), key=lambda each: order[each[0]]), rows))
    return frame.page("moved", compared=compared, grids=grids, metrics=[] if sheets else compared.figures())


def moved_cell(visit: Visit) -> Response:
    frame = Moved(visit)

    def listed(moves: Moves) -> dict[str, object]:
        groups = {name: moves.by(name, GROUPS_SHOWN) for name in ("counterparty", "head")}
        return {"groups": groups, "found": moves.contracts(frame.search, frame.offset, PAGE_ROWS)}

    unit = frame.printed.unit(frame.cell.currency)
    return frame.page("moved_cell", move=frame.move(frame.cell), unit=unit, **frame.ask(listed))


def moved_csv(visit: Visit) -> Response:
    frame = Moved(visit)
    content = frame.ask(lambda moves: spooled(visit.book, lambda to: write_rows(to, MOVE_COLUMNS, moves.every_row())))
    part = f"-{frame.cell.currency}-{frame.cell.line}-{frame.cell.bucket}-moves.csv"
    is_reworked = frame.old.has_other_rules or frame.version.has_other_rules
    return download_from(visit, frame.version, part, content, is_reworked, since=frame.since)


ROUTES = [
    get(VERSION + "/moved", moved),
    get(VERSION + "/moved/cell", moved_cell),
    get(VERSION + "/moved/cell.csv", moved_csv),
]
