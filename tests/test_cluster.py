"""A backfill here, and on two workers with real PostgreSQL and Redis, against single runs."""

import os
import shutil
import signal
import subprocess
import tempfile
from contextlib import ExitStack, contextmanager, suppress
from datetime import date
from pathlib import Path

import pytest

from almanac.answers.standing import verify
from almanac.attempts import Attempt
from almanac.book import Book
from almanac.commands.batches import _run_on_workers
from forking import Command, command
from harness import ALMANAC, AS_OF, BOND, LOAN, almanac, edit, eventually, write_book
from servers import free_port

POSTGRES = max(Path("/usr/lib/postgresql").glob("*/bin"), default=None)
DATES = [date(2026, 9, 15), AS_OF]
BROKEN = date(2026, 8, 31)


def returns(book):
    """Every published byte but the manifest, which holds the time."""
    paths = [path for path in book.root.glob("returns/**/*.*") if path.name != "manifest.json"]
    return {path.relative_to(book.root): path.read_bytes() for path in paths}


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    """Two copies of a book. The first has had one date run alone, and the others by a backfill."""
    root = tmp_path_factory.mktemp("books")
    for as_of in [BROKEN, *DATES]:
        book = write_book(root / "here", [LOAN, BOND], as_of=as_of, returns="sls")
    edit(book.extracts(BROKEN) / "positions.csv", ",1200,", ",x,")
    copy = Book(shutil.copytree(book.root, root / "shared"))
    command("run", book.root, "--as-of", AS_OF)
    return book, copy, command("backfill", book.root, "--from", "2026-07-01", "--to", "2026-09-29", status=2)


def test_a_backfill_goes_on_past_a_date_that_fails(books):
    book, _, said = books
    assert all(
        text in said
        for text in ("2026-07-31: passed over", "Not a number", "2026-09-15: sls v1", "1 of 2 dates failed")
    )
    assert book.return_dates() == DATES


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


@pytest.fixture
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


def test_two_workers_publish_what_single_runs_do_though_one_is_killed(books, services):
    here, shared, _ = books
    backfill = Command("backfill", shared.root, "--from", DATES[0], "--to", DATES[-1], env=services)

    def once(condition):
        eventually(lambda: condition() or not backfill.process.is_alive(), seconds=120)
        assert condition(), backfill.wait().output

    once((shared.state / "dagster-cluster" / "ready").exists)
    with process([ALMANAC, "worker"], env=os.environ | services) as doomed:
        once((shared.work(DATES[0]) / "current" / "stamps.json").exists)
        with process([ALMANAC, "worker"], env=os.environ | services):
            assert shared.return_dates() == []
            os.killpg(doomed.pid, signal.SIGKILL)
            ended = backfill.wait()
    assert ended.status == 0, ended.output
    assert "2026-09-15: its run stopped, and goes to a worker again." in ended.output
    assert returns(shared) == returns(here)
    assert verify(shared) == (2, [])


def test_an_unreachable_service_is_named_without_its_password(books):
    addresses = {
        "ALMANAC_POSTGRES_URL": f"postgresql://u:s3cret@127.0.0.1:{free_port()}/x",
        "ALMANAC_REDIS_URL": "redis://127.0.0.1:1",
    }
    result = almanac("worker", env=addresses)
    assert (result.returncode, result.stderr.strip()) == (
        1,
        "PostgreSQL cannot be reached, or refused the login. Check ALMANAC_POSTGRES_URL.",
    )
