"""explain and diff."""

import re
import sys
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from itertools import chain, islice

import click

from almanac import rulebook
from almanac.analysis import contract as contracts
from almanac.analysis.cell import COLUMNS, Cell, checked
from almanac.analysis.companions import explain_cell
from almanac.analysis.movement import Movement, change, contracts_moved, moved
from almanac.analysis.published import published_cell, published_slots, refuse_if_unknown
from almanac.analysis.rebuilding import NotRebuilt, find_version, warehouse_of
from almanac.archive import manifests
from almanac.archive.manifests import Version
from almanac.book.folders import Book
from almanac.book.settings.model import RETURNS
from almanac.cli.options import DATE, as_of_option, book_argument
from almanac.support.errors import AlmanacError, UnusableInput
from almanac.support.files import write_rows
from almanac.support.progress import TerminalProgress
from almanac.support.words import columns, grouped, printable
from almanac.warehouse.database import Connection, has_table, query

BY_TODAYS_RULES = (
    "\nThe contracts of both versions are slotted by today's rules, so a corrected rule moves none of them."
)
AMENDED = "RBI's rules were amended from {}. Each date is under its own, so a row or bucket may differ in meaning.\n"
return_option = click.option("--return", "name", type=click.Choice(RETURNS), default="sls", show_default=True)
currency_option = click.option(
    "--currency", default="INR", show_default=True, callback=lambda _, __, text: text.upper()
)
top_option = click.option("--top", type=click.IntRange(1), default=15, show_default=True, help="How many rows to show.")
csv_option = click.option("--csv", "is_csv", is_flag=True, help="Write every row as CSV to standard output.")


@click.command()
@book_argument
@as_of_option
@return_option
@click.option("--line", help="The row, as cells.csv names it, such as advances or total_outflows.")
@click.option("--bucket", help="[default: total, or else weighted or amount]")
@click.option("--id", "contract", help="A contract, in place of a cell.")
@click.option("--version", "number", type=click.IntRange(1), help="[default: the latest]")
@currency_option
@top_option
@csv_option
def explain(
    book: Book,
    as_of: date,
    name: str,
    line: str | None,
    bucket: str | None,
    contract: str | None,
    number: int | None,
    currency: str,
    top: int,
    is_csv: bool,
) -> None:
    """Show the contracts and rules behind a cell, or one contract's dated flows."""
    if bool(line) == bool(contract):
        raise click.UsageError("Give --line (and --bucket) for a cell, or --id for a contract.")
    if line and name == "alco":
        raise click.UsageError("The pack has no cells. Explain the sls or the irs, or give --id for a contract.")
    version = find_version(book, as_of, name, number)
    offered = {row["bucket"] for row in version.rows("cells.csv") if row["line"] == line}
    bucket = bucket or next((each for each in ("weighted", "amount") if each in offered), "total")
    cell = Cell(name, currency, line or "", bucket)
    try:
        with warehouse_of(book, version, TerminalProgress()) as connection:
            if not contract:
                _show_cell(connection, version, cell, top, is_csv)
                return
            if version.has_other_rules:
                click.echo(f"{_published_by(version)}. These flows are by today's rules.\n", err=is_csv)
            _show_contract(connection, contract, is_csv)
    except NotRebuilt as fault:
        if not version.has_other_rules:
            raise
        if not contract:
            _show_as_published(version, cell, is_csv)
        click.echo(f"\n{_published_by(version)}, and stands. Its contracts cannot be shown. {fault}", err=is_csv)


def _published_by(version: Version) -> str:
    return f"{version} was published under the rules of Almanac {version.manifest['product_version']}"


def _show_as_published(version: Version, cell: Cell, is_csv: bool) -> None:
    refuse_if_unknown(version, cell)
    (label, amount), slots = published_cell(version, cell), published_slots(version, cell)
    if is_csv:
        rows = slots or [{"line": cell.line, "bucket": cell.bucket, "amount": amount}]
        write_rows(sys.stdout, COLUMNS, ([row.get(name) for name in COLUMNS] for row in rows))
        return
    click.echo(printable(f"{version}, {label}, {cell.bucket}: {cell.currency} {grouped(amount)}"))
    if slots:
        table = [[each["head"], each["flow"], each["bucket"], grouped(each["amount"])] for each in slots]
        click.echo("\n" + columns([["Head", "Flow", "Bucket", "Amount"], *table], 3))


