"""The resource that every asset of a run shares: the date's warehouse, and what came of the run."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

import dagster as dg

from almanac.book.attempts import Attempt, last_attempt, record
from almanac.book.audit.actors import DAGSTER, Actor, acting_as, current_actor
from almanac.book.folders import Book
from almanac.book.settings.model import RETURNS, Settings
from almanac.extracts.inputs import glance
from almanac.gate.suites import CORE_GATE
from almanac.pipeline import head_start
from almanac.pipeline.endings import bury
from almanac.pipeline.outcome import Outcome, conclude, explained
from almanac.pipeline.services import ACTOR_TAG, BOOK_TAG
from almanac.support.errors import AlmanacError
from almanac.support.logs import logging_to
from almanac.support.progress import Progress
from almanac.warehouse.dated import DateWarehouse

log = logging.getLogger(__name__)
# Reporting dates are arbitrary, so each becomes a partition when it is first run.
DATES = dg.DynamicPartitionsDefinition(name="reporting_date")
GATE = dg.AssetKey(CORE_GATE)


@dataclass(frozen=True)
class Caller:
    """What a command gives the job that it runs in its own process. A run that Dagster starts has the defaults."""

    outcome: Outcome = field(default_factory=Outcome)
    progress: Progress = field(default_factory=Progress)
    settings: Settings | None = None
    # A run that only answers a question leaves the date's state alone, and alerts nobody.
    is_recorded: bool = True


@dataclass(frozen=True)
class Session:
    warehouse: DateWarehouse
    outcome: Outcome
    progress: Progress
    # Whether the gate is among the run's assets.
    reconciles: bool

    @contextmanager
    def stage(self, name: str) -> Iterator[None]:
        """Shows the stage's progress, and turns whatever stops it into a message."""
        try:
            with self.progress.stage(name):
                yield
        except dg.DagsterExecutionInterruptedError:
            self.fail(AlmanacError("The run was interrupted. Nothing was left half-published."))
            raise
        except Exception as fault:
            log.exception("%s stopped", name)
            failure = self.fail(fault)
            raise dg.Failure(str(failure), allow_retries=False) from None

    def fail(self, fault: Exception) -> AlmanacError:
        failure = explained(fault, self.warehouse.book, self.warehouse.as_of)
        self.outcome.failure = self.outcome.failure or failure
        return failure


def _starter(run: dg.DagsterRun) -> Actor:
    """Dagster's UI has no login, and anyone there can set a tag, so the trail says that the word is Dagster's."""
    for kind in ("schedule", "sensor"):
        if name := run.tags.get(f"dagster/{kind}_name"):
            return Actor(f"{kind} {name}", DAGSTER)
    return Actor(run.tags.get(ACTOR_TAG, "unknown"), DAGSTER)


def _begin(warehouse: DateWarehouse, run: dg.DagsterRun, instance: dg.DagsterInstance) -> Attempt:
    book, as_of = warehouse.book, warehouse.as_of
    bury(book, as_of, instance)
    try:
        seen = glance(book, as_of, warehouse.settings)
    except (AlmanacError, OSError):
        seen = ""
    selected = run.asset_selection
    names = [key.path[-1] for key in selected if key.path[0] == "published"] if selected else list(RETURNS)
    last = last_attempt(book, as_of)
    attempt = Attempt(run.run_id, "running", seen, names, crashes_in_a_row=last.crashes_in_a_row if last else 0)
    record(book, as_of, attempt)
    return attempt


def session_resource(own_book: Book | None, own_caller: Caller | None) -> dg.ResourceDefinition:
    @dg.resource(description="The reporting date's warehouse, locked for the length of the run.")
    def session(context: dg.InitResourceContext) -> Iterator[Session]:
        assert context.run is not None and context.instance is not None
        as_of = date.fromisoformat(context.run.tags["dagster/partition"])
        book, caller = own_book or Book(Path(context.run.tags[BOOK_TAG])), own_caller or Caller()
        warehouse = DateWarehouse(book, as_of, caller.progress, caller.settings)
        shared = Session(warehouse, caller.outcome, caller.progress, GATE in (context.run.asset_selection or {GATE}))
        if shared.reconciles:
            head_start.for_building(book, as_of)
        actor = current_actor() if own_caller else _starter(context.run)
        with logging_to(book.log(as_of)), warehouse.held(), acting_as(*actor):
            if not caller.is_recorded:
                yield shared
                return
            attempt = _begin(warehouse, context.run, context.instance)
            try:
                yield shared
            finally:
                conclude(book, as_of, attempt, caller.outcome)

    return session
