"""Running a date from the command line. Dagster is imported only if there is something to build."""

import logging
from collections.abc import Sequence
from contextlib import suppress
from datetime import date

from almanac.alerts.outbox import Outbox
from almanac.book.folders import Book
from almanac.book.settings.model import Settings
from almanac.pipeline import head_start, unchanged
from almanac.pipeline.outcome import Outcome, explained, note_ending
from almanac.support.logs import logging_to
from almanac.support.progress import Progress

log = logging.getLogger(__name__)
UNCHANGED = "Nothing has changed since the last run, so nothing is built."


def run(book: Book, as_of: date, settings: Settings, names: Sequence[str], progress: Progress) -> Outcome:
    if outcome := unchanged.repeat(book, as_of, settings, names):
        progress.note(UNCHANGED)
        with suppress(OSError), logging_to(book.log(as_of)):
            log.info(UNCHANGED)
        return outcome
    before = unchanged.surroundings(book, as_of, settings)
    outcome = _execute(book, as_of, settings, names, progress, is_published=True)
    if not outcome.failure:
        unchanged.leave_receipt(book, as_of, settings, before, outcome)
    return outcome


def rebuild(book: Book, as_of: date, settings: Settings, names: Sequence[str], progress: Progress) -> Outcome:
    """Builds and reconciles the warehouse, to answer a question. Nothing is published, recorded or announced."""
    return _execute(book, as_of, settings, names, progress, is_published=False)


def _execute(
    book: Book, as_of: date, settings: Settings, names: Sequence[str], progress: Progress, *, is_published: bool
) -> Outcome:
    outcome = Outcome()
    head_start.for_building(book, as_of)
    try:
        with progress.stage("Starting Dagster and dbt"):
            from almanac.pipeline import job
            from almanac.pipeline.session import Caller

        job.execute(book, as_of, names, Caller(outcome, progress, settings, is_published))
    except Exception as fault:
        # What fails outside the assets has not been recorded or announced by them.
        with suppress(OSError), logging_to(book.log(as_of)):
            log.exception("The run stopped")
        if not outcome.failure:
            outcome.failure = explained(fault, book, as_of)
            if is_published:
                outcome.undelivered = note_ending(book, as_of, outcome) + Outbox(book).announce(as_of, outcome.failure)
    return outcome
