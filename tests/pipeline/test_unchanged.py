"""A run says at once that nothing has changed, and only then. test_commands.py does it with the real job."""

import shutil
from dataclasses import replace
from datetime import date

import pytest

from almanac.archive import manifests
from almanac.book.attempts import Attempt, last_attempt, record
from almanac.book.folders import Book
from almanac.book.settings.reading import read_settings
from almanac.extracts.inputs import glance, hash_inputs
from almanac.pipeline import runner
from almanac.pipeline.outcome import Findings, Outcome, Publication, conclude
from almanac.support import project
from almanac.support.errors import Unreconciled
from almanac.support.progress import Progress
from almanac.warehouse.dated import date_lock
from harness import AS_OF, BOND, LOAN, Built, edit, write_book

EARLIER = date(2026, 8, 31)
FINDINGS = Findings("SLS", "The ladder", ["A headline"], ["A warning"], ["A breach"], [])
POSITIONS, VERSION = f"extracts/{AS_OF}/positions.csv", f"returns/{AS_OF}/sls/v1"


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    root = tmp_path_factory.mktemp("published")
    write_book(root, [LOAN, BOND], as_of=EARLIER)
    Built(write_book(root, [LOAN, BOND])).publish("sls")
    shutil.copytree(root / f"returns/{AS_OF}", root / f"returns/{EARLIER}")
    return root


class Runs:
    """A book with a stand-in for the job, which finds the published version standing."""

    def __init__(self, book):
        self.book, self.jobs, self.failure, self.meanwhile = book, 0, None, lambda: None

    def job(self, book, as_of, settings, names, progress, is_published):
        self.jobs += 1
        outcome = Outcome(hash_inputs(book, as_of, settings).fingerprint, failure=self.failure)
        version = manifests.latest(book, as_of, "sls")
        if "sls" in names and version and not version.damage():
            outcome.published.append(Publication(version, FINDINGS, is_new=False))
        outcome.left_out = {name: "it has no plan" for name in names if name == "dynamic"}
        self.meanwhile()
        conclude(book, as_of, Attempt("a-run", "running"), outcome)
        return outcome

    def run(self, *names):
        return runner.run(self.book, AS_OF, read_settings(self.book), names or ["sls"], Progress())


@pytest.fixture
def runs(published, tmp_path, monkeypatch):
    runs = Runs(Book(shutil.copytree(published, tmp_path / "book", copy_function=shutil.copyfile)))
    monkeypatch.setattr(runner, "_execute", runs.job)
    return runs


def write(path, text="x"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)


def test_a_second_run_says_what_the_first_did_and_is_recorded(runs):
    first = runs.run("sls", "dynamic")
    (runs.book.root / POSITIONS).touch()
    write(runs.book.root / "extracts/2026-10-31/positions.csv")
    assert (runs.run("sls", "dynamic"), runs.jobs) == (first, 1)
    assert (runs.run("sls").left_out, runs.jobs) == ({}, 1)
    seen = glance(runs.book, AS_OF, read_settings(runs.book))
    assert last_attempt(runs.book, AS_OF) == Attempt("a-run", "done", seen, ["sls"])


CHANGES = {
    "an amount, in a file of the same size": lambda root: edit(root / POSITIONS, "1200", "1300"),
    "the chart": lambda root: edit(root / "chart.csv", "bond,bond", "bond,cash"),
    "a new extract": lambda root: write(root / f"extracts/{AS_OF}/positions_more.csv"),
    "a file that is not read": lambda root: write(root / f"extracts/{AS_OF}/stray.csv"),
    "a standing file": lambda root: write(root / "extracts/standing/schedules.csv"),
    "a setting": lambda root: edit(root / "almanac.yaml", "regime: nbfc", "regime: nbfc\nunit: lakh"),
    "the returns wanted": lambda root: edit(root / "almanac.yaml", "regime: nbfc", "regime: nbfc\nreturns: sls"),
    "an earlier extract": lambda root: (root / f"extracts/{EARLIER}/positions.csv").unlink(),
    "an earlier return": lambda root: write(root / f"returns/{EARLIER}/sls/v1/slots.csv"),
    "an earlier date restated": lambda root: (root / f"returns/{EARLIER}/sls/v2").mkdir(),
    "an earlier date published": lambda root: shutil.copytree(root / f"returns/{EARLIER}", root / "returns/2026-09-15"),
    "a damaged version": lambda root: write(root / VERSION / "cells.csv"),
    "a missing workbook": lambda root: (root / VERSION / "sls.xlsx").unlink(),
    "a missing version": lambda root: shutil.rmtree(root / VERSION),
    "a later version": lambda root: shutil.copytree(root / VERSION, root / f"returns/{AS_OF}/sls/v2"),
    "a missing list of warnings": lambda root: (root / f"reports/{AS_OF}/faults.csv").unlink(),
    "a damaged receipt": lambda root: edit(root / f".almanac/dates/{AS_OF}/receipt.json", "A breach", "No breach"),
    "a killed run": lambda root: record(Book(root), AS_OF, replace(last_attempt(Book(root), AS_OF), state="running")),
}


@pytest.mark.parametrize("change", CHANGES)
def test_the_job_runs_after(runs, change):
    runs.run()
    CHANGES[change](runs.book.root)
    runs.run()
    assert runs.jobs == 2


def test_the_job_runs_after_an_upgrade_or_an_amended_rule(runs, monkeypatch):
    runs.run()
    monkeypatch.setattr(project, "digest", lambda: "another release")
    runs.run()
    assert runs.jobs == 2


def test_the_job_runs_for_a_return_that_no_run_has_made(runs):
    for names in (["sls"], ["dynamic"], ["sls", "dynamic"]):
        runs.run(*names)
    assert runs.jobs == 2


def test_the_job_runs_after_a_failure_and_while_another_run_has_the_date(runs):
    runs.run()
    runs.failure = Unreconciled("It does not tie.")
    with date_lock(runs.book, AS_OF):
        runs.run()
    assert (runs.run().failure, runs.jobs) == (runs.failure, 3)


def test_a_change_during_the_run_leaves_no_receipt(runs):
    runs.meanwhile = (runs.book.returns(EARLIER) / "sls/v2").mkdir
    runs.run()
    runs.meanwhile = lambda: None
    runs.run()
    assert runs.jobs == 2


def test_an_alert_that_waits_is_tried_again_and_sent_once(runs, hook):
    edit(runs.book.settings_file, "regime: nbfc", f"regime: nbfc\nalerts:\n- webhook: {hook.url}")
    hook.status = 500
    assert (len(runs.run().undelivered), len(runs.run().undelivered)) == (1, 1)
    hook.status = 200
    assert (runs.run().undelivered, runs.run().undelivered) == ([], [])
    assert (hook.events(), runs.jobs) == (["breach"], 1)
