"""backfill and worker."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date

import click

from almanac.archive import manifests
from almanac.book import calendar
from almanac.book.attempts import Attempt, event_of
from almanac.book.folders import Book
from almanac.book.settings.reading import read_settings
from almanac.cli.options import DATE, book_argument, only_option
from almanac.returns.catalogue import KINDS
from almanac.support.errors import AlmanacError, Unreconciled, UnusableInput
from almanac.support.progress import Progress, TerminalProgress
from almanac.support.words import counted

FAILURES = {"crash": AlmanacError, "refused": UnusableInput, "unreconciled": Unreconciled}


@click.command()
@book_argument
@click.option("--from", "first", type=DATE, required=True)
@click.option("--to", "last", type=DATE, required=True)
@only_option
def backfill(book: Book, first: date, last: date, only: Sequence[str]) -> None:
    """Run every date that has extracts in a range, here or on workers. One date's failure stops no other."""
    settings = read_settings(book)
    wanted = {as_of: only or settings.wanted_returns for as_of in book.extract_dates() if first <= as_of <= last}
    if not wanted:
        raise UnusableInput(f"{book.root / 'extracts'} has no folder for a date from {first} to {last}.")
    for as_of in sorted(
        {as_of for as_of, _, _ in calendar.filings(settings, first, min(last, calendar.today()))} - wanted.keys()
    ):
        click.echo(f"{as_of}: passed over, as it has no extracts")
    from almanac.pipeline.services import is_cluster

    progress, states = TerminalProgress(), []
    with progress.stage(f"Running {counted(len(wanted), 'date')}"):
        for as_of, attempt in (_run_on_workers if is_cluster() else _run_here)(book, wanted, progress):
            versions = [version for name in wanted[as_of] if (version := manifests.latest(book, as_of, name))]
            standing = ", ".join(f"{version.name} v{version.number}" for version in versions)
            progress.say(f"{as_of}: {standing if attempt.state == 'done' else attempt.summary}")
            states.append(attempt.state)
        progress.detail(f"{states.count('done')} done")
    for state, failure in FAILURES.items():
        if state in states:
            raise failure(
                f"{len(states) - states.count('done')} of {counted(len(states), 'date')} failed. "
                f"Run one alone for the details."
            )


def _run_on_workers(
    book: Book, wanted: Mapping[date, Sequence[str]], progress: Progress
) -> Iterator[tuple[date, Attempt]]:
    """All dates at once, and then, a date at a time, the returns that draw on earlier dates."""
    from almanac.pipeline.cluster import run_on_workers

    at_once = {
        as_of: alone
        for as_of, names in wanted.items()
        if (alone := [name for name in names if not KINDS[name].looks_back])
    }
    in_order = {
        as_of: later for as_of, names in wanted.items() if (later := [name for name in names if KINDS[name].looks_back])
    }
    for as_of, attempt in run_on_workers(book, at_once, progress):
        if attempt.state != "done" or as_of not in in_order:
            in_order.pop(as_of, None)
            yield as_of, attempt
    for as_of, names in in_order.items():
        yield from run_on_workers(book, {as_of: names}, progress)


def _run_here(book: Book, wanted: Mapping[date, Sequence[str]], progress: Progress) -> Iterator[tuple[date, Attempt]]:
    from almanac.pipeline import runner

    for number, (as_of, names) in enumerate(wanted.items(), 1):
        progress.detail(f"{as_of}, {number} of {len(wanted)}")
        failure = runner.run(book, as_of, read_settings(book), names, Progress()).failure
        yield as_of, Attempt("", event_of(failure), summary=str(failure)) if failure else Attempt("", "done")


@click.command()
def worker() -> None:
    """Take runs from Redis, for any book on a shared folder."""
    from almanac.pipeline import cluster, services

    if not services.is_cluster():
        raise AlmanacError(f"A worker needs {services.POSTGRES} and {services.REDIS} in its environment.")
    cluster.work()
