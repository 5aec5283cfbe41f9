"""Explanations add up to their cells, and name the right contracts."""

from collections import defaultdict
from decimal import Decimal

import duckdb
import pytest

from almanac.analysis import contract
from almanac.analysis.cell import COLUMNS, Cell, explain_ladder
from almanac.analysis.rebuilding import warehouse_of
from almanac.book.folders import Book
from almanac.demo.writing import write_demo
from almanac.pipeline import intake
from almanac.pipeline.outcome import Outcome
from almanac.returns.catalogue import CORE_GATE, EXPLAINING_MODELS
from almanac.support.errors import UnusableInput
from almanac.support.progress import Progress
from almanac.warehouse.database import FILE_NAME
from almanac.warehouse.dated import DateWarehouse
from harness import AS_OF, BOND, LOAN, Built, build_models, write_book


def explained(built, *cell):
    with built.connection.cursor() as connection:
        connection.execute("use warehouse")
        return [dict(zip(COLUMNS, row, strict=True)) for row in explain_ladder(connection, Cell(*cell)).every_row()]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    scheduled = {"id": "S", "head": "term_loan", "principal": 70, "repayment": "schedule"}
    rows = [
        {"id": "S", "due_date": "2026-10-06", "principal": 30, "interest": 2},
        {"id": "S", "due_date": "2027-01-06", "principal": 40},
    ]
    contracts = [
        LOAN | {"id": "007"},
        LOAN | {"principal": 2450, "overdue_principal": 50, "overdue_since": "2026-09-05"},
        scheduled,
        BOND,
    ]
    return Built(write_book(tmp_path_factory.mktemp("book"), contracts, {"cash": 9}, files={"schedules": rows}))


def test_a_cell_lists_its_contracts_and_cites_its_rule(built):
    rows = explained(built, "sls", "INR", "advances", "7d")
    assert [(row["id"], row["flow"], row["amount"]) for row in rows] == [
        ("C2", "principal", 200),
        ("007", "principal", 100),
        ("S", "principal", 30),
        ("S", "interest", 2),
    ]
    assert {(row["citation"], row["file"]) for row in rows} == {("Annex II B.6(b)", "positions.csv")}


def test_a_gap_lists_both_sides_and_ledger_balances(built):
    amounts = defaultdict(Decimal)
    for row in explained(built, "sls", "INR", "cumulative_mismatch", "3y"):
        amounts[row["id"] or row["gl_code"]] += row["amount"]
    assert amounts == {"007": 1200, "C2": 2450, "S": 72, "C4": -1000, "cash": 9}


def test_a_contracts_dated_flows(built):
    flows = contract.flows(built.connection, contract.position(built.connection, "C2"))
    assert [
        (str(flow["due_date"]), flow["principal"], flow["balance"]) for flow in (flows[0], flows[1], flows[-1])
    ] == [
        ("2026-09-05", 50, 2400),
        ("2026-10-05", 200, 2200),
        ("2027-09-05", 200, 0),
    ]
    assert len(flows) == 13


def test_a_misspelt_line_gets_the_nearest(built):
    with pytest.raises(UnusableInput, match=r"Did you mean advances\?"):
        explained(built, "sls", "INR", "advance", "7d")


def test_an_earlier_releases_warehouse_is_built_again_and_a_question_writes_nothing(built, monkeypatch):
    def fill(book, build, **stamps):
        warehouse = DateWarehouse(book, AS_OF, Progress())
        with warehouse.held():
            intake.ingest(warehouse)
            build(warehouse.connection)
            warehouse.stamp(**{CORE_GATE: intake.current_inputs(warehouse).fingerprint}, **stamps)
        return Outcome()

    warehouse, version = DateWarehouse(built.book, AS_OF, Progress()), built.publish("sls").version
    fill(built.book, lambda connection: connection.execute("create table slots as select 1 as amount"), rules="earlier")
    monkeypatch.setattr(
        "almanac.pipeline.runner.rebuild",
        lambda book, *_: fill(book, lambda connection: build_models(connection, ["slots", *EXPLAINING_MODELS])),
    )
    cell = Cell("sls", "INR", "advances", "7d")
    with warehouse_of(built.book, version, Progress()) as connection:
        # 200, 100, and 30 with interest of 2.
        assert explain_ladder(connection, cell).total() == 332
    kept = warehouse.folder.with_name("superseded") / version.manifest["fingerprint"]
    with duckdb.connect(kept / FILE_NAME, read_only=True) as connection:
        assert [row["amount"] for row in explain_ladder(connection, cell).largest(9)] == [200, 100, 30, 2]


@pytest.mark.parametrize("regime", ["nbfc", "aifi", "ucb-scheduled"])
def test_every_cell_of_a_demo_lender_is_the_sum_of_named_contracts(regime, tmp_path):
    write_demo(Book(tmp_path), regime)
    built = Built(Book(tmp_path), upto=["slots", *EXPLAINING_MODELS])
    for form in built.rows("from stg_forms"):
        statement, currency, amounts = form["statement"], form["currency"], defaultdict(Decimal)
        rows = explained(built, statement, currency, "cumulative_mismatch", "total")
        for row in rows:
            amounts[row["line"], row["bucket"]] += row["amount"]
        sql = (
            "select line, bucket, sum(amount) as amount from slots where statement = ? and currency = ? "
            "and basis = 'reported' group by all"
        )
        assert amounts == {(row["line"], row["bucket"]): row["amount"] for row in built.rows(sql, statement, currency)}
        with_contracts = {row["gl_code"] for row in built.rows("select distinct gl_code from extracts.positions")}
        assert [row for row in rows if row["id"] is None and row["gl_code"] in with_contracts] == []
    sql = "select sum(principal) as principal, sum(interest) as interest from flow_contract_payments"
    assert built.rows(sql) == built.rows(
        "select sum(balance) as principal, sum(interest) as interest from flow_contracts where not is_unexercised"
    )
