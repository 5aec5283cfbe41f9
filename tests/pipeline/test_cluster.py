"""A backfill here, and on two workers with real PostgreSQL and Redis, for two books."""

import os
import shutil
import signal
import subprocess
import tempfile
from contextlib import ExitStack, closing, contextmanager, suppress
from datetime import date
from pathlib import Path
from types import SimpleNamespace

import psycopg2
import pytest

from almanac.analysis.status import verify
from almanac.archive import manifests
from almanac.book.attempts import Attempt
from almanac.book.folders import Book
from almanac.cli.backfill import _run_on_workers
from almanac.pipeline import cluster, instance
from almanac.pipeline.endings import NOT_STARTED
from almanac.pipeline.instance import open_instance
from almanac.pipeline.services import POSTGRES as POSTGRES_URL
from almanac.pipeline.services import STORAGE_URL, storage_of
from almanac.support.progress import Progress
from forking import Command, command
from harness import AS_OF, BOND, LOAN, edit, eventually, write_book
from servers import free_port

POSTGRES = max(Path("/usr/lib/postgresql").glob("*/bin"), default=None)
DATES = [date(2026, 9, 15), AS_OF]
BROKEN = date(2026, 8, 31)
PAPER = {"head": "commercial_paper", "principal": 200, "maturity_date": "2026-10-10"}


def returns(book):
    """Every published byte but the manifest, which holds the time."""
    paths = [path for path in book.root.glob("returns/**/*.*") if path.name != "manifest.json"]
    return {path.relative_to(book.root): path.read_bytes() for path in paths}


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    """Two copies of a book, of which the first has been backfilled here."""
    root = tmp_path_factory.mktemp("books")
    for as_of in (BROKEN, DATES[0]):
        book = write_book(root / "here", [LOAN, BOND], as_of=as_of, returns="sls")
    edit(book.extracts(BROKEN) / "positions.csv", ",1200,", ",x,")
    copy = Book(shutil.copytree(book.root, root / "shared [1]"))
    return book, copy, command("backfill", book.root, "--from", "2026-07-01", "--to", "2026-09-29", status=2)


def test_a_backfill_goes_on_past_a_date_that_fails(books):
    book, _, said = books
    assert all(
        text in said
        for text in ("2026-07-31: passed over", "Not a number", "2026-09-15: sls v1", "1 of 2 dates failed")
    )
    assert book.return_dates() == DATES[:1]


def test_workers_get_all_dates_at_once_and_then_in_order_what_draws_on_earlier_dates(monkeypatch):
    handed_out = []

    def run_on_workers(_book, wanted, _progress):
        handed_out.append(wanted)
        return [(as_of, Attempt("", "refused" if as_of == BROKEN else "done")) for as_of in reversed(wanted)]

    monkeypatch.setattr("almanac.pipeline.cluster.run_on_workers", run_on_workers)
    ended = list(_run_on_workers(None, {as_of: ["sls", "lcr"] for as_of in [BROKEN, *DATES]}, None))
    assert [as_of for as_of, _ in ended] == [BROKEN, *DATES]
    assert handed_out == [{as_of: ["sls"] for as_of in [BROKEN, *DATES]}, *({as_of: ["lcr"]} for as_of in DATES)]


@contextmanager
def process(arguments, **options):
    started = subprocess.Popen(list(map(str, arguments)), start_new_session=True, stdout=subprocess.DEVNULL, **options)
    try:
        yield started
    finally:
        with suppress(ProcessLookupError):
            os.killpg(started.pid, signal.SIGKILL)
        started.wait()


@pytest.fixture(scope="module")
def services():
    if not (POSTGRES and shutil.which("redis-server")):
        pytest.skip("PostgreSQL or Redis is not installed")
    postgres, redis = free_port(), free_port()
    with tempfile.TemporaryDirectory() as folder, ExitStack() as stack:
        # PostgreSQL will not run as root.
        owner = {"user": "postgres", "cwd": folder} if os.geteuid() == 0 else {}
        if owner:
            shutil.chown(folder, "postgres")
        options = {"check": True, "capture_output": True} | owner
        subprocess.run(
            [POSTGRES / "initdb", "-U", "almanac", "-A", "trust", "-E", "UTF8", "--no-sync", f"{folder}/data"],
            **options,
        )
        control = [POSTGRES / "pg_ctl", "-D", f"{folder}/data", "-l", f"{folder}/log", "-w"]
        subprocess.run([*control, "-o", f"-h 127.0.0.1 -p {postgres} -k {folder} -F", "start"], **options)
        stack.callback(subprocess.run, [*control, "-m", "immediate", "stop"], **options)
        stack.enter_context(process(["redis-server", "--bind", "127.0.0.1", "--port", redis, "--save", ""], cwd=folder))
        eventually(lambda: subprocess.run(["redis-cli", "-p", str(redis), "ping"], capture_output=True).returncode == 0)
        yield {
            "ALMANAC_POSTGRES_URL": f"postgresql://almanac@127.0.0.1:{postgres}/postgres",
            "ALMANAC_REDIS_URL": f"redis://127.0.0.1:{redis}/0",
        }


