"""The resource that every asset of a run shares: the date's workbench, and what came of the run."""

import errno
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

import dagster as dg

from almanac.archive.store import Published
from almanac.book.attempts import Attempt, last_attempt, record
from almanac.book.folders import Book
from almanac.book.settings.model import RETURNS
from almanac.book.settings.reading import read_settings
from almanac.documents.renderer import RENDERER
from almanac.extracts.inputs import glance
from almanac.pipeline.endings import bury, conclude
from almanac.pipeline.services import BOOK_TAG
from almanac.support.errors import AlmanacError
from almanac.support.logs import logging_to
from almanac.support.progress import Progress
from almanac.warehouse.dated import DateWarehouse

log = logging.getLogger(__name__)
# Reporting dates are arbitrary, so each becomes a partition when it is first run.
DATES = dg.DynamicPartitionsDefinition(name="reporting_date")
DISK_FULL = "The disk is full. Nothing was left half-published. Free some space and run it again."
OUT_OF_MEMORY = "The run needs more memory. Raise `memory` under `resources:` in almanac.yaml."


@dataclass
class Outcome:
    progress: Progress = field(default_factory=Progress)
    published: list[Published] = field(default_factory=list)
    left_out: dict[str, str] = field(default_factory=dict)
    failure: AlmanacError | None = None
    undelivered: list[str] = field(default_factory=list)
    # A run that only answers a question leaves the date's state alone, and alerts nobody.
    is_recorded: bool = True


@dataclass(frozen=True)
class Session:
    bench: DateWarehouse
    outcome: Outcome

    @contextmanager
    def stage(self, name: str) -> Iterator[None]:
        """Shows the stage's progress, and turns whatever stops it into a message."""
        try:
            with self.outcome.progress.stage(name):
                yield
        except dg.DagsterExecutionInterruptedError:
            self.fail(AlmanacError("The run was interrupted. Nothing was left half-published."))
            raise
        except Exception as fault:
            log.exception("%s stopped", name)
            failure = self.fail(fault)
            raise dg.Failure(str(failure), allow_retries=False) from None

    def fail(self, fault: Exception) -> AlmanacError:
        failure = explained(fault, self.bench.book, self.bench.as_of)
        self.outcome.failure = self.outcome.failure or failure
        return failure


def explained(fault: Exception, book: Book, as_of: date) -> AlmanacError:
    if isinstance(fault, AlmanacError):
        return fault
    if getattr(fault, "errno", None) in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG) or any(
        words in str(fault) for words in ("No space left", "disk is full", "File too large")
    ):
        return AlmanacError(DISK_FULL)
    if "Out of Memory" in str(fault):
        return AlmanacError(OUT_OF_MEMORY)
    where = f"The details are in {book.log(as_of)}"
    # An unforeseen message may quote a row, so an alert gets only its kind.
    return AlmanacError(
        f"The run stopped: {fault}\n{where}", summary=f"The run stopped with {type(fault).__name__}. {where}"
    )


def _begin(book: Book, as_of: date, run: dg.DagsterRun, instance: dg.DagsterInstance) -> Attempt:
    bury(book, as_of, instance)
    try:
        seen = glance(book, as_of, read_settings(book))
    except (AlmanacError, OSError):
        seen = ""
    selected = run.asset_selection
    names = [key.path[-1] for key in selected if key.path[0] == "published"] if selected else list(RETURNS)
    last = last_attempt(book, as_of)
    attempt = Attempt(run.run_id, "running", seen, names, crashes_in_a_row=last.crashes_in_a_row if last else 0)
    record(book, as_of, attempt)
    return attempt


def session_resource(own_book: Book | None, outcome: Outcome | None) -> dg.ResourceDefinition:
    @dg.resource(description="The reporting date's warehouse, locked for the length of the run.")
    def session(context: dg.InitResourceContext) -> Iterator[Session]:
        assert context.run is not None
        as_of = date.fromisoformat(context.run.tags["dagster/partition"])
        book = own_book or Book(Path(context.run.tags[BOOK_TAG]))
        seen = outcome or Outcome()
        bench = DateWarehouse(book, as_of, seen.progress)
        with logging_to(book.log(as_of)), bench.held():
            if not seen.is_recorded:
                yield Session(bench, seen)
                return
            assert context.instance is not None
            RENDERER.warm()
            attempt = _begin(book, as_of, context.run, context.instance)
            try:
                yield Session(bench, seen)
            finally:
                seen.undelivered = conclude(book, as_of, attempt, seen.failure, seen.published)

    return session