def _show_cell(connection: Connection, version: Version, cell: Cell, top: int, is_csv: bool) -> None:
    try:
        explanation = explain_cell(connection, cell)
    except UnusableInput as fault:
        if version.has_other_rules and published_cell(version, cell)[0] != cell.line:
            raise NotRebuilt(f"Today's form has no such cell of amounts. {fault}") from None
        raise
    (label, published), total = published_cell(version, cell), explanation.total()
    if total != published and not version.has_other_rules:
        raise AlmanacError(
            f"The contracts add up to {grouped(total)}, which is not the published figure. Run the date again."
        )
    heading = printable(f"{version}, {label}, {cell.bucket}: {cell.currency} {grouped(published)}")
    if total != published:
        click.echo(
            f"{heading} as published, and {grouped(total)} today.\n"
            f"{_published_by(version)}, which have been corrected. "
            "What follows is today's figure. Run the date again to restate it.\n",
            err=is_csv,
        )
    elif not is_csv:
        click.echo(heading)
    if is_csv:
        write_rows(sys.stdout, COLUMNS, explanation.every_row())
        return
    for each in explanation.by_rule():
        click.echo(
            printable(
                f"{grouped(each['amount']):>22}  {each['head']} {each['flow']}: {each['rule']} ({each['citation']})"
            )
        )
    largest = explanation.largest(top)
    table = [
        [
            each["id"] or "(ledger)",
            each["gl_code"] or "",
            f"{each['counterparty'] or '':.30}",
            each["flow"],
            each["bucket"],
            grouped(each["amount"]),
        ]
        for each in largest
    ]
    if rest := total - sum(each["amount"] for each in largest):
        table.append(["All others (--csv lists them)", "", "", "", "", grouped(rest)])
    header = ["Contract", "Account", "Counterparty", "Flow", "Bucket", "Amount"]
    click.echo("\n" + columns([header, *table, ["Total", "", "", "", "", grouped(total)]], 5))


def _show_contract(connection: Connection, contract: str, is_csv: bool) -> None:
    held = contracts.position(connection, contract)
    flows = contracts.flows(connection, held)
    if is_csv:
        write_rows(
            sys.stdout, contracts.FLOW_COLUMNS, ([flow[name] for name in contracts.FLOW_COLUMNS] for flow in flows)
        )
        return
    click.echo(
        printable(f"{contract}: {held['currency']} {grouped(held['principal'])}, {contracts.terms(held)}") + "\n"
    )
    table = [
        [str(flow["due_date"] or ""), flow["part"], *(grouped(flow[name]) for name in contracts.FLOW_COLUMNS[2:])]
        for flow in flows
    ]
    totals = ["Total", "", *(grouped(sum(flow[name] for flow in flows)) for name in ("principal", "interest")), ""]
    click.echo(columns([["Due", "Part", "Principal", "Interest", "Balance"], *table, totals], 2) + "\n")
    if has_table(connection, "main", "alco_contract_values"):
        for each in query(connection, "from alco_contract_values where position_key = ?", held["position_key"]):
            transfer = "" if each["transfer_rate"] is None else f", transfer rate {each['transfer_rate']:.4%}"
            click.echo(
                f"Present value {grouped(Decimal(each['present_value']))}, "
                f"modified duration {each['modified_duration']:.4f}{transfer}"
            )
    for each in contracts.rules(connection, held, {flow["part"] for flow in flows}):
        where = "" if each["method"] == "omit" else f" in {each['line']}"
        click.echo(
            printable(f"{each['statement']}, {each['part']} {each['flow']}{where}: {each['rule']} ({each['citation']})")
        )


