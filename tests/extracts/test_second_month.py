"""What `check` finds before a run, the standing files, and files that stop coming."""

import shutil
from datetime import date

import pytest
from click.testing import CliRunner

from almanac.analysis.rebuilding import InputsChanged, warehouse_of
from almanac.analysis.status import verify
from almanac.archive import manifests
from almanac.book.folders import Book
from almanac.book.settings.reading import read_settings
from almanac.cli.run import check
from almanac.extracts.file_names import names_gone
from almanac.extracts.folder import missing_sources
from almanac.extracts.inputs import glance, hash_inputs
from almanac.gate.judge import judge
from almanac.gate.preview import TABLES, preview
from almanac.gate.suites import suites
from almanac.pipeline import arrivals, intake
from almanac.pipeline.outcome import Outcome
from almanac.pipeline.readiness import awaited_files
from almanac.returns.catalogue import CORE_GATE
from almanac.support.progress import Progress
from almanac.warehouse.database import query
from almanac.warehouse.dated import DateWarehouse
from almanac.warehouse.rendering import Models
from harness import (
    AS_OF,
    BOND,
    LOAN,
    REPOSITORY,
    Built,
    build_models,
    edit,
    ingest,
    refusal,
    rupees,
    write_book,
    write_table,
)  # fmt: skip

OCTOBER = date(2026, 10, 31)
DEBENTURE = {"id": "NCD1", "head": "bond", "principal": 900, "repayment": "schedule"}


def instalments(contract, *rows):
    return [{"id": contract, "due_date": day, "principal": principal, "interest": 0} for day, principal in rows]


REDEMPTIONS = instalments("NCD1", ("2026-10-20", 300), ("2027-10-20", 600))


def checked(book, as_of=AS_OF):
    result = CliRunner().invoke(check, [str(book.root), "--as-of", str(as_of)], catch_exceptions=False)
    assert result.exit_code == 0
    return result.output


def tangled_book(root, regime):
    """It ties, by every means that the gate allows."""
    return write_book(
        root,
        [
            LOAN | {"gl_code": "vehicles", "provision": 30, "asset_class": "substandard"},
            LOAN | {"gl_code": "co_lent", "principal": 6000, "share_pct": 20, "accrued_interest": 50},
            BOND | {"gl_code": "paper", "carrying_amount": 970},
            BOND | {"gl_code": "dollars", "currency": "USD", "principal": 10},
            DEBENTURE,
            LOAN | {"id": "shared", "gl_code": "co_lent", "share_pct": 25, "repayment": "schedule"},
            DEBENTURE | {"id": "bare", "principal": 77, "rate": 9, "frequency": "3M", "option_date": "2026-12-01"},
            LOAN | {"rate": 9, "capitalised_until": "2026-12-05", "next_due_date": "2027-01-05"},
        ],
        # The pool's ledger is 1,200 + 100 - 40 against a loan of 1,200: 40 is an adjustment and 100 is declared.
        {"npas": 100, "fees": -40, "loan_provision": 30, "accrued_interest_receivable": 10, "cash": 500},
        chart={
            "vehicles": {"pool": "cars"},
            "npas": {"head": "term_loan", "pool": "cars"},
            "fees": {"head": "term_loan", "pool": "cars", "adjustment": True},
        },
        files={
            "fx_rates": [{"currency": "USD", "rate": "83.25"}],
            "schedules": REDEMPTIONS
            + instalments("shared", ("2026-09-05", 100), ("2026-12-05", 1200))
            + [{"id": "bare", "due_date": "2027-03-31", "principal": 77}],
            "differences": [{"gl_code": "npas", "amount": 100, "reason": "In transit"}],
        },
        regime=regime,
        difference_cap=500,
        tolerance=2,
    )


ACCOUNTS, DATES, MAPPED = "accounts_equal_contracts", "dated_heads_have_contracts", "accounts_are_mapped"
SCHEDULES, PROVISIONS, BALANCES = "buckets_equal_principal", "ledger_covers_provisions", "trial_balance_balances"
# The regime, the edits, and the suites that must fail.
BOOKS = {
    "sound, at the edge of the tolerance": ("aifi", [("positions", ",970", ",972")], set()),
    "the ledger, with one account a paisa beyond the tolerance": (
        "nbfc",
        [("positions", ",970", ",972.01"), ("fx_rates", "83.25", "84"), ("differences", "100", "90"),
         ("chart", "cash,cash", "cash,term_loan"), ("chart", "reserves,reserves", "other,reserves"),
         ("trial_balance", "Cash,500", "Cash,500.01"), ("trial_balance", "Loan_Provision,-30", "Loan_Provision,-27")],
        {BALANCES, MAPPED, ACCOUNTS, DATES, PROVISIONS},
    ),
    "the contracts": (
        "ucb-scheduled",
        [("schedules", "NCD1,2026-10-20,300,0\r\nNCD1,2027-10-20,600,0\r\n", ""), ("schedules", "1200", "1100"),
         ("schedules", ",77,", ",76.99,"),
         ("positions", ",20,50", ",20,70"), ("chart", "dollars,bond", "euros,bond")],
        {SCHEDULES, PROVISIONS, MAPPED},
    ),
}  # fmt: skip