@contextmanager
def worker(services):
    started = Command("worker", before=os.setsid, env=services)
    try:
        yield started.process
    finally:
        with suppress(ProcessLookupError):
            os.killpg(started.process.pid, signal.SIGKILL)
        started.process.kill()
        started.process.join()
        started.output.close()


def in_database(services, name):
    with closing(psycopg2.connect(services[POSTGRES_URL])) as connection:
        connection.autocommit = True
        connection.cursor().execute(f"create database {name}")
    return services | {POSTGRES_URL: services[POSTGRES_URL].removesuffix("postgres") + name}


@pytest.fixture(scope="module")
def worked(books, services, tmp_path_factory):
    """Two books on two workers, one of which is killed. The second has its own database, and looks back."""
    first, root = books[1], tmp_path_factory.mktemp("second")
    for as_of, cash in zip(DATES, (100, 300), strict=True):
        second = write_book(root, [PAPER], {"cash": cash}, as_of=as_of, returns="lcr")
    backfills = [Command("backfill", first.root, "--from", DATES[0], "--to", DATES[0], env=services)]
    with worker(services) as doomed, ExitStack() as stack:
        stamps = first.work(DATES[0]) / "current" / "stamps.json"
        eventually(lambda: stamps.exists() or not backfills[0].process.is_alive())
        os.killpg(doomed.pid, signal.SIGKILL)
        assert first.return_dates() == []
        own = in_database(services, "second")
        backfills.append(Command("backfill", second.root, "--from", DATES[0], "--to", DATES[1], env=own))
        for _ in range(2):
            stack.enter_context(worker(services))
        ended = [each.wait() for each in backfills]
        assert [each.status for each in ended] == [0, 0], [each.output for each in ended]
        yield SimpleNamespace(first=first, second=second, said=ended[0].output)


def test_workers_publish_what_a_run_here_does_though_one_is_killed(books, worked):
    assert "2026-09-15: its run stopped, and goes to a worker again." in worked.said
    assert returns(worked.first) == returns(books[0])
    assert verify(worked.first) == (1, [])


def test_a_book_in_another_database_is_published_date_by_date(worked):
    earlier, later = (manifests.latest(worked.second, as_of, "lcr") for as_of in DATES)
    assert verify(worked.second) == (2, [])
    assert (
        later.manifest["earlier_returns"]["returns/2026-09-15/lcr/v1/cells.csv"]
        == earlier.manifest["outputs"]["cells.csv"]
    )


@pytest.fixture
def on_cluster(services, monkeypatch):
    for name, value in (services | {STORAGE_URL: ""}).items():
        monkeypatch.setenv(name, value)


def test_books_in_one_database_keep_apart_and_a_run_that_no_worker_can_start_ends(worked, on_cluster, monkeypatch):
    with open_instance(worked.first) as first, open_instance(worked.second) as second:
        assert (first.get_runs_count(), first.get_dynamic_partitions("reporting_date")) == (2, ["2026-09-15"])
        assert (second.get_runs_count(), second.get_dynamic_partitions("reporting_date")) == (0, [])
    settings = instance.on_cluster
    monkeypatch.setattr(instance, "on_cluster", lambda _: settings(storage_of(worked.first)))
    monkeypatch.setattr(cluster, "MOST_CRASHES", 1)
    # The worker is sent to look for the run among another book's.
    ((_, attempt),) = cluster.run_on_workers(worked.second, {AS_OF: ["sls"]}, Progress())
    assert (attempt.state, attempt.summary) == ("crash", NOT_STARTED)


def test_a_database_that_holds_one_books_runs_in_its_default_schema_keeps_them(
    books, services, on_cluster, monkeypatch
):
    address = in_database(services, "kept")[POSTGRES_URL]
    monkeypatch.setenv(POSTGRES_URL, address)
    with closing(psycopg2.connect(address)) as connection, connection, connection.cursor() as cursor:
        cursor.execute("create table run_tags as select 'almanac/book' as key, %s as value", [str(books[0].root)])
    assert storage_of(books[0]) == ("kept", "public")
    assert storage_of(books[1]).schema != "public"


def test_an_unreachable_service_is_named_without_its_password():
    addresses = {
        "ALMANAC_POSTGRES_URL": f"postgresql://u:s3cret@127.0.0.1:{free_port()}/x",
        "ALMANAC_REDIS_URL": f"redis://127.0.0.1:{free_port()}",
    }
    said = command("worker", env=addresses, status=1)
    assert said.strip() == "PostgreSQL cannot be reached, or refused the login. Check ALMANAC_POSTGRES_URL."
