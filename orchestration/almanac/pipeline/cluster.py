"""Runs on Celery workers: the worker itself, and a backfill that hands out dates and waits for them."""

import os
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from importlib import import_module
from pathlib import Path
from typing import Any

import dagster as dg

from almanac.book.attempts import Attempt, last_attempt
from almanac.book.audit.actors import current_actor
from almanac.book.folders import Book
from almanac.gate.examiner import EXAMINER
from almanac.pipeline import dagster_internals
from almanac.pipeline.arrivals import MOST_CRASHES
from almanac.pipeline.definitions import JOB, LOG_TO_FILE, assets_for, job_definitions
from almanac.pipeline.endings import NOT_STARTED, bury_all
from almanac.pipeline.instance import STORAGE_KEY, configure, on_cluster, open_instance
from almanac.pipeline.services import ACTOR_TAG, REDIS, Storage, refuse_if_unreachable
from almanac.pipeline.session import DATES
from almanac.support.paths import plain_path
from almanac.support.progress import Progress
from almanac.warehouse import dbt_runner
from almanac.warehouse.building import DBT

POLL_SECONDS = 0.5


def work() -> None:
    from celery.signals import task_prerun
    from dagster_celery.make_app import make_app
    from dagster_celery.tasks import create_execute_job_task

    refuse_if_unreachable()
    dbt_runner.parsed_project()
    os.environ.pop("ALMANAC_BOOK", None)
    # Imported once here, and not again by each run's process.
    for module in (DBT.module, EXAMINER.module, "almanac.pipeline.served"):
        import_module(module)
    with tempfile.TemporaryDirectory(prefix="almanac-worker-") as scratch:

        def open_its_storage(kwargs: dict[str, Any], **_: Any) -> None:
            """dagster-celery looks every run up in the worker's own instance."""
            configure(Path(scratch), on_cluster(None))
            os.environ["DAGSTER_HOME"] = str(plain_path(Path(scratch)))
            sent = dagster_internals.launcher_settings(kwargs["execute_job_args_packed"])
            Storage(*sent["config_source"][STORAGE_KEY]).export()

        task_prerun.connect(open_its_storage)
        app = make_app({"broker": os.environ[REDIS], "backend": os.environ[REDIS]})
        create_execute_job_task(app)
        # One run at a time, each in a new process. A worker that held further runs would take them down with it.
        app.conf.update(worker_concurrency=1, worker_max_tasks_per_child=1, worker_disable_prefetch=True)
        options = ["--without-gossip", "--without-mingle", "--without-heartbeat", "--loglevel", "INFO"]
        app.worker_main(["--quiet", "worker", "--hostname", f"almanac-{os.getpid()}@%h", *options])


def run_on_workers(
    book: Book, wanted: Mapping[date, Sequence[str]], progress: Progress
) -> Iterator[tuple[date, Attempt]]:
    """Each date with how its run ended. A date whose worker dies goes to another."""
    definitions = job_definitions(book)
    origin = dagster_internals.job_origin("almanac.pipeline.served", "defs", JOB)
    with open_instance(book) as instance:

        def launch(as_of: date) -> str:
            selection = frozenset(assets_for(wanted[as_of]).resolve(definitions.resolve_asset_graph()))
            job = definitions.resolve_job_def(JOB).get_subset(asset_selection=selection)
            run = instance.create_run_for_job(
                job,
                run_config=LOG_TO_FILE,
                tags={**job.run_tags, "dagster/partition": str(as_of), ACTOR_TAG: current_actor().name},
                asset_selection=selection,
                job_code_origin=origin,
                status=dg.DagsterRunStatus.STARTING,
            )
            dagster_internals.launch(instance, run)
            return run.run_id

        instance.add_dynamic_partitions(str(DATES.name), [str(as_of) for as_of in wanted])
        pending = {as_of: [launch(as_of)] for as_of in wanted}
        while pending:
            time.sleep(POLL_SECONDS)
            bury_all(book, instance)
            statuses = []
            for as_of, tries in list(pending.items()):
                run = instance.get_run_by_id(tries[-1])
                if run and not run.is_finished:
                    statuses.append(run.status)
                    continue
                attempt = last_attempt(book, as_of)
                if attempt and attempt.run_id == tries[-1] and attempt.state == "running":
                    continue
                if attempt is None or attempt.run_id != tries[-1]:
                    attempt = Attempt(tries[-1], "done" if run and run.is_success else "crash", summary=NOT_STARTED)
                if attempt.state == "crash" and len(tries) < MOST_CRASHES:
                    progress.note(f"{as_of}: its run stopped, and goes to a worker again.")
                    tries.append(launch(as_of))
                else:
                    del pending[as_of]
                    yield as_of, attempt
            running = statuses.count(dg.DagsterRunStatus.STARTED)
            progress.detail(
                f"{len(wanted) - len(pending)} of {len(wanted)} done, {running} running, "
                f"{len(statuses) - running} waiting for a worker"
            )
