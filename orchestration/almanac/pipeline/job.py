"""The job, run in this process and recorded in the book's Dagster instance."""

import logging
import warnings
from collections.abc import Sequence
from datetime import date

from almanac.book.folders import Book
from almanac.pipeline.definitions import JOB, LOG_TO_FILE, assets_for, job_definitions
from almanac.pipeline.instance import open_instance
from almanac.pipeline.session import DATES, Caller
from almanac.support.logs import logging_to

log = logging.getLogger(__name__)


def execute(book: Book, as_of: date, names: Sequence[str], caller: Caller) -> None:
    with logging_to(book.log(as_of)), warnings.catch_warnings():
        warnings.showwarning = lambda message, *_, **__: log.warning("%s", message)
        definitions = job_definitions(book, caller)
        job = definitions.resolve_job_def(JOB)
        selection = assets_for(names, is_published=caller.is_recorded).resolve(definitions.resolve_asset_graph())
        with open_instance(book) as instance:
            instance.add_dynamic_partitions(str(DATES.name), [str(as_of)])
            result = job.execute_in_process(
                LOG_TO_FILE,
                instance=instance,
                partition_key=str(as_of),
                asset_selection=list(selection),
                raise_on_error=False,
            )
    if not result.success and not caller.outcome.failure:
        events = [each.event_specific_data for each in result.all_events if each.is_failure]
        raise RuntimeError("; ".join(str(getattr(each, "error", "")) for each in events))
