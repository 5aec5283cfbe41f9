"""A published statement in the portal's rows."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from almanac import rulebook
from almanac.analysis.rebuilding import NotRebuilt, find_version, warehouse_of
from almanac.archive import manifests
from almanac.archive.manifests import Version
from almanac.book.folders import Book
from almanac.documents.form import Cell, Form, round_together
from almanac.documents.portal_form import PortalForm
from almanac.documents.rounding import Unit
from almanac.returns import portal
from almanac.rulebook.tables import Row
from almanac.support.errors import AlmanacError
from almanac.support.progress import Progress

LADDERS = ("irs", "sls")


@dataclass(frozen=True)
class Statement:
    version: Version
    # By code. The dynamic statement has none, so its lines' names serve.
    rows: dict[str, Row]
    form: PortalForm
    # What lacked a column, as portal_others.csv lists it.
    others: list[Row]
    # The forms that the workbook rounds together, in its order.
    printed_with: list[Form]

    def is_section(self, code: str) -> bool:
        """Whether it is one of the numbered rows that a side's total adds up."""
        parent = self.rows[code]["parent"]
        return bool(parent) and not self.rows[parent]["parent"]

    def total_of(self, side: str) -> str:
        return next((code for code, row in self.rows.items() if row["line"] == f"total_{side}s"), "")

    def path(self, code: str) -> str:
        row = self.rows[code]
        return (
            row["label"]
            if self.is_section(code) or not row["parent"]
            else f"{self.path(row['parent'])} > {row['label']}"
        )

    def figures(self, unit: Unit) -> dict[Cell, Decimal]:
        """Rounded so that they add up. In the book's own unit, they are those of the published workbook."""
        rounded = round_together(self.printed_with, unit)
        return self.form.figures(rounded[self.printed_with.index(self.form.first)], unit)


def published_statement(book: Book, as_of: date, name: str, progress: Progress) -> Statement:
    version = find_version(book, as_of, name)
    beside = [manifests.latest(book, as_of, each) for each in (LADDERS if name in LADDERS else [name])]
    forms = {each.name: _form(each) for each in beside if each}
    first = forms[name]
    if name not in LADDERS:
        rows = [line | {"code": line["line"]} for line in first.lines.values() if line["role"] != "heading"]
        form, others = PortalForm(rows, first, first.amounts), []
    else:
        rows = portal.rows_of(version.manifest["regime"], name, as_of)
        cells, others = _portal_files(book, version, progress)
        form = PortalForm(rows, first, {(row["code"], row["bucket"]): Decimal(row["amount"]) for row in cells})
    if not form.is_tied():
        raise AlmanacError(f"This release computes {version} differently. Run the date again, and use the new version.")
    return Statement(version, {row["code"]: row for row in rows}, form, others, list(forms.values()))


def _form(version: Version) -> Form:
    regime, as_of = version.manifest["regime"], version.as_of
    amounts: Mapping[Cell, Decimal] = {
        (row["line"], row["bucket"]): Decimal(row["amount"])
        for row in version.rows("cells.csv")
        if row["amount"] and row["currency"] == "INR"
    }
    buckets = [*rulebook.buckets(regime, version.name, as_of), "total"]
    return Form(rulebook.lines_over(regime, version.name, [as_of]), buckets, amounts)


def _portal_files(book: Book, version: Version, progress: Progress) -> list[list[Row]]:
    """A version from before the portal's rows gets them from its warehouse."""
    if portal.CELLS in version.manifest["outputs"]:
        return [version.rows(portal.CELLS), version.rows(portal.OTHERS)]
    try:
        with warehouse_of(book, version, progress) as connection:
            files = portal.files(connection, version.name)
    except NotRebuilt as fault:
        raise AlmanacError(f"{version} was published without the portal's rows. {fault}") from None
    return [
        [dict(zip(files[name].header, map(str, row), strict=True)) for row in files[name].rows]
        for name in (portal.CELLS, portal.OTHERS)
    ]
