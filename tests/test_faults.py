"""Crashes, a full disk, changing files and runs side by side. Nothing is half-written, and the next run works."""

import os
import resource
import shutil
import signal
from datetime import date
from functools import partial
from importlib import import_module
from pathlib import Path

import dagster as dg
import pytest

from almanac.answers.standing import verify
from almanac.pipeline.aftermath import bury_all
from almanac.pipeline.definitions import JOB, build_definitions
from almanac.pipeline.instance import open_instance
from almanac.pipeline.session import Outcome
from forking import Command, command
from harness import AS_OF, BOND, LOAN, almanac, edit, write_book


def do_before(target, action):
    module, name = target.rsplit(".", 1)
    original = getattr(import_module(module), name)

    def replacement(*arguments, **options):
        action()
        return original(*arguments, **options)

    setattr(import_module(module), name, replacement)


def die():
    os.kill(os.getpid(), signal.SIGKILL)


def die_amid_dbt():
    from almanac.progress import TerminalProgress

    TerminalProgress.detail = lambda self, text: die() if text.startswith("stg_positions") else None


def write_to_a_full_disk():
    Path("/dev/full").write_text("x")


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


def test_a_kill_at_each_step(book, hook):
    for before in [
        partial(do_before, "almanac.extracts.loading.check_rows", die),
        die_amid_dbt,
        partial(do_before, "almanac.pipeline.gate.judge", die),
        partial(do_before, "almanac.publishing.store.render_page", die),
    ]:
        run(book, before=before, status=-signal.SIGKILL)
        assert published(book) == []
    with open_instance(book) as instance:
        bury_all(book, instance)
        assert [each.status for each in instance.get_runs()] == [dg.DagsterRunStatus.FAILURE] * 4
    assert hook.events() == ["crash"]
    run(book)
    assert verify(book) == (1, [])


def test_a_full_disk_under_the_warehouse_and_under_the_return(book, hook):
    assert "The disk is full" in run(
        book, before=partial(do_before, "almanac.transform.build", partial(limit_files_to, 20_000)), status=1
    )
    assert "The disk is full" in run(
        book, before=partial(do_before, "almanac.publishing.store.render_page", write_to_a_full_disk), status=1
    )
    assert (published(book), hook.events()) == ([], ["crash"])

    # The last run passed reconciliation, so the publishing asset may run alone, but only on those very inputs.
    def materialise(key):
        outcome = Outcome()
        with open_instance(book) as instance:
            job = build_definitions(book, outcome).resolve_job_def(JOB)
            job.execute_in_process(
                instance=instance, partition_key=str(AS_OF), asset_selection=[dg.AssetKey(key)], raise_on_error=False
            )
        return str(outcome.failure)

    positions = book.extracts(AS_OF) / "positions.csv"
    edit(positions, "1200", "1300")
    assert "changed after they were read" in materialise(["published", "sls"])
    edit(positions, "1300", "1200")
    assert materialise(["published", "sls"]) == "None"
    assert materialise(["extracts", "positions"]) == "None"
    assert "have not passed reconciliation" in materialise(["published", "sls"])
    assert verify(book) == (1, [])


@pytest.mark.parametrize("step", ["almanac.extracts.loading.check_rows", "almanac.publishing.store.render_page"])
def test_an_extract_replaced_during_a_run(book, step):
    replace = partial(edit, book.extracts(AS_OF) / "positions.csv", "2028-09-30", "2029-09-30")
    assert "changed after they were read" in run(book, before=partial(do_before, step, replace), status=1)
    assert published(book) == []


def test_two_runs_of_one_date_and_one_of_another_together(book):
    other = date(2026, 9, 15)
    shutil.copytree(book.extracts(AS_OF), book.extracts(other))
    started = [Command("run", book.root, "--as-of", as_of) for as_of in (AS_OF, AS_OF, other)]
    ended = [each.wait() for each in started]
    assert [each.status for each in ended] == [0, 0, 0], [each.output for each in ended]
    assert sorted("Unchanged" in each.output for each in ended[:2]) == [False, True]
    assert verify(book) == (2, [])
    # From 15 September the first instalment is 20 days away, and from the 30th it is 5.
    assert "C1,term_loan,7d,0.00,100.00,100.00" in almanac("diff", book.root, other, AS_OF, "--csv").stdout
