"""fill and compare."""

import shlex
import sys
from datetime import date
from decimal import Decimal
from pathlib import Path

import click

from almanac.book import audit
from almanac.book.folders import Book
from almanac.cli.options import as_of_option, book_argument, csv_option, near, top_option
from almanac.portal import comparing, filling
from almanac.portal.comparing import Compared, Difference
from almanac.support.errors import Unreconciled
from almanac.support.files import sha256, write_rows
from almanac.support.progress import TerminalProgress
from almanac.support.words import columns, counted, grouped, printable, to_paisa

WORKBOOK = click.Path(exists=True, dir_okay=False, path_type=Path)
COMPARISON_COLUMNS = ["statement", "code", "label", "bucket", "cell", "file", "published", "difference", "explain"]
OTHERS_SHOWN = 10


@click.command()
@book_argument
@as_of_option
@click.argument("blank", type=WORKBOOK)
@click.option(
    "--to", "target", type=click.Path(dir_okay=False, path_type=Path), required=True, help="The file to write."
)
def fill(book: Book, as_of: date, blank: Path, target: Path) -> None:
    """Write the published figures into a copy of the portal's blank DNBS04B."""
    sheets = filling.fill(book, as_of, blank, target, TerminalProgress())
    versions = [str(sheet.matching.ours.version) for sheet in sheets]
    _record(book, "portal_filled", as_of, blank=blank.name, sha256=sha256(target), versions=versions)
    for sheet in sheets:
        grid, ours = sheet.matching.grid, sheet.matching.ours
        click.echo(f"{printable(grid.sheet)}: {ours.version}, {counted(sheet.cells_written, 'cell')}, in {grid.unit}s")
        for note in [*(f"Breach: {each}" for each in ours.version.manifest["breaches"]), *sheet.notes]:
            click.echo(f"  {printable(note)}")
        if ours.others:
            rows = [
                [
                    each["gl_code"],
                    each["head"],
                    each["code"],
                    each["needs"].replace(" ", ", "),
                    grouped(Decimal(each["amount"])),
                ]
                for each in ours.others[:OTHERS_SHOWN]
            ]
            more = len(ours.others) - len(rows)
            click.echo(f"\n{columns([['Account', 'Head', 'Shown in', 'For want of', 'Rupees'], *rows], 4)}")
            click.echo(f"and {counted(more, 'other')}, in portal_others.csv\n" if more else "")
    click.echo(f"Filled: {near(target.resolve())}. Its names, dates, remarks and signatory are yours to enter.")


@click.command()
@book_argument
@as_of_option
@click.argument("file", type=WORKBOOK)
@top_option
@csv_option
def compare(book: Book, as_of: date, file: Path, top: int, is_csv: bool) -> None:
    """Set a DNBS04B that you prepared or filed against the published return."""
    compared = comparing.compare(book, as_of, file, TerminalProgress())
    _record(book, "portal_compared", as_of, file=file.name, sha256=sha256(file), differences=len(compared.differences))
    for sheet in compared.sheets:
        against = f"{printable(sheet.grid.sheet)} against {sheet.matching.ours.version}"
        click.echo(f"{against}: in {sheet.grid.unit}s, to the nearest {sheet.digit.normalize():f}", err=is_csv)
    for note in compared.notes:
        click.echo(f"  {printable(note)}", err=is_csv)
    if is_csv:
        rows = (
            [
                each.statement,
                each.code,
                each.label,
                each.bucket,
                each.address,
                *_amounts(each),
                _command(book, as_of, each),
            ]
            for each in compared.differences
        )
        write_rows(sys.stdout, COMPARISON_COLUMNS, rows)
    else:
        _show(book, as_of, compared, top)
    if count := len(compared.differences):
        more = f" The {top} largest are above; --top or --csv shows more." if count > top and not is_csv else ""
        raise Unreconciled(f"The file differs from the published return in {counted(count, 'cell')}.{more}")
    click.echo("\nThey agree, within the file's rounding.", err=is_csv)


def _record(book: Book, action: str, as_of: date, **details: object) -> None:
    """Neither command changes the book, so one that is read-only still answers."""
    try:
        audit.record(book, action, as_of, **details)
    except OSError as fault:
        click.echo(f"The audit trail lacks this command: {fault.strerror or fault}.", err=True)


def _show(book: Book, as_of: date, compared: Compared, top: int) -> None:
    for each in compared.differences[:top]:
        in_file, published, difference = map(grouped, _amounts(each))
        where = f"cell {each.address}" if each.address else "a row that the file lacks"
        click.echo(f"\n{each.statement} {each.code or '(not ours)'}, {each.bucket}, {where}: {each.label}")
        click.echo(f"  Rs {difference}: the file has {in_file}, and Almanac {published}")
        if each.code:
            click.echo(f"  {_command(book, as_of, each)}")


def _amounts(each: Difference) -> list[Decimal]:
    return [to_paisa(amount) for amount in (each.in_file, each.published, each.amount)]


def _command(book: Book, as_of: date, each: Difference) -> str:
    cell = ["--return", each.statement, "--line", each.code, "--bucket", each.bucket]
    return shlex.join(["almanac", "explain", str(near(book.root)), "--as-of", str(as_of), *cell]) if each.code else ""
