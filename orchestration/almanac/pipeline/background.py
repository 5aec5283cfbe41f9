"""A check or a run that nobody waits for, in a process forked from one that has imported every library.

Its progress is a file, so any process can show it. It ends with the process that started it.
"""

import json
import logging
import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, field, replace
from datetime import date
from multiprocessing import forkserver
from pathlib import Path

from filelock import BaseFileLock, FileLock, Timeout

from almanac.book import audit
from almanac.book.attempts import KILLED, event_of, last_attempt
from almanac.book.folders import Book
from almanac.book.settings.model import Settings
from almanac.book.settings.reading import read_settings
from almanac.extracts.inputs import glance
from almanac.pipeline import runner
from almanac.pipeline.check import check_date
from almanac.pipeline.outcome import explained
from almanac.support.errors import AlmanacError
from almanac.support.files import replace_text
from almanac.support.logs import logging_to
from almanac.support.progress import Progress
from almanac.support.words import counted
from almanac.warehouse.building import DBT
from almanac.warehouse.dated import date_lock

log = logging.getLogger(__name__)
CONTEXT = multiprocessing.get_context("forkserver")
# A run that finds Great Expectations and dbt imported starts no process for them.
PRELOADED = [
    __name__,
    "almanac.pipeline.job",
    "almanac.gate.validation",
    "almanac.warehouse.dbt_worker",
    "almanac.documents.chart_layout",
    "dbt.cli.main",
    "dbt.task.build",
    "dbt.adapters.duckdb",
    "scipy.optimize",
]
SECONDS_BETWEEN_DETAILS = 0.3


@dataclass
class Stage:
    name: str
    detail: str = ""
    # None until it ends.
    seconds: float | None = None


@dataclass
class Task:
    # check or run
    kind: str
    # Blank for a run that was started from a terminal or by Dagster.
    user: str
    # Of the inputs, as it started.
    glance: str
    started: float
    # running, done, refused, unreconciled or crash
    state: str = "running"
    message: str = ""
    stages: list[Stage] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    rows_by_file: dict[str, int] = field(default_factory=dict)
    left_out: dict[str, str] = field(default_factory=dict)


def preload() -> None:
    """Starts the imports, and returns at once."""
    CONTEXT.set_forkserver_preload(PRELOADED)
    forkserver.ensure_running()


def start(book: Book, as_of: date, kind: str, user: str) -> bool:
    """False if the date is already being checked or run."""
    task, lock = Task(kind, user, glance(book, as_of, read_settings(book)), time.time()), _lock(book, as_of)
    if (latest := latest_task(book, as_of)) and latest.state == "running":
        return False
    try:
        # The last task may still be leaving.
        lock.acquire(timeout=3)
    except Timeout:
        return False
    try:
        _save(book, as_of, task)
        threading.Thread(target=_watch, args=(book, as_of, task, lock), daemon=True).start()
    except BaseException:
        lock.release()
        raise
    return True


def latest_task(book: Book, as_of: date) -> Task | None:
    """The date's latest check or run, wherever it was started."""
    task, attempt = _read(book, as_of), last_attempt(book, as_of)
    if task and task.state == "running":
        if _is_held(_lock(book, as_of)):
            return task
        # It may have ended since it was read.
        task = _read(book, as_of)
        if task and task.state == "running" and _is_later(book, as_of):
            return replace(task, state="crash", message=KILLED)
    if task and _is_later(book, as_of):
        return task
    if attempt is None:
        return None
    other = Task("run", "", attempt.glance, _attempted(book, as_of), attempt.state, attempt.summary)
    if other.state == "running" and not _is_held(date_lock(book, as_of)):
        is_still = last_attempt(book, as_of) == attempt
        return replace(other, state="crash", message=KILLED) if is_still else latest_task(book, as_of)
    return other


def _is_later(book: Book, as_of: date) -> bool:
    with suppress(OSError):
        return _path(book, as_of).stat().st_mtime >= _attempted(book, as_of)
    return False


def _attempted(book: Book, as_of: date) -> float:
    with suppress(OSError):
        return (book.work(as_of) / "attempt.json").stat().st_mtime
    return 0