@pytest.mark.parametrize("name", BOOKS)
def test_check_finds_the_very_rows_that_the_gate_does(tmp_path, name):
    regime, edits, failures = BOOKS[name]
    book = tangled_book(tmp_path, regime)
    for file, old, new in edits:
        edit((book.root if file == "chart" else book.extracts(AS_OF)) / f"{file}.csv", old, new)
    connection, _ = ingest(book)
    foreseen = {verdict.suite.name: verdict.failing_rows for verdict in preview(connection)}
    # The checks of the models need the projection. They fail only beside another, unless Almanac is at fault.
    gates = [suite for suite in suites() if suite.gate == CORE_GATE and not (failures and suite.checks_models)]
    build_models(connection, [suite.table for suite in gates])
    judged = {verdict.suite.name: verdict.failing_rows for verdict in judge(connection, gates) if not verdict.is_passed}
    assert (set(foreseen), foreseen) == (failures, judged)


def test_check_projects_nothing_and_leaves_only_the_checks_of_the_models_to_the_run(tmp_path):
    models = Models(ingest(tangled_book(tmp_path, "nbfc"))[0])
    for table in TABLES:
        models.build(table)
    assert not {
        "flow_calendars",
        "flow_expanded_payments",
        "flow_contract_balances",
        "flow_cohort_intervals",
        "slots",
    } & set(models.built)
    assert {suite.table for suite in suites() if suite.gate == CORE_GATE and not suite.checks_models} == set(TABLES)


def test_check_warns_of_a_new_account_and_a_missing_schedule_and_does_not_say_that_all_is_well(tmp_path):
    book = write_book(tmp_path, [DEBENTURE], {"cash": 1000}, files={"schedules": REDEMPTIONS})
    write_book(tmp_path, [DEBENTURE | {"principal": 600}], {"cash": 700, "other_asset": 5}, as_of=OCTOBER)
    edit(book.root / "chart.csv", "other_asset,other_asset\r\n", "")
    output, report = checked(book, OCTOBER), book.reports(OCTOBER) / "check.html"
    lines = [line.split() for line in output.splitlines()]
    assert ["other_asset", "Other_Asset", "5.00"] in lines
    assert ["NCD1", "600.00", "0.00", "600.00"] in lines
    assert "is missing. extracts/2026-09-30/schedules.csv." in output
    assert output.splitlines()[-1] == "Not ready: `almanac run` will refuse this date, as 2 checks will fail."
    assert ("can be used" in output, "NCD1" in report.read_text()) == (False, True)

    edit(book.root / "chart.csv", "cash,cash", "cash,cash\r\nother_asset,other_asset")
    book.standing.mkdir()
    shutil.copy(book.extracts(AS_OF) / "schedules.csv", book.standing)
    output = checked(book, OCTOBER)
    assert output.splitlines()[-1].startswith("The files can be used, and they agree with the ledger.")
    assert ("Warning" in output, "standing/schedules.csv" in output, report.exists()) == (False, True, False)


def test_a_standing_schedule_serves_only_the_contracts_that_a_date_has(tmp_path):
    contracts = [
        DEBENTURE,
        DEBENTURE | {"id": "prepaid", "principal": 0},
        DEBENTURE | {"id": "rescheduled", "principal": 50},
    ]
    book = write_book(
        tmp_path, contracts, {"cash": 1000}, files={"schedules": instalments("rescheduled", ("2026-10-02", 50))}
    )
    others = [
        ("repaid", "2026-03-31"),
        ("prepaid", "2027-03-31"),
        ("rescheduled", "2027-03-31"),
        ("later", "2029-03-31"),
    ]
    write_table(
        book.standing / "schedules.csv",
        REDEMPTIONS + [row for name, day in others for row in instalments(name, (day, 50))],
    )
    connection, loaded = ingest(book)
    kept = connection.execute("select id, due_date::varchar from extracts.schedules order by all").fetchall()
    assert kept == [("NCD1", "2026-10-20"), ("NCD1", "2027-10-20"), ("rescheduled", "2026-10-02")]
    (warning,) = loaded.warnings
    assert "has no such contract. standing/schedules.csv, id later." in warning

    edit(book.standing / "schedules.csv", "2029-03-31", "soon")
    assert "standing/schedules.csv, row 7" in refusal(book)


