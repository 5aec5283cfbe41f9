"""A lender's workbook, with each of its statements beside the published one."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path

from almanac.analysis.rebuilding import find_version
from almanac.archive import manifests
from almanac.book.folders import Book
from almanac.portal.matching import Matching
from almanac.portal.row_file import read_placements
from almanac.portal.statement import published_statement
from almanac.portal.workbook import Grid, read_grids
from almanac.returns import portal
from almanac.support.errors import UnusableInput
from almanac.support.progress import Progress
from almanac.support.words import printable


@dataclass(frozen=True)
class Paired:
    grids: dict[str, Grid]
    matchings: list[Matching]
    # What the workbook has and Almanac does not.
    left_out: list[str]


def pair(book: Book, as_of: date, path: Path, progress: Progress) -> Paired:
    published = manifests.published_names(book, as_of)
    regime = find_version(book, as_of, "sls" if "sls" in published or not published else published[0]).manifest[
        "regime"
    ]
    if not portal.rows_of(regime, "sls", as_of):
        raise UnusableInput(f"The portal's DNBS04B is for the regime nbfc, and this book's returns are of {regime}.")
    grids, placements = read_grids(path, regime, as_of), read_placements(book)
    # The dynamic statement needs a plan, which a book may lack.
    names = [name for name in grids if name in published or name != "dynamic" or len(grids) == 1]
    matchings = [Matching(grids[name], published_statement(book, as_of, name, progress), placements) for name in names]
    if len({each.ours.version.manifest["fingerprint"] for each in matchings}) > 1:
        versions = " and ".join(str(each.ours.version) for each in matchings)
        matchings[0].notes.append(f"{versions} were published from different inputs. Run the date again to align them.")
    left_out = [
        f"The sheet {printable(grid.sheet)} was passed over, as no {name} is published for this date."
        for name, grid in grids.items()
        if name not in names
    ] + [f"{each} was passed over." for grid in grids.values() for each in grid.passed_over]
    for each in matchings:
        if foreign := sorted({row["currency"] for row in each.ours.version.rows("cells.csv")} - {"INR"}):
            each.notes.append(
                f"Contracts in {', '.join(foreign)} have a statement of their own, and are not in these figures. "
                "Clear their statement_currency to bring them in."
            )
    return Paired(grids, matchings, left_out)
