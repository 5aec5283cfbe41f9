"""Crashes, a full disk, changing files and runs side by side. Nothing is half-written, and the next run works."""

import os
import resource
import shutil
import signal
from datetime import date
from functools import partial
from importlib import import_module
from pathlib import Path
from types import SimpleNamespace

import dagster as dg
import pytest

from almanac.analysis.status import verify
from almanac.archive import store
from almanac.book.folders import Book
from almanac.pipeline import job
from almanac.pipeline.definitions import JOB, job_definitions
from almanac.pipeline.endings import bury_all
from almanac.pipeline.instance import open_instance
from almanac.pipeline.session import Caller
from forking import Command, command, forked
from harness import AS_OF, BOND, LOAN, edit, write_book
from servers import web_server


def do_before(target, action):
    module, name = target.rsplit(".", 1)
    original = getattr(import_module(module), name)

    def replacement(*arguments, **options):
        action()
        return original(*arguments, **options)

    setattr(import_module(module), name, replacement)


def die():
    os.kill(os.getpid(), signal.SIGKILL)


def die_while_publishing():
    """From the gate on, as the models are built."""
    job.assets_for = lambda *_, **__: dg.AssetSelection.assets("reconciliation", ["published", "sls"])
    do_before("almanac.archive.store.render_page", die)


def limit_files_to(size):
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


@pytest.fixture
def book(tmp_path, hook):
    return write_book(tmp_path, [LOAN, BOND], returns="sls", alerts=[{"webhook": hook.url}])


def run(book, as_of=AS_OF, **options):
    return command("run", book.root, "--as-of", as_of, **options)


def published(book):
    return [path for path in book.root.glob("returns/**/*") if path.is_file()]


def materialise(book, *key):
    """One asset alone, as from the UI. Returns why it failed."""
    caller = Caller()
    with open_instance(book) as instance:
        job_definitions(book, caller).resolve_job_def(JOB).execute_in_process(
            instance=instance, partition_key=str(AS_OF), asset_selection=[dg.AssetKey(key)], raise_on_error=False
        )
    return caller.outcome.failure and str(caller.outcome.failure)


@pytest.fixture(scope="module")
def killed(tmp_path_factory):
    """A book whose runs were killed at each step in turn, the last after it had reconciled."""
    with web_server() as hook:
        book = write_book(
            tmp_path_factory.mktemp("killed"), [LOAN, BOND], returns="sls", alerts=[{"webhook": hook.url}]
        )
        for before in [
            partial(do_before, "almanac.extracts.loading.check_rows", die),
            partial(do_before, "almanac.warehouse.dbt_worker._measured", die),
            partial(do_before, "almanac.pipeline.gate.judge", die),
            die_while_publishing,
        ]:
            run(book, before=before, status=-signal.SIGKILL)
        with open_instance(book) as instance:
            bury_all(book, instance)
            statuses = [each.status for each in instance.get_runs()]
        yield SimpleNamespace(book=book, statuses=statuses, events=hook.events())


@pytest.fixture
def reconciled(killed, tmp_path):
    return Book(shutil.copytree(killed.book.root, tmp_path / "copy"))


def test_a_kill_at_each_step(killed, reconciled):
    assert (published(killed.book), killed.events) == ([], ["crash"])
    assert killed.statuses == [dg.DagsterRunStatus.FAILURE] * 4
    run(reconciled)
    assert verify(reconciled) == (1, [])


def test_a_full_disk_under_the_warehouse(book, hook):
    limited = partial(do_before, "almanac.warehouse.dbt_worker.work", partial(limit_files_to, 20_000))
    assert "The disk is full" in run(book, before=limited, status=1)
    assert (published(book), hook.events()) == ([], ["crash"])
    assert materialise(book, "extracts", "positions") is None


def test_a_full_disk_under_the_return(reconciled, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(store, "render_page", lambda *_: Path("/dev/full").write_text("x"))
        assert "The disk is full" in materialise(reconciled, "published", "sls")
    assert published(reconciled) == []
    assert materialise(reconciled, "published", "sls") is None
    assert verify(reconciled) == (1, [])


def test_publishing_alone_demands_a_reconciliation_of_the_same_inputs(reconciled):
    positions = reconciled.extracts(AS_OF) / "positions.csv"
    edit(positions, "1200", "1300")
    assert "changed after they were read" in materialise(reconciled, "published", "sls")
    assert materialise(reconciled, "extracts", "positions") is None
    assert "have not passed reconciliation" in materialise(reconciled, "published", "sls")
    assert published(reconciled) == []


def replace_extract(book):
    edit(book.extracts(AS_OF) / "positions.csv", "2028-09-30", "2029-09-30")


def test_an_extract_replaced_while_it_is_read(book):
    replacing = partial(do_before, "almanac.extracts.loading.check_rows", partial(replace_extract, book))
    assert "changed after they were read" in run(book, before=replacing, status=1)
    assert published(book) == []


def test_an_extract_replaced_while_the_return_is_written(reconciled, monkeypatch):
    monkeypatch.setattr(store, "render_page", lambda *_: replace_extract(reconciled) or "")
    assert "changed after they were read" in materialise(reconciled, "published", "sls")
    assert published(reconciled) == []


def test_two_runs_of_one_date_and_one_of_another_together(book):
    other = date(2026, 9, 15)
    shutil.copytree(book.extracts(AS_OF), book.extracts(other))
    started = [Command("run", book.root, "--as-of", as_of) for as_of in (AS_OF, AS_OF, other)]
    ended = [each.wait() for each in started]
    assert [each.status for each in ended] == [0, 0, 0], [each.output for each in ended]
    assert sorted("Unchanged" in each.output for each in ended[:2]) == [False, True]
    assert verify(book) == (2, [])
    # From 15 September the first instalment is 20 days away, and from the 30th it is 5.
    assert "C1,term_loan,7d,0.00,100.00,100.00" in forked("diff", book.root, other, AS_OF, "--csv").stdout