def test_standing_positions_count_from_their_start_to_their_maturity_unless_the_date_has_its_own(tmp_path):
    book = write_book(tmp_path, [BOND | {"id": "own", "principal": 7}])
    bond = {"gl_code": "bond", "principal": 1000, "start_date": "2025-01-01", "maturity_date": "2028-09-30"}
    leg = bond | {"gl_code": None, "head": "event_outflow", "start_date": "2026-12-01"}
    rows = {
        "own": bond,
        "running": bond | {"accrued_interest": 4},
        "issued_today": bond | {"start_date": AS_OF},
        "repaid_today": bond | {"maturity_date": AS_OF},
        "not_issued": bond | {"start_date": "2026-10-01"},
        "forward": leg,
    }
    write_table(book.standing / "positions.csv", [{"id": name} | row for name, row in rows.items()])
    connection, loaded = ingest(book)
    assert {row["id"]: row["principal"] for row in query(connection, "from extracts.positions")} == {
        "own": 7, "running": 1000, "issued_today": 1000, "forward": 1000,
    }  # fmt: skip
    assert any("one date only. standing/positions.csv, id running, column accrued" in each for each in loaded.warnings)

    write_table(book.standing / "positions_again.csv", [{"id": "running"} | bond])
    assert "It is also in standing/positions.csv, row 3" in refusal(book)


def test_a_dates_own_plan_replaces_the_standing_one_and_a_rate_cannot_stand(tmp_path):
    book, plan = write_book(tmp_path, [LOAN]), {"line": "expenses", "date": "2026-12-01", "amount": 5}
    write_table(book.standing / "plan.csv", [plan])
    write_table(book.standing / "fx_rates.csv", [{"currency": "USD", "rate": 80}])
    assert "extracts/standing/plan.csv" in hash_inputs(book, AS_OF, read_settings(book)).hashes
    write_table(book.extracts(AS_OF) / "plan_revised.csv", [plan | {"amount": 6}])
    connection, loaded = ingest(book)
    assert query(connection, "select amount from extracts.plan union all select rate from extracts.fx_rates") == [
        {"amount": 6}
    ]
    assert [warning.split(". ")[:2] for warning in loaded.warnings] == [
        ["A standing file was not read", "standing/fx_rates.csv"]
    ]
    assert not any("standing" in name for name in hash_inputs(book, AS_OF, read_settings(book)).hashes)


def to_run(book, as_of):
    settings = read_settings(book)
    seen, hashes = glance(book, as_of, settings), arrivals.extract_hashes(book, as_of, settings)
    return arrivals.returns_to_run(book, as_of, settings, seen, hashes)


@pytest.fixture
def quick_runs(monkeypatch):
    """The job's steps without Dagster and dbt, for building a version again."""

    def run(book, as_of, settings, names, progress):
        warehouse = DateWarehouse(book, as_of, progress)
        with warehouse.held():
            intake.ingest(warehouse)
            warehouse.stamp(**{CORE_GATE: intake.current_inputs(warehouse).fingerprint})
        return Outcome()

    monkeypatch.setattr("almanac.pipeline.runner.rebuild", run)


def test_a_standing_file_is_hashed_kept_watched_and_read_again_as_it_was(tmp_path, quick_runs):
    write_book(tmp_path, [LOAN], as_of=date(2026, 8, 31), files={"positions_swaps": [{"id": "S"}]})
    book = write_book(tmp_path, [DEBENTURE], returns=["sls"])
    file = book.standing / "schedules.csv"
    write_table(file, REDEMPTIONS)
    built = Built(book)
    first = built.publish("sls").version
    assert (built.differences(), built.slots("sls", head="bond")) == ([], rupees(m1=-300, y3=-600))
    assert "extracts/2026-08-31/positions_swaps.csv. Add what is missing" in (first.folder / "sls.html").read_text()
    (copy,) = first.standing_copies
    assert (copy.read_bytes(), verify(book), to_run(book, AS_OF)) == (file.read_bytes(), (1, []), [])

    # Rows of another date's debenture are seen, and restate nothing.
    write_table(file, REDEMPTIONS + instalments("NCD0", ("2025-01-01", 1)))
    assert (to_run(book, AS_OF), built.publish("sls").is_new) == (["sls"], False)

    edit(file, "2026-10-20", "2026-11-20")
    second = Built(book).publish("sls").version
    assert (second.manifest["changes"], verify(book)) == (["extracts/standing/schedules.csv was changed"], (2, []))

    file.unlink()
    book.extracts(OCTOBER).mkdir()
    assert to_run(book, AS_OF) == []
    with warehouse_of(book, first, Progress()) as connection:
        assert query(connection, "select min(due_date) as due from extracts.schedules") == [{"due": date(2026, 10, 20)}]

    shutil.rmtree(book.state)
    copy.unlink()
    assert verify(book)[1] == [f"2026-09-30 sls v1: {copy.relative_to(book.root)} is missing"]
    with pytest.raises(InputsChanged, match="Restore it from a backup"), warehouse_of(book, first, Progress()):
        pass


