"""The commands as a user runs them, through Dagster, dbt and Great Expectations."""

import csv
import json
import shutil
import subprocess
import sys

import dagster as dg
import pytest

from almanac.book.attempts import last_attempt
from almanac.book.folders import Book
from almanac.gate.suites import CORE_GATE, suites
from almanac.pipeline.instance import open_instance
from almanac.pipeline.metadata import COLUMNS, ROW_COUNT
from forking import command, forked
from harness import AS_OF, BOND, LOAN, almanac, edit, write_book
from servers import web_server

RUN = ("--as-of", AS_OF)
PAPER = {"id": "CP1", "head": "commercial_paper", "principal": 500, "maturity_date": "2026-10-10"}


def without_the_libraries(*arguments):
    """What a command prints, in a new process that must import neither Dagster, dbt nor Great Expectations."""
    result = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "almanac", *map(str, arguments)], capture_output=True, text=True
    )
    imported = {line.split("|")[-1].strip().split(".")[0] for line in result.stderr.splitlines()}
    assert (result.returncode, "almanac" in imported) == (0, True)
    assert not imported & {"dagster", "dagster_dbt", "dbt", "great_expectations"}
    return result.stdout


def test_help_and_check_import_neither_dagster_dbt_nor_great_expectations(tmp_path):
    write_book(tmp_path, [LOAN])
    assert "Exit status" in without_the_libraries("--help")
    assert "The files can be used" in without_the_libraries("check", tmp_path, *RUN)


def test_init_starts_a_book_whose_blank_extracts_do_not_pass(tmp_path):
    assert forked("init", tmp_path / "new", "--regime", "aifi", "--as-of", AS_OF).returncode == 0
    result = forked("check", tmp_path / "new", *RUN)
    assert (result.returncode, "1 fault" in result.stderr, "The trial balance has no rows" in result.stderr) == (
        2,
        True,
        True,
    )
    assert forked("init", tmp_path / "new", "--regime", "nbfc").returncode == 1
    assert "regime: aifi" in (tmp_path / "new" / "almanac.yaml").read_text()


def test_a_date_without_extracts_names_those_that_have_them(tmp_path):
    write_book(tmp_path, [LOAN])
    result = forked("check", tmp_path, "--as-of", "2026-10-31")
    assert (result.returncode, "Dates in this book: 2026-09-30" in result.stderr) == (2, True)


@pytest.fixture(scope="module")
def history(tmp_path_factory):
    """A book that is refused, mended and corrected. The path has the characters that trouble SQL and dbt."""
    with web_server() as hook:
        root = tmp_path_factory.mktemp("runs") / "Q3 [it's] {{ 1 }} * #%41"
        contracts = [LOAN | {"id": "007", "counterparty": "A Borrower"}, BOND, PAPER]
        book = write_book(
            root,
            contracts,
            {"cash": 50, "fixed_asset": 400},
            unit="rupee",
            returns=["sls", "irs"],
            alerts=[{"webhook": hook.url}],
        )
        positions, said = book.extracts(AS_OF) / "positions.csv", {}
        edit(positions, "1200", "1100")
        # In a new process, where dbt and Great Expectations each have their own.
        refused = almanac("run", root, *RUN)
        assert (refused.returncode, "Traceback" in refused.stderr) == (3, False), refused.stderr
        said["unreconciled"], said["state"] = refused.stderr, last_attempt(book, AS_OF).state
        said["left"] = sorted(
            path.relative_to(root).as_posix()
            for folder in ("returns", "reports")
            for path in root.glob(f"{folder}/**/*.*")
        )
        edit(positions, "1100", "1200")
        said["first"] = command("run", root, *RUN)
        said["again"] = without_the_libraries("run", root, *RUN)
        edit(book.settings_file, "regime: nbfc", "# A comment changes nothing.\nregime: nbfc")
        edit(positions, "2026-10-10", "2026-10-20")
        hook.status = 500
        said["corrected"] = command("run", root, *RUN, "--only", "sls")
        return book, said, hook


def test_a_failed_reconciliation_names_the_account_and_publishes_nothing(history):
    _, said, _ = history
    assert "term_loan  Term_Loan  1,200.00   1,100.00      100.00" in said["unreconciled"]
    # The bond has no rate, and faults.csv lists that doubt.
    reports = ["faults.csv", "reconciliation.html", "reconciliation.json"]
    assert said["left"] == [f"reports/2026-09-30/{name}" for name in reports]


def test_a_run_shows_progress_the_ladder_breaches_and_files_and_logs_elsewhere(history):
    book, said, _ = history
    for text in (
        f"Reconciling: {sum(suite.gate == CORE_GATE for suite in suites())} checks passed",
        "14d ",
        "-350.00",
        "BREACH",
        "-70.00%",
        "sls/v1/sls.xlsx",
        "irs/v1/irs.xlsx",
    ):
        assert text in said["first"]
    log = book.log(AS_OF).read_text()
    assert all(text in log and text not in said["first"] for text in ("RUN_SUCCESS", "created sql table model"))
    assert not (book.reports(AS_OF) / "reconciliation.html").exists()


def test_a_book_that_does_not_tie_is_not_projected_and_dagster_shows_the_failed_check(history):
    book, said, _ = history
    assert ("Projecting" in said["unreconciled"], said["state"]) == (False, "unreconciled")
    with open_instance(book) as instance:
        run = instance.get_runs(ascending=True)[0]
        events = instance.all_logs(run.run_id, dg.DagsterEventType.ASSET_CHECK_EVALUATION)
    (failed,) = (check for each in events if not (check := each.dagster_event.event_specific_data).passed)
    assert (run.status, failed.asset_key.path) == (dg.DagsterRunStatus.FAILURE, ["reconciliation"])
    assert failed.metadata["rows"].records[0].data["Difference"] == "100.00"


