"""The published figures, written into a copy of the lender's blank."""

import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from pathlib import Path
from string import ascii_uppercase

from almanac.book.folders import Book
from almanac.documents.rounding import Unit
from almanac.extracts.containers.opening import reading
from almanac.extracts.faults import Unreadable
from almanac.portal import formulas, row_file
from almanac.portal.amounts import homeless, in_sheet_rows
from almanac.portal.labels import figure
from almanac.portal.matching import Matching
from almanac.portal.pairing import pair
from almanac.portal.sheet_file import SheetFile, copy_with
from almanac.support.errors import UnusableInput
from almanac.support.files import replacing
from almanac.support.progress import Progress
from almanac.support.words import UNITS, counted, grouped

FAULTS_SHOWN = 25
PLACE_IT = (
    f"Say where each belongs in the book's {row_file.FILE}, which has the columns statement, code and row. "
    "The last is the blank's own code or label for the row."
)


@dataclass
class Filling:
    """One sheet."""

    matching: Matching
    sheet: SheetFile
    notes: list[str] = field(default_factory=list)
    cells_written: int = 0

    def write(self) -> list[str]:
        """Returns what stops it."""
        grid, ours = self.matching.grid, self.matching.ours
        # A blank that takes only whole numbers is rounded as if its unit were a hundred times as large.
        scale = 100 if self._takes_whole_numbers() else 1
        figures = {cell: each * scale for cell, each in ours.figures(Unit(UNITS[grid.unit] * scale, "")).items()}
        faults = [
            f"{self._named(code)} has no row in the blank." for code in homeless(self.matching, ours.form.amounts)
        ]
        faults += [*self._shut_out(ours.form.amounts), *self._unknown_totals()]
        if faults:
            return faults
        wanted = {
            grid.address(node.row, bucket): amounts[bucket]
            for node, amounts in in_sheet_rows(self.matching, figures).items()
            for bucket in grid.columns
            if node.side or bucket in amounts
        }
        for address, value in (wanted | dict(self._percentages())).items():
            if self.sheet.is_input(address):
                self.sheet.store(address, value)
                self.cells_written += 1
        self.notes += self._below_the_least(wanted)
        return self._recompute(wanted)

    def _named(self, code: str) -> str:
        ours = self.matching.ours
        total = grouped(ours.form.amounts.get((code, "total"), Decimal(0)))
        return f"{ours.version.name} {code}, '{ours.path(code)}', with Rs {total},"

    def _takes_whole_numbers(self) -> bool:
        grid = self.matching.grid
        inputs = [grid.address(node.row, next(iter(grid.columns))) for node in self.matching.found.values()]
        return any(
            kind == "whole" and any(each in cells for each in inputs) for cells, kind, _ in self.sheet.validations()
        )

    def _shut_out(self, amounts: dict[tuple[str, str], Decimal]) -> Iterator[str]:
        """Items whose row is there, but does not take an amount."""
        grid, found = self.matching.grid, self.matching.found
        for code, node in found.items():
            held = [
                grid.address(node.row, each) for each in grid.columns if each != "total" and amounts.get((code, each))
            ]
            if self.matching.ours.rows[code]["role"] != "item" or not held:
                continue
            parts = [each for each in node.children if self.matching.parent(each) is node]
            if shut := [address for address in held if not self.sheet.is_input(address)]:
                yield f"{self._named(code)} belongs in {shut[0]}, which is locked, merged or has a formula."
            elif self.sheet.is_hidden(node.row.number):
                yield f"{self._named(code)} belongs in row {node.row.number}, which is hidden."
            elif parts and not self.sheet.is_protected:
                yield f"{self._named(code)} is split into parts in the blank, such as '{parts[0]}'."

    def _unknown_totals(self) -> Iterator[str]:
        """One of ours may be absent, but not while a row that could be it is left with no figures."""
        found, rows = self.matching.found, self.matching.ours.rows
        unknown = [node for node in self.matching.nodes if not node.side and node not in found.values()]
        for code, row in rows.items():
            if not row["parent"] and code not in found and (unknown or row["role"] == "sum"):
                could_be = f" Is it row {unknown[0].row.number}, '{unknown[0]}'?" if unknown else ""
                yield f"{self.matching.grid.statement} {code}, '{row['label']}', has no row in the blank.{could_be}"

    def _percentages(self) -> Iterator[tuple[str, Decimal]]:
        grid, ours = self.matching.grid, self.matching.ours
        for code, node in self.matching.found.items():
            for bucket in grid.columns:
                if ours.rows[code]["role"] == "percent" and (code, bucket) in ours.form.amounts:
                    address = grid.address(node.row, bucket)
                    yield address, ours.form.amounts[code, bucket].scaleb(-2 * self.sheet.is_percentage(address))

    def _below_the_least(self, wanted: dict[str, Decimal]) -> Iterator[str]:
        for cells, _, least in self.sheet.validations():
            low = [each for each, value in wanted.items() if least is not None and value < least and each in cells]
            if low:
                yield f"The return has less than the {least} that the blank allows in {', '.join(low[:FAULTS_SHOWN])}."

    def _recompute(self, wanted: dict[str, Decimal]) -> list[str]:
        """Stores each formula's result, for a reader that does not calculate, and holds it against our total."""
        results = formulas.results(self.sheet)
        grid = self.matching.grid
        table = [grid.address(node.row, bucket) for node in self.matching.nodes for bucket in grid.columns]
        for address in results.keys() & set(table):
            self.sheet.store(address, results[address])
        for address in results.keys() - set(table):
            self.sheet.forget_number(address)
        if unfollowed := [each for each in table if each in results and results[each] is None]:
            self.notes.append(
                f"{counted(len(unfollowed), 'formula')}, such as {unfollowed[0]}, could not be checked. "
                "Open the file and save it, so that they are calculated, and then run `almanac compare` on it."
            )
        rows = {node.row.number: node for node in self.matching.nodes}
        return [
            f"The formula in {address}, '{rows[int(address.lstrip(ascii_uppercase))]}', comes to {grouped(result)}, "
            f"and our total is {grouped(wanted[address])}."
            for address, result in results.items()
            if result is not None and wanted.get(address, result) != result
        ]