def test_a_released_version_is_built_again_without_the_standing_files_that_came_after_it(tmp_path, quick_runs):
    book = Book(shutil.copytree(min((REPOSITORY / "tests" / "released").iterdir()), tmp_path / "book"))
    write_table(
        book.standing / "positions.csv",
        [{"id": "later", "head": "event_outflow", "principal": 9, "maturity_date": "2026-10-01"}],
    )
    assert verify(book) == (6, [])
    with warehouse_of(book, manifests.latest(book, AS_OF, "sls"), Progress()) as connection:
        assert query(connection, "from extracts.positions where id = 'later'") == []


@pytest.mark.parametrize(
    ("before", "now", "gone"),
    [
        (["VF_30-Sep-2026.xlsx", "GL_30092026.csv"], ["vf 31.10.26.csv", "GL_20261031.csv.gz"], []),
        (["Loans Sept 26.xlsx", "Bonds 30th September Q2.xlsx"], ["LoansOct26 final (2).xlsx", "Bonds Oct.xlsx"], []),
        (["North Sep.csv", "South Sep.csv"], ["South Oct.csv", "East Oct.csv"], ["North Sep.csv"]),
        (["BR101_300926.txt", "BR102_300926.txt"], ["BR102_311026.txt"], ["BR101_300926.txt"]),
        (["BR101_300926.txt", "BR102_300926.txt"], ["BR101_311026.txt"], ["BR102_300926.txt"]),
        (["dump_01102026_0915.csv"], ["dump_02112026_1130.csv"], []),
        (["positions.csv", "positions_gold.csv"], ["positions_gold.csv", "positions_mfi.csv"], ["positions.csv"]),
        (["उत्तर 30092026.csv", "दक्षिण 30092026.csv"], ["उत्तर 31102026.csv"], ["दक्षिण 30092026.csv"]),
    ],
)
def test_names_are_compared_without_their_dates(before, now, gone):
    assert names_gone(before, AS_OF, now, OCTOBER) == gone


def test_each_file_that_stops_coming_is_named_and_holds_back_the_sensor(tmp_path):
    mappings = [{"file": pattern, "kind": "positions"} for pattern in ("Lines*.csv", "Events*.csv")]
    write_book(tmp_path, [LOAN], files={"footnotes": [{"statement": "sls", "text": "Bank lines"}]})
    book = write_book(tmp_path, [LOAN | {"principal": 1100}], as_of=OCTOBER, extracts=mappings)
    book.extracts(date(2026, 10, 15)).mkdir()

    def add(folder, name):
        write_table(
            folder / name, [{"id": name, "head": "event_outflow", "principal": 5, "maturity_date": "2027-01-01"}]
        )

    for name in ("Lines Sep-26.csv", "Events Sep-26.csv", "positions_swaps.csv"):
        add(book.extracts(AS_OF), name)
    add(book.extracts(OCTOBER), "Events from treasury.csv")
    write_table(
        book.standing / "positions_swaps.csv",
        [{"id": "S", "head": "event_inflow", "principal": 1, "maturity_date": "2027-01-01"}],
    )
    settings = read_settings(book)
    (warning,) = ingest(book, OCTOBER)[1].warnings
    assert "is missing. extracts/2026-09-30/Lines Sep-26.csv, extracts/2026-09-30/positions_swaps.csv. Add" in warning

    add(book.extracts(OCTOBER), "Lines Oct-26.csv")
    assert awaited_files(book, settings)[OCTOBER] == ["a file like extracts/2026-09-30/positions_swaps.csv"]
    shutil.copy(book.extracts(AS_OF) / "positions_swaps.csv", book.standing)
    assert (missing_sources(book, OCTOBER, settings), awaited_files(book, settings)[OCTOBER]) == ([], [])