def _path(book: Book, as_of: date) -> Path:
    return book.work(as_of) / "task.json"


def _lock(book: Book, as_of: date) -> BaseFileLock:
    book.work(as_of).mkdir(parents=True, exist_ok=True)
    return FileLock(book.work(as_of) / "task.lock", thread_local=False)


def _is_held(lock: BaseFileLock) -> bool:
    with suppress(Timeout), lock.acquire(timeout=0.05, poll_interval=0.01):
        return False
    return True


def _read(book: Book, as_of: date) -> Task | None:
    with suppress(OSError, ValueError, TypeError):
        task = Task(**(saved := json.loads(_path(book, as_of).read_text(encoding="utf-8"))))
        return replace(task, stages=[Stage(**each) for each in saved.get("stages", [])])
    return None


def _save(book: Book, as_of: date, task: Task) -> None:
    replace_text(_path(book, as_of), json.dumps(asdict(task)))


def _watch(book: Book, as_of: date, task: Task, lock: BaseFileLock) -> None:
    """Holds the lock while the process lives, which is how a task is known to be alive."""
    try:
        preload()
        process = CONTEXT.Process(target=_work, args=(book, as_of, task), daemon=True)
        process.start()
        process.join()
    except (OSError, EOFError) as fault:
        _save(book, as_of, replace(task, state="crash", message=f"The {task.kind} could not be started: {fault}"))
    finally:
        lock.release()


class _Watched(Progress):
    def __init__(self, book: Book, as_of: date, task: Task) -> None:
        self.book, self.as_of, self.task = book, as_of, task
        self._saved, self._saving = 0.0, threading.Lock()

    @contextmanager
    def stage(self, name: str) -> Iterator[None]:
        started, stage = time.monotonic(), Stage(name)
        self.task.stages.append(stage)
        self.save()
        try:
            yield
        finally:
            stage.seconds = time.monotonic() - started
            self.save()

    def detail(self, text: str) -> None:
        for stage in self.task.stages[-1:]:
            stage.detail = text
        if time.monotonic() - self._saved > SECONDS_BETWEEN_DETAILS:
            self.save()

    def note(self, text: str) -> None:
        self.task.notes.append(text)
        self.save()

    def save(self) -> None:
        # A full disk is the run's to report.
        with self._saving, suppress(OSError):
            self._saved = time.monotonic()
            _save(self.book, self.as_of, self.task)


def _work(book: Book, as_of: date, task: Task) -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    # A preloaded library has already sent its notices to the desk's terminal.
    logging.basicConfig(handlers=[logging.NullHandler()], force=True)
    DBT.is_threaded = True
    progress = _Watched(book, as_of, task)
    try:
        with audit.acting_as(task.user):
            task.state = (_run if task.kind == "run" else _check)(book, as_of, read_settings(book), progress)
    except Exception as fault:
        if not isinstance(fault, AlmanacError):
            with suppress(OSError), logging_to(book.log(as_of)):
                log.exception("The %s stopped", task.kind)
        failure = explained(fault, book, as_of)
        task.state, task.message = event_of(failure), str(failure)
    progress.save()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os.kill(os.getpid(), signal.SIGKILL)


def _check(book: Book, as_of: date, settings: Settings, progress: _Watched) -> str:
    with progress.stage("Reading the files and tying them to the ledger"):
        loaded, failed = check_date(book, as_of, settings)
        progress.detail(counted(sum(loaded.rows_by_file.values()), "row"))
    progress.task.rows_by_file, progress.task.warnings = loaded.rows_by_file, loaded.warnings
    return "unreconciled" if failed else "done"


def _run(book: Book, as_of: date, settings: Settings, progress: _Watched) -> str:
    outcome, task = runner.run(book, as_of, settings, settings.wanted_returns, progress), progress.task
    task.warnings = list(dict.fromkeys(text for each in outcome.published for text in each.findings.warnings))
    task.left_out, task.notes = outcome.left_out, task.notes + outcome.undelivered
    if outcome.failure:
        raise outcome.failure
    if not outcome.published:
        task.message = "Nothing was published."
    return "done" if outcome.published else "refused"
