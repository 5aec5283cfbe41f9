"""The commands as a user runs them, through Dagster, dbt and Great Expectations."""

import csv
import json
import shutil
import subprocess
import sys
from contextlib import closing

import pytest

from almanac.book.folders import Book
from almanac.book.settings.reading import read_settings
from almanac.extracts.loading import load
from almanac.pipeline.definitions import build_definitions
from almanac.warehouse import database, dbt_runner
from forking import command
from harness import AS_OF, BOND, LOAN, almanac, build_models, edit, write_book
from servers import web_server

RUN = ("--as-of", AS_OF)
PAPER = {"id": "CP1", "head": "commercial_paper", "principal": 500, "maturity_date": "2026-10-10"}


def test_help_and_check_import_neither_dagster_dbt_nor_great_expectations(tmp_path):
    write_book(tmp_path, [LOAN])
    for arguments in (["--help"], ["check", tmp_path, "--as-of", str(AS_OF)]):
        result = subprocess.run(
            [sys.executable, "-X", "importtime", "-m", "almanac", *arguments], capture_output=True, text=True
        )
        imported = {line.split("|")[-1].strip().split(".")[0] for line in result.stderr.splitlines()}
        assert (result.returncode, "almanac" in imported) == (0, True)
        assert not imported & {"dagster", "dagster_dbt", "dbt", "great_expectations"}


def test_init_starts_a_book_whose_blank_extracts_do_not_pass(tmp_path):
    assert almanac("init", tmp_path / "new", "--regime", "aifi", "--as-of", AS_OF).returncode == 0
    result = almanac("check", tmp_path / "new", *RUN)
    assert (result.returncode, "1 fault" in result.stderr, "The trial balance has no rows" in result.stderr) == (
        2,
        True,
        True,
    )
    assert almanac("init", tmp_path / "new", "--regime", "nbfc").returncode == 1
    assert "regime: aifi" in (tmp_path / "new" / "almanac.yaml").read_text()


def test_a_date_without_extracts_names_those_that_have_them(tmp_path):
    write_book(tmp_path, [LOAN])
    result = almanac("check", tmp_path, "--as-of", "2026-10-31")
    assert (result.returncode, "Dates in this book: 2026-09-30" in result.stderr) == (2, True)


def test_the_asset_graph_is_connected_described_and_gated(tmp_path):
    graph = build_definitions(write_book(tmp_path, [LOAN])).resolve_asset_graph()
    nodes = list(graph.asset_nodes)
    assert {node.group_name for node in nodes} >= {
        "extracts",
        "rulebook",
        "staging",
        "cash_flows",
        "slotting",
        "returns",
        "reconciliation",
        "gate",
        "published",
    }
    assert all(node.description and node.is_materializable and node.is_partitioned for node in nodes)
    assert {node.group_name for node in nodes if not node.child_keys} == {"published"}
    assert {node.group_name for node in nodes if not node.parent_keys} == {"extracts", "rulebook"}
    gates = {node.key for node in nodes if node.group_name == "gate"}
    assert all(node.parent_keys & gates for node in nodes if node.group_name == "published")
    assert all(graph.get_check_spec(key).blocking for key in graph.asset_check_keys)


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
        said["unreconciled"] = command("run", root, *RUN, status=3)
        said["left"] = sorted(
            path.relative_to(root).as_posix()
            for folder in ("returns", "reports")
            for path in root.glob(f"{folder}/**/*.*")
        )
        edit(positions, "1100", "1200")
        said["first"] = command("run", root, *RUN)
        edit(book.settings_file, "regime: nbfc", "# A comment changes nothing.\nregime: nbfc")
        edit(positions, "2026-10-10", "2026-10-20")
        hook.status = 500
        said["corrected"] = command("run", root, *RUN, "--only", "sls")
        return book, said, hook


def test_a_failed_reconciliation_names_the_account_and_publishes_nothing(history):
    _, said, _ = history
    assert "term_loan  Term_Loan  1,200.00   1,100.00      100.00" in said["unreconciled"]
    # The bond has no rate, and faults.csv lists that doubt.
    assert said["left"] == ["reports/2026-09-30/faults.csv", "reports/2026-09-30/reconciliation.html"]


def test_a_run_shows_progress_the_ladder_breaches_and_files_and_logs_elsewhere(history):
    book, said, _ = history
    for text in (
        "Reconciling: 11 checks passed",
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
    moved = almanac("diff", book.root, AS_OF, "--csv").stdout
    assert moved.splitlines()[1:] == [
        "CP1,commercial_paper,14d,-500.00,0.00,500.00",
        "CP1,commercial_paper,1m,0.00,-500.00,-500.00",
    ]
    shown = almanac("diff", book.root, f"{AS_OF}/v1", f"{AS_OF}/v2").stdout
    assert all(
        text in shown for text in ("positions.csv was changed", "total_outflows", "commercial_paper  principal", "CP1")
    )
    assert almanac("status", book.root).stdout.splitlines()[1].split() == [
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
    assert [(row["id"], row["amount"]) for row in csv.DictReader(almanac(*cell, "--csv").stdout.splitlines())] == [
        ("CP1", "500.00")
    ]
    assert "2027-09-05" in almanac("explain", copy.root, *RUN, "--id", "007").stdout
    earlier = almanac(*cell, "--version", "1")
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
    result = almanac("verify", copy.root)
    assert (result.returncode, message in result.stderr) == (1, True)


def test_verify_passes_a_whole_archive(history):
    assert almanac("verify", history[0].root).stdout.startswith("3 versions checked")


def test_the_dbt_unit_tests_pass(tmp_path):
    book = write_book(tmp_path / "book", [LOAN])
    with closing(database.connect(tmp_path, read_settings(book).resources)) as connection:
        load(connection, book, AS_OF, read_settings(book), tmp_path)
        build_models(connection)
    result = dbt_runner.invoke(["test", "--select", "test_type:unit"], tmp_path, tmp_path)
    assert result.success, result.exception or [each.message for each in result.result.results if each.status != "pass"]
    assert len(result.result.results) > 20
