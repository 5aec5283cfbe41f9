"""diff."""

import re
import sys
from collections.abc import Iterable
from itertools import islice

import click

from almanac.analysis.comparison import Comparison, version_before
from almanac.analysis.movement import Movement, change
from almanac.analysis.rebuilding import NotRebuilt, find_version
from almanac.archive.manifests import Version
from almanac.book.folders import Book
from almanac.cli.options import DATE, book_argument, csv_option, currency_option, return_option, top_option
from almanac.support.files import write_rows
from almanac.support.progress import TerminalProgress
from almanac.support.words import columns, grouped, printable

BY_TODAYS_RULES = (
    "\nThe contracts of both versions are slotted by today's rules, so a corrected rule moves none of them."
)
AMENDED = "RBI's rules were amended from {}. Each date is under its own, so a row or bucket may differ in meaning.\n"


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
    old = _version(book, first, name) if second else version_before(book, new)
    compared = Comparison(book, old, new, currency, bucket)
    if amended := compared.amendments():
        click.echo(AMENDED.format(", ".join(map(str, amended))), err=is_csv)
    if is_csv:
        _write_csv(compared)
        return
    click.echo(f"From {old} to {new}, in {currency}")
    for cause in compared.causes():
        click.echo(f"  {printable(cause)}")
    if compared.is_ladder:
        _show_ladder(compared, top)
    else:
        _show("Figures", [key.capitalize() for key in compared.keys], compared.figures())


def _version(book: Book, text: str, name: str) -> Version:
    found = re.fullmatch(r"(.*?)(?:[/:@]v?(\d{1,6}))?", text.strip(), re.DOTALL)
    assert found is not None
    return find_version(book, DATE.convert(found[1], None, None), name, int(found[2]) if found[2] else None)


def _write_csv(compared: Comparison) -> None:
    movements = compared.contracts(TerminalProgress()) if compared.is_ladder else compared.figures()
    if compared.is_ladder and compared.has_other_rules:
        click.echo(BY_TODAYS_RULES, err=True)
    header = [*(["id", "head", "bucket"] if compared.is_ladder else compared.keys), "before", "after", "change"]
    write_rows(sys.stdout, header, ([*each[0], *each[1:], change(each)] for each in movements))


def _show_ladder(compared: Comparison, top: int) -> None:
    _show("Totals", ["Line", "Bucket"], compared.totals())
    _show("Heads, largest first, inflows positive", ["Head", "Flow", "Bucket"], compared.heads()[:top])
    try:
        contracts = compared.contracts(TerminalProgress())
    except NotRebuilt as fault:
        click.echo(f"\nThe contracts cannot be compared. {fault}")
        return
    _show("Contracts, largest first (--csv lists all)", ["Contract", "Head", "Bucket"], islice(contracts, top))
    if compared.has_other_rules:
        click.echo(BY_TODAYS_RULES)


def _show(title: str, header: list[str], movements: Iterable[Movement]) -> None:
    rows = [
        [*each[0], *("n/a" if value is None else grouped(value) for value in (*each[1:], change(each)))]
        for each in movements
    ]
    table = columns([[*header, "Before", "After", "Change"], *rows], len(header)) if rows else "Nothing moved."
    click.echo(f"\n{title}\n{table}")