def test_assets_show_their_columns_and_rows_and_a_return_links_to_its_files(history):
    book, _, _ = history
    keys = [dg.AssetKey(key.split("/")) for key in ("extracts/positions", "slot_timings", "slots", "published/sls")]
    with open_instance(book) as instance:
        positions, private, offered, sls = (
            instance.get_latest_materialization_event(key).asset_materialization.metadata for key in keys
        )
    assert all(each[COLUMNS].schema.columns and each[ROW_COUNT].value for each in (positions, private, sls))
    assert (positions[ROW_COUNT].value, offered[ROW_COUNT].value > 0) == (3, True)
    assert all(each.description for each in positions[COLUMNS].schema.columns[:5])
    assert sls["sls.xlsx"].url == (book.returns(AS_OF) / "sls/v2/sls.xlsx").as_uri()


def test_a_run_with_nothing_changed_prints_the_same_returns(history):
    _, said, _ = history
    assert ("BREACH" in said["again"], said["again"].count("Unchanged: ")) == (True, 2)
    assert said["again"].replace("Unchanged: ", "Published: ") in said["first"]


def test_changed_inputs_add_a_version_that_says_what_changed(history):
    book, _, _ = history
    assert sorted(path.relative_to(book.returns(AS_OF)).as_posix() for path in book.returns(AS_OF).glob("*/*")) == [
        "irs/v1",
        "sls/v1",
        "sls/v2",
    ]
    manifest = json.loads((book.returns(AS_OF) / "sls/v2/manifest.json").read_text())
    assert manifest["changes"] == ["extracts/2026-09-30/positions.csv was changed"]
    assert "127.0.0.1" not in json.dumps(manifest)


def test_each_event_alerts_once_and_a_failed_alert_changes_no_exit_status(history):
    _, said, hook = history
    assert hook.events() == ["unreconciled", "breach"]
    text = json.dumps(hook.received)
    assert ("term_loan" in text, "100.00" in text, "Borrower" in text) == (True, True, False)
    assert "Alert not delivered" in said["corrected"]


def test_diff_and_status(history):
    book, _, _ = history
    moved = forked("diff", book.root, AS_OF, "--csv").stdout
    assert moved.splitlines()[1:] == [
        "CP1,commercial_paper,14d,-500.00,0.00,500.00",
        "CP1,commercial_paper,1m,0.00,-500.00,-500.00",
    ]
    shown = forked("diff", book.root, f"{AS_OF}/v1", f"{AS_OF}/v2").stdout
    assert all(
        text in shown for text in ("positions.csv was changed", "total_outflows", "commercial_paper  principal", "CP1")
    )
    assert forked("status", book.root).stdout.splitlines()[1].split() == [
        "2026-09-30",
        "sls",
        "v2",
        "1m",
        "2026-10-15",
    ]


def test_a_return_is_explained_after_the_state_is_deleted_or_says_what_changed(history, tmp_path):
    copy = Book(shutil.copytree(history[0].root, tmp_path / "book", ignore=shutil.ignore_patterns(".almanac")))
    cell = ("explain", copy.root, *RUN, "--line", "borrowings", "--bucket", "1m")
    assert "Annex II A.4(c)" in command(*cell)
    assert [(row["id"], row["amount"]) for row in csv.DictReader(forked(*cell, "--csv").stdout.splitlines())] == [
        ("CP1", "500.00")
    ]
    assert "2027-09-05" in forked("explain", copy.root, *RUN, "--id", "007").stdout
    shutil.rmtree(copy.controls / "kept")
    earlier = forked(*cell, "--version", "1")
    assert (earlier.returncode, "extracts/2026-09-30/positions.csv was changed" in earlier.stderr) == (1, True)


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda folder: edit(folder / "v1/cells.csv", "500.00", "5.00"), "v1: cells.csv has been changed"),
        (lambda folder: (folder / "v2/sls.xlsx").unlink(), "v2: sls.xlsx is missing"),
        (lambda folder: (folder / "v2/notes.txt").touch(), "notes.txt is not in the manifest"),
        (lambda folder: edit(folder / "v1/manifest.json", "Test Finance", "Other"), "manifest.json has been changed"),
        (lambda folder: (folder / "v1/manifest.json").unlink(), "manifest.json is missing"),
        (lambda folder: shutil.rmtree(folder / "v1"), "sls v1 is missing"),
        (lambda folder: shutil.copytree(folder / "v1", folder / "v3"), "v3: it holds 2026-09-30 sls v1"),
        (lambda folder: (folder / "v1").rename(folder / "old"), "belongs to no version"),
    ],
)
def test_verify_finds_any_difference(history, tmp_path, damage, message):
    copy = Book(
        shutil.copytree(
            history[0].root, tmp_path / "book", ignore=shutil.ignore_patterns(".almanac"), copy_function=shutil.copyfile
        )
    )
    damage(copy.returns(AS_OF) / "sls")
    result = forked("verify", copy.root)
    assert (result.returncode, message in result.stderr) == (1, True)


def test_verify_passes_a_whole_archive(history):
    assert forked("verify", history[0].root).stdout.startswith("3 versions checked")
