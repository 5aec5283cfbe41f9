"""Running the job from the command line."""

import logging
import warnings
from collections.abc import Sequence
from contextlib import suppress
from datetime import date

from almanac.alerts.outbox import Outbox
from almanac.book.folders import Book
from almanac.pipeline.definitions import JOB, LOG_TO_FILE, assets_for, build_definitions
from almanac.pipeline.instance import open_instance
from almanac.pipeline.session import DATES, Outcome, explained
from almanac.support.logs import logging_to
from almanac.support.progress import Progress

log = logging.getLogger(__name__)


def run(book: Book, as_of: date, names: Sequence[str], progress: Progress, *, is_published: bool = True) -> Outcome:
    outcome = Outcome(progress, is_recorded=is_published)
    try:
        with logging_to(book.log(as_of)), warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: log.warning("%s", message)
            definitions = build_definitions(book, outcome)
            job = definitions.resolve_job_def(JOB)
            selection = assets_for(names, is_published=is_published).resolve(definitions.resolve_asset_graph())
            with open_instance(book) as instance:
                instance.add_dynamic_partitions(str(DATES.name), [str(as_of)])
                result = job.execute_in_process(
                    LOG_TO_FILE,
                    instance=instance,
                    partition_key=str(as_of),
                    asset_selection=list(selection),
                    raise_on_error=False,
                )
        if not result.success and not outcome.failure:
            events = [each.event_specific_data for each in result.all_events if each.is_failure]
            raise RuntimeError("; ".join(str(getattr(each, "error", "")) for each in events))
    except Exception as fault:
        # What fails outside the assets has not been recorded or announced by them.
        with suppress(OSError), logging_to(book.log(as_of)):
            log.exception("The run stopped")
        if not outcome.failure:
            outcome.failure = explained(fault, book, as_of)
            outcome.undelivered = Outbox(book).announce(as_of, outcome.failure) if is_published else []
    return outcome