def fill(book: Book, as_of: date, blank: Path, target: Path, progress: Progress) -> list[Filling]:
    _refuse_target(book, blank, target)
    paired = pair(book, as_of, blank, progress)
    if len(missing := {"sls", "irs"} - set(paired.grids)) == 1:
        raise UnusableInput(f"{blank.name} has no sheet for the {missing.pop()}. Download the whole DNBS04B again.")
    fillings = [Filling(each, _sheet_file(blank, each.grid.sheet), list(each.notes)) for each in paired.matchings]
    for each in fillings:
        _refuse_if_filled(each.matching)
    faults = [f"{each.matching.grid.place}: {fault}" for each in fillings for fault in each.write()]
    if faults:
        more = [f"and {counted(len(faults) - FAULTS_SHOWN, 'other')}"] if len(faults) > FAULTS_SHOWN else []
        raise UnusableInput("\n".join([*faults[:FAULTS_SHOWN], *more, "", f"Nothing was written. {PLACE_IT}"]))
    fillings[-1].notes += paired.left_out
    with replacing(target) as draft:
        copy_with(blank, draft, {each.sheet.member: each.sheet.as_bytes() for each in fillings})
    return fillings


def _refuse_target(book: Book, blank: Path, target: Path) -> None:
    if target.exists() and target.samefile(blank):
        raise UnusableInput(f"--to names the blank itself, {blank.name}. Give another name, so that the blank is kept.")
    if target.suffix.casefold() != blank.suffix.casefold():
        raise UnusableInput(f"{target.name} must end in {blank.suffix}, as the blank does, or Excel will not open it.")
    if not target.parent.is_dir():
        raise UnusableInput(f"The folder {target.parent} does not exist. Make it, or give another --to.")
    if any(target.resolve().is_relative_to((book.root / each).resolve()) for each in ("returns", "extracts")):
        raise UnusableInput(f"{target} is among the book's own returns or extracts. Give --to another folder.")


def _sheet_file(blank: Path, sheet: str) -> SheetFile:
    if not (zipfile.is_zipfile(blank) and zipfile.Path(blank, "[Content_Types].xml").exists()):
        raise UnusableInput(f"{blank.name} is not an xlsx or an xlsm. Save it as one of those.")
    try:
        with reading():
            return SheetFile(blank, sheet)
    except Unreadable as fault:
        raise UnusableInput(f"{blank.name}: {fault.problem}. Download it again.") from None


def _refuse_if_filled(matching: Matching) -> None:
    grid = matching.grid
    for node in matching.nodes:
        for bucket, column in grid.columns.items():
            if figure(node.row.at(column)):
                raise UnusableInput(
                    f"{grid.place} is already filled: {grid.address(node.row, bucket)} holds {node.row.at(column)}. "
                    "Give a blank, or use `almanac compare` to set this file against the return."
                )
