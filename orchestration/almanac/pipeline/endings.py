"""Runs that were killed, and so could leave neither their record nor their alerts."""

import time
from dataclasses import replace
from datetime import date

import dagster as dg
from filelock import Timeout

from almanac.book.attempts import KILLED, Attempt, last_attempt, record
from almanac.book.audit.actors import OUTSIDE, acting_as
from almanac.book.folders import Book
from almanac.pipeline.outcome import Outcome, conclude
from almanac.pipeline.services import is_cluster
from almanac.support.errors import AlmanacError
from almanac.warehouse.dated import date_lock

IN_PROGRESS = [dg.DagsterRunStatus.STARTING, dg.DagsterRunStatus.STARTED, dg.DagsterRunStatus.CANCELING]
CELERY_TASK_TAG = "dagster-celery/task_id"
# A run takes its date's lock within this long of starting.
STARTING_SECONDS = 300
NOT_STARTED = "A worker could not start the run. See its output: it must reach the book's folder and its database."


def bury(book: Book, as_of: date, instance: dg.DagsterInstance, cause: str = KILLED) -> None:
    """The caller holds the date's lock, so a run that says it is running is dead."""
    attempt = last_attempt(book, as_of)
    if attempt and attempt.state == "running":
        run = instance.get_run_by_id(attempt.run_id)
        if run and not run.is_finished:
            instance.report_run_failed(run, cause)
        # Whoever finds it dead did not end it.
        with acting_as("unknown", OUTSIDE):
            conclude(book, as_of, attempt, Outcome(failure=AlmanacError(cause)))


def _state_in_redis(run: dg.DagsterRun, instance: dg.DagsterInstance) -> str | None:
    """For a run that has not started: UNKNOWN while it waits for a worker, and FAILED if one could not start it."""
    if is_cluster() and run.status == dg.DagsterRunStatus.STARTING and CELERY_TASK_TAG in run.tags:
        return str(instance.run_launcher.check_run_worker_health(run).status.value)
    return None


def bury_all(book: Book, instance: dg.DagsterInstance) -> None:
    """Dagster would count a dead run as in progress for ever, and start no other."""
    for each in instance.get_run_records(dg.RunsFilter(statuses=IN_PROGRESS)):
        run, in_redis = each.dagster_run, _state_in_redis(each.dagster_run, instance)
        if "dagster/partition" not in run.tags or in_redis == "UNKNOWN":
            continue
        as_of = date.fromisoformat(run.tags["dagster/partition"])
        try:
            with date_lock(book, as_of).acquire(timeout=0):
                attempt = last_attempt(book, as_of) or Attempt("", "done")
                if attempt.run_id != run.run_id or attempt.state != "running":
                    if in_redis != "FAILED" and time.time() - each.update_timestamp.timestamp() < STARTING_SECONDS:
                        continue
                    record(book, as_of, replace(attempt, run_id=run.run_id, state="running"))
                bury(book, as_of, instance, NOT_STARTED if in_redis == "FAILED" else KILLED)
        except Timeout:
            continue
