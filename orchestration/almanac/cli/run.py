"""check and run."""

from collections.abc import Sequence
from datetime import date

import click

from almanac.alerts.outbox import Outbox
from almanac.book.folders import Book
from almanac.book.settings.model import RETURNS
from almanac.book.settings.reading import read_settings
from almanac.cli.options import as_of_option, book_argument, near, only_option
from almanac.pipeline import runner
from almanac.pipeline.outcome import Outcome, note_ending
from almanac.support.errors import UnusableInput
from almanac.support.progress import TerminalProgress
from almanac.support.words import columns, counted, long_date, printable


@click.command()
@book_argument
@as_of_option
def check(book: Book, as_of: date) -> None:
    """List a date's faults, and where its ledger and contracts disagree."""
    # Imported here, so that a run with nothing to do does not wait for them.
    from almanac.gate.report import PREVIEW_PAGE, section
    from almanac.pipeline.check import check_date

    loaded, failed = check_date(book, as_of, read_settings(book))
    click.echo(columns([[name, counted(rows, "row")] for name, rows in loaded.rows_by_file.items()]))
    for warning in loaded.warnings:
        click.echo(f"\nWarning: {warning}")
    if loaded.warnings:
        click.echo(f"\nEvery warning is listed in {near(book.reports(as_of) / 'faults.csv')}")
    if failed:
        for verdict in failed:
            click.echo(f"\nWarning: {section(verdict)}")
        click.echo(f"\nThe report is {near(book.reports(as_of) / PREVIEW_PAGE)}")
        click.echo(f"\nNot ready: `almanac run` will refuse this date, as {counted(len(failed), 'check')} will fail.")
        return
    caveat = f" Read the {counted(len(loaded.warnings), 'warning')} above first." if loaded.warnings else ""
    click.echo(
        f"\nThe files can be used, and they agree with the ledger. `almanac run` projects and publishes.{caveat}"
    )


@click.command()
@book_argument
@as_of_option
@only_option
def run(book: Book, as_of: date, only: Sequence[str]) -> None:
    """Build, reconcile and publish a date's returns."""
    run_and_report(book, as_of, only)


def run_and_report(book: Book, as_of: date, only: Sequence[str] = ()) -> None:
    try:
        settings = read_settings(book)
    except UnusableInput as fault:
        note_ending(book, as_of, Outcome(failure=fault))
        Outbox(book).announce(as_of, fault)
        raise
    progress = TerminalProgress()
    progress.note(f"{printable(settings.entity)}, {settings.regime}, as on {long_date(as_of)}")
    outcome = runner.run(book, as_of, settings, only or settings.wanted_returns, progress)
    published = sorted(outcome.published, key=lambda each: RETURNS.index(each.version.name))
    for each in published:
        click.echo(f"\n{each.findings.summary}")
        for alert in each.findings.headlines:
            click.echo(f"Breach: {printable(alert)}")
    for warning in dict.fromkeys(warning for each in published for warning in each.findings.warnings):
        click.echo(f"\nWarning: {printable(warning)}")
    click.echo()
    for each in published:
        state = "Published" if each.is_new else "Unchanged"
        click.echo(f"{state}: {near(each.version.folder / each.version.name)}.xlsx, and .html")
        for change in each.version.manifest["changes"] if each.is_new else []:
            click.echo(f"  since v{each.version.number - 1}, {printable(change)}")
    for name, reason in sorted(outcome.left_out.items()):
        click.echo(f"Left out {name}: {printable(reason)}.")
    for line in outcome.undelivered:
        click.echo(f"\n{line}", err=True)
    if outcome.failure:
        raise outcome.failure
    if not published:
        raise UnusableInput("Nothing was published.")
