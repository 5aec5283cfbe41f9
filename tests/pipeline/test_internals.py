"""What Almanac takes from Dagster's and dbt's private modules. If an upgrade breaks one, it shows here."""

import re
from pathlib import Path
from types import SimpleNamespace

import dagster as dg
import pytest
from dagster._core.instance import InstanceRef
from dagster._core.storage.event_log.sqlite.sqlite_event_log import SqliteEventLogStorage
from dagster._grpc.types import ExecuteRunArgs
from dagster._serdes import pack_value

import almanac
from almanac.book.folders import Book
from almanac.pipeline import dagster_internals, instance, intake
from almanac.support.progress import Progress
from almanac.warehouse import building, dbt_worker
from almanac.warehouse.dated import DateWarehouse
from harness import AS_OF, LOAN, edit, eventually, write_book


@pytest.mark.parametrize(
    ("private", "home"),
    [(r"\bdagster\._", "dagster_internals.py"), (r"(from|import) dbt(_common)?\b(?!\.cli\.main)", "dbt_internals.py")],
)
def test_private_imports_sit_in_one_module(private, home):
    modules = Path(almanac.__file__).parent.rglob("*.py")
    assert [path.name for path in modules if re.search(private, path.read_text())] == [home]


def test_the_event_log_overrides_only_what_dagster_has():
    own = {name for name, each in vars(dagster_internals.OpenEventLog).items() if callable(each)}
    assert own - set(dir(SqliteEventLogStorage)) == {"_engine", "_close"}


def test_a_runs_events_reach_the_ui_while_its_file_is_open(tmp_path):
    with instance.open_instance(Book(tmp_path)) as run_side, instance.open_instance(Book(tmp_path)) as ui_side:
        run, seen = run_side.add_run(dg.DagsterRun("returns")), []
        ui_side.watch_event_logs(run.run_id, None, lambda event, _: seen.append(event.message))
        for message in ("one", "two", "three"):
            run_side.report_engine_event(message, run)
        assert set(run_side.event_log_storage._engines) >= {run.run_id}
        eventually(lambda: seen == ["one", "two", "three"], 60)


def test_a_deleted_date_is_no_longer_a_partition(tmp_path):
    with instance.open_instance(Book(tmp_path)) as one, instance.open_instance(Book(tmp_path)) as other:
        one.add_dynamic_partitions("dates", ["a"])
        assert one.has_dynamic_partition("dates", "a") and other.has_dynamic_partition("dates", "a")
        one.delete_dynamic_partition("dates", "a")
        assert not one.has_dynamic_partition("dates", "a")
        eventually(lambda: not other.has_dynamic_partition("dates", "a"), 60)


def test_the_history_of_the_release_is_kept(tmp_path):
    with instance.open_instance(Book(tmp_path)) as opened:
        run = opened.add_run(dg.DagsterRun("returns"))
        opened.report_engine_event("Long ago", run)
    # Its settings name a class that has since moved.
    edit(instance.home(Book(tmp_path)) / "dagster.yaml", "pipeline.dagster_internals", "pipeline.event_log")
    with instance.open_instance(Book(tmp_path)) as opened:
        assert [each.message for each in opened.all_logs(run.run_id)] == ["Long ago"]


def test_a_run_is_handed_to_a_worker_with_its_launchers_settings(tmp_path):
    origin = dagster_internals.job_origin("almanac.pipeline.served", "defs", "returns")
    assert (origin.job_name, origin.repository_origin.code_pointer.module) == ("returns", "almanac.pipeline.served")
    instance.configure(tmp_path, instance.on_cluster(None))
    task = pack_value(ExecuteRunArgs(origin, "a-run", InstanceRef.from_dir(str(tmp_path))))
    assert dagster_internals.launcher_settings(task)["config_source"] == {instance.STORAGE_KEY: []}
    run, launched = dg.DagsterRun("returns"), []
    dagster_internals.launch(SimpleNamespace(run_launcher=SimpleNamespace(launch_run=launched.append)), run)
    assert [each.dagster_run for each in launched] == [run]


@pytest.fixture
def warehouse(tmp_path):
    warehouse = DateWarehouse(write_book(tmp_path, [LOAN]), AS_OF, Progress())
    with warehouse.held():
        intake.ingest(warehouse)
        yield warehouse


def node(name):
    (found,) = (each for each in dbt_worker._manifest().nodes.values() if each.name == name)
    return found


def build(warehouse, *names):
    done = [each for each in building.build(warehouse, names) if not each.unique_id.startswith("operation")]
    return {each.unique_id.split(".")[2]: each for each in done}


def test_dbt_builds_just_what_is_named_from_the_compiled_manifest(warehouse):
    (done,) = build(warehouse, "stg_trial_balance").values()
    assert (done.status, done.rows) == ("success", 2)
    assert ("{{" in node("stg_trial_balance").raw_code, len(dbt_worker._manifest().macros) < 30) == (False, True)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("replace (cast(balance as double) as balance)", "balance is DOUBLE, and should be DECIMAL"),
        ("exclude (balance)", "balance is absent, and should be DECIMAL"),
        (", 1 as extra", "extra is INTEGER, and should be absent"),
    ],
)
def test_a_broken_contract_stops_the_build(warehouse, monkeypatch, change, message):
    model = node("stg_trial_balance")
    monkeypatch.setattr(model, "raw_code", f"select * {change} from ({model.raw_code})")
    done = build(warehouse, "stg_trial_balance", "rec_trial_balance")
    assert (done["stg_trial_balance"].status, done["rec_trial_balance"].status) == ("error", "skipped")
    assert message in done["stg_trial_balance"].message


def test_a_data_test_fails_with_its_rows(warehouse, monkeypatch):
    monkeypatch.setattr(node("rec_accounts_grain"), "raw_code", "select 'twice' as gl_code")
    done = build(warehouse, "rec_accounts_grain")["rec_accounts_grain"]
    assert (done.status, done.failing_rows) == ("fail", [{"gl_code": "twice"}])