@click.command()
@book_argument
@click.argument("first")
@click.argument("second", required=False)
@return_option
@click.option("--bucket", help="Only this bucket.")
@currency_option
@top_option
@csv_option
def diff(
    book: Book, first: str, second: str | None, name: str, bucket: str | None, currency: str, top: int, is_csv: bool
) -> None:
    """Show what moved between two dates or versions, and which heads and contracts moved it.

    FIRST and SECOND are each a date, or a date and a version, as in 2026-09-30/v2.
    Without SECOND, FIRST is compared with the version before it, or else with the date before it.
    """
    new = _version(book, second or first, name)
    old = _version(book, first, name) if second else _before(book, new)
    file, keys = (
        ("metrics.csv", ["metric"]) if "cells.csv" not in new.manifest["outputs"] else ("cells.csv", ["line", "bucket"])
    )
    if bucket:
        both = [*new.rows("cells.csv"), *old.rows("cells.csv")]
        checked(bucket, "bucket", list(dict.fromkeys(row["bucket"] for row in both)))
    is_ladder, bucket = name in ("sls", "irs"), None if bucket == "total" else bucket
    by_contract = contracts_moved(book, old, new, TerminalProgress(), currency=currency, bucket=bucket)
    cells = moved(old, new, file, keys, **({"currency": currency, "bucket": bucket} if file == "cells.csv" else {}))
    amended = ", ".join(map(str, rulebook.amended_between(new.manifest["regime"], old.as_of, new.as_of)))
    if amended:
        click.echo(AMENDED.format(amended), err=is_csv)
    if is_csv:
        rows = list(islice(by_contract, 1)) if is_ladder else cells
        if is_ladder and (old.has_other_rules or new.has_other_rules):
            click.echo(BY_TODAYS_RULES, err=True)
        listed = ([*each[0], *each[1:], change(each)] for each in chain(rows, by_contract if is_ladder else []))
        write_rows(
            sys.stdout, [*(["id", "head", "bucket"] if is_ladder else keys), "before", "after", "change"], listed
        )
        return
    click.echo(f"From {old} to {new}, in {currency}")
    if old.as_of == new.as_of:
        inputs = {file: digest for file, digest in new.manifest["inputs"].items() if file != manifests.SETTINGS_FILE}
        is_next = new.number == old.number + 1
        for cause in (
            new.manifest["changes"]
            if is_next
            else manifests.changes_since(old.manifest, inputs, new.manifest["settings"])
        ):
            click.echo(f"  {printable(cause)}")
    if not is_ladder:
        _show_movements("Figures", [key.capitalize() for key in keys], cells)
        return
    totals = ("total_outflows", "total_inflows", "cumulative_mismatch")
    _show_movements("Totals", ["Line", "Bucket"], [each for each in cells if each[0][0] in totals])
    heads = moved(old, new, "slots.csv", ["head", "flow", "bucket"], currency=currency, bucket=bucket)
    heads.sort(key=lambda each: -abs(change(each) or Decimal(0)))
    _show_movements("Heads, largest first, inflows positive", ["Head", "Flow", "Bucket"], heads[:top])
    try:
        _show_movements(
            "Contracts, largest first (--csv lists all)", ["Contract", "Head", "Bucket"], islice(by_contract, top)
        )
    except NotRebuilt as fault:
        click.echo(f"\nThe contracts cannot be compared. {fault}")
    else:
        if old.has_other_rules or new.has_other_rules:
            click.echo(BY_TODAYS_RULES)


def _show_movements(title: str, header: list[str], movements: Iterable[Movement]) -> None:
    rows = [
        [*each[0], *("n/a" if value is None else grouped(value) for value in (*each[1:], change(each)))]
        for each in movements
    ]
    click.echo(
        f"\n{title}\n"
        + (columns([[*header, "Before", "After", "Change"], *rows], len(header)) if rows else "Nothing moved.")
    )


def _version(book: Book, text: str, name: str) -> Version:
    found = re.fullmatch(r"(.*?)(?:[/:@]v?(\d{1,6}))?", text.strip(), re.DOTALL)
    assert found is not None
    return find_version(book, DATE.convert(found[1], None, None), name, int(found[2]) if found[2] else None)


def _before(book: Book, version: Version) -> Version:
    published = [each for as_of in book.return_dates() for each in manifests.versions(book, as_of, version.name)]
    if published.index(version) == 0:
        raise UnusableInput(f"Nothing was published before {version}. Name a second date or version.")
    return published[published.index(version) - 1]
