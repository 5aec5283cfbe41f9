"""explain."""

import sys
from datetime import date
from decimal import Decimal

import click

from almanac.analysis import contract as contracts
from almanac.analysis.cell import COLUMNS, Cell
from almanac.analysis.published import (
    explain_published,
    lacks_portal_cell,
    published_cell,
    published_slots,
    refuse_if_unknown,
    usual_bucket,
)
from almanac.analysis.rebuilding import NotRebuilt, find_version, warehouse_of
from almanac.archive.manifests import Version
from almanac.book.folders import Book
from almanac.cli.options import as_of_option, book_argument, csv_option, currency_option, return_option, top_option
from almanac.support.files import write_rows
from almanac.support.progress import TerminalProgress
from almanac.support.words import columns, grouped, printable
from almanac.warehouse.database import Connection


@click.command()
@book_argument
@as_of_option
@return_option
@click.option("--line", help="The row, as cells.csv or portal.csv names it, such as advances or Y320.")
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
    cell = Cell(name, currency, line or "", bucket or usual_bucket(version, line))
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
    explanation = explain_published(connection, version, cell)
    (label, published), total = published_cell(version, cell), explanation.total()
    published = total if lacks_portal_cell(version, cell) else published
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
    for each in contracts.values(connection, held):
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
