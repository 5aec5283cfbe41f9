"""what-if and study."""

from datetime import date
from pathlib import Path

import click

from almanac.book.folders import Book
from almanac.book.settings.reading import read_settings
from almanac.cli.options import DATE, as_of_option, book_argument, near
from almanac.support.errors import UnusableInput
from almanac.support.files import replace_text
from almanac.support.progress import TerminalProgress
from almanac.support.words import columns


@click.command("what-if")
@book_argument
@as_of_option
@click.argument("deals", required=False, type=click.Path(exists=True, dir_okay=False, path_type=Path))
def what_if(book: Book, as_of: date, deals: Path | None) -> None:
    """Show both statements and all limits before and after proposed deals, and what would cure a breach.

    DEALS is a positions file with `head` in place of `gl_code`. Each deal settles in cash. Nothing is published.
    """
    settings = read_settings(book)
    from almanac.analysis.what_if import report, try_deals

    for part in report(*try_deals(book, as_of, settings, deals, TerminalProgress()), settings.unit):
        click.echo(f"\n{part}")


@click.command()
@book_argument
@click.option("--from", "first", type=DATE, help="[default: the first date with extracts]")
@click.option("--to", "last", type=DATE, help="[default: the last]")
def study(book: Book, first: date | None, last: date | None) -> None:
    """Estimate core balances, prepayment, roll-over and devolvement from past extracts. It applies nothing."""
    settings, progress = read_settings(book), TerminalProgress()
    dates = [each for each in book.extract_dates() if (first or date.min) <= each <= (last or date.max)]
    if len(dates) < 2:
        raise UnusableInput(f"A study needs extracts for two dates, and three for a back-test. It found {len(dates)}.")
    from almanac.analysis import study as studies

    found = studies.findings(book, dates, settings, progress)
    if not found:
        raise UnusableInput(
            "These dates hold no loans, deposits or devolvements that can be followed from one to the next."
        )
    rows = [
        [
            each.head,
            each.measure,
            each.sample,
            f"{each.pct:.2f}",
            *([f"{pct:.2f}" for pct in each.back_test] if each.back_test else ["", ""]),
        ]
        for each in found
    ]
    click.echo(
        columns([["Head", "Measure", "Sample", "Estimate %", "Foretold for the last date", "Happened"], *rows], 3)
    )
    path = book.reports(dates[-1]) / "study.yaml"
    path.parent.mkdir(parents=True, exist_ok=True)
    replace_text(path, studies.draft(found))
    click.echo(f"\nA draft for approval is in {near(path)}. Nothing was applied.")
