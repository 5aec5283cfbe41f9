"""A cell as a version's own files have it, whatever this release would compute, and the tie between the two."""

from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from almanac import rulebook
from almanac.analysis.cell import Cell, Explanation, checked, slots_of
from almanac.analysis.companions import explain_cell
from almanac.analysis.rebuilding import NotRebuilt
from almanac.archive.manifests import Version
from almanac.returns import portal
from almanac.support.errors import AlmanacError, UnusableInput
from almanac.support.words import grouped
from almanac.warehouse.database import Connection, Record


def usual_bucket(version: Version, line: str | None) -> str:
    """The column that is meant when none is named."""
    offered = {row["bucket"] for row in version.rows("cells.csv") if row["line"] == line}
    return next((each for each in ("weighted", "amount") if each in offered), "total")


def explain_published(connection: Connection, version: Version, cell: Cell) -> Explanation:
    """The contracts add up to the published figure, unless a later release has corrected its rules."""
    try:
        explanation = explain_cell(connection, cell)
    except UnusableInput as fault:
        if version.has_other_rules and not cell.is_of_portal and published_cell(version, cell)[0] != cell.line:
            raise NotRebuilt(f"Today's form has no such cell of amounts. {fault}") from None
        raise
    total = explanation.total()
    if total != published_cell(version, cell)[1] and not version.has_other_rules:
        raise AlmanacError(
            f"The contracts add up to {grouped(total)}, which is not the published figure. Run the date again."
        )
    return explanation


def published_cell(version: Version, cell: Cell) -> tuple[str, Decimal]:
    """Its label and amount. A missing row means zero."""
    if cell.is_of_portal:
        return _portal_cell(version, cell)
    for row in version.rows("cells.csv"):
        if (row["currency"], row["line"], row["bucket"]) == (cell.currency, cell.line, cell.bucket):
            return row["label"], Decimal(row["amount"] or 0)
    return cell.line, Decimal(0)


def _portal_cell(version: Version, cell: Cell) -> tuple[str, Decimal]:
    rows = {row["code"]: row for row in portal.rows_of(version.manifest["regime"], version.name, version.as_of)}
    row = rows[checked(cell.line, "row of the portal with the code", list(rows))]
    label = f"{cell.line} {row['label']}"
    if row["line"]:
        return label, published_cell(version, replace(cell, line=row["line"]))[1]
    cells = [each for each in version.rows(portal.CELLS) if each["code"] == cell.line]
    return label, sum(
        (Decimal(each["amount"]) for each in cells if cell.bucket in (each["bucket"], "total")), Decimal(0)
    )


def lacks_portal_cell(version: Version, cell: Cell) -> bool:
    """Whether the version is from before the portal's rows were published."""
    return cell.is_of_portal and portal.CELLS not in version.manifest["outputs"]


def refuse_if_unknown(version: Version, cell: Cell) -> None:
    if lacks_portal_cell(version, cell):
        raise UnusableInput(f"{version} was published without the portal's rows. Name a line of its cells.csv.")
    rows = version.rows("cells.csv")
    cell = replace(cell, line="total_outflows") if cell.is_of_portal else cell
    for column, what in (("currency", "statement in"), ("line", "line named"), ("bucket", "bucket")):
        checked(getattr(cell, column), what, list(dict.fromkeys(row[column] for row in rows)))
        rows = [row for row in rows if column != "currency" or row[column] == cell.currency]


def published_slots(version: Version, cell: Cell) -> list[Record]:
    """The heads and flows of a ladder's cell. There are none unless they add up to it, as forms change."""
    rows = [row for row in version.rows("cells.csv") if row["currency"] == cell.currency]
    buckets = [bucket for bucket in dict.fromkeys(row["bucket"] for row in rows) if bucket != "total"]
    slots = [row for row in version.rows("slots.csv") if row["currency"] == cell.currency]
    forms = rulebook.in_force("forms", version.as_of, regime=version.manifest["regime"], statement=version.name)
    for form in forms if slots else []:
        with suppress(UnusableInput):
            lines, within, sign = slots_of(cell, form["form"], buckets, version.as_of)
            found = [
                row | {"amount": sign * Decimal(row["amount"])}
                for row in slots
                if row["line"] in lines and row["bucket"] in within
            ]
            if sum(Decimal(row["amount"]) for row in found) == published_cell(version, cell)[1]:
                return found
    return []
