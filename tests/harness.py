"""Small books, built by the models' own SQL without Dagster's and dbt's start-up.

The models take no variables, so they are rendered once for every book. test_commands.py runs the real path.
"""

import csv
import os
import subprocess
import sys
import time
from collections import defaultdict
from datetime import date
from decimal import Decimal
from functools import cache
from pathlib import Path

import duckdb
import jinja2
import pytest
import yaml

from almanac import rulebook
from almanac.archive.store import publish
from almanac.book.folders import Book
from almanac.book.settings.reading import read_settings
from almanac.extracts.inputs import hash_inputs
from almanac.extracts.loading import load
from almanac.gate.judge import judge
from almanac.gate.suites import CORE_GATE, suites
from almanac.returns.catalogue import KINDS
from almanac.support import project
from almanac.support.errors import UnusableInput
from almanac.warehouse.database import query
from almanac.warehouse.rendering import Models, model_paths, render

AS_OF = date(2026, 9, 30)
REPOSITORY = Path(__file__).parents[1]
SHARED = REPOSITORY.parent / "shared"
ALMANAC = str(Path(sys.executable).with_name("almanac"))
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the shared folder of cases and public data is absent")
# Left out of a book unless a test asks, as they take longer than the returns.
SECOND_ROUTE = ["rec_instalments", "rec_buckets", "rec_followers", "rec_cells"]


@cache
def properties(name):
    """What the YAML file beside a model says of it."""
    path = model_paths().get(name)
    return project.read_yaml(path.with_suffix(".yml"))["models"][0] if path else {}


@cache
def data_tests(name):
    """Each test's name, and the query for the rows that fail it."""
    found = {}
    for test in properties(name).get("data_tests", []):
        ((kind, written),) = test.items()
        source = (project.DBT_PROJECT / "data_tests" / "generic" / f"{kind}.sql").read_text()
        macro = jinja2.Template(source.replace("{% test", "{% macro").replace("endtest", "endmacro")).module
        found[written.get("name", f"{name}_{kind}")] = getattr(macro, kind)(name, **written["arguments"])
    return found


def build_models(connection, upto=None):
    """Builds and tests every model, or those that the models named in `upto` need, unless it is built."""
    models = Models(connection)
    built = query(connection, "select table_name from information_schema.tables where table_schema = 'main'")
    models.built += [row["table_name"] for row in built]
    for name in upto or model_paths():
        models.build(name)
    for name in models.built[len(built) :]:
        for test, sql in data_tests(name).items():
            assert query(connection, sql) == [], test
        if promised := properties(name).get("columns"):
            found = {row[0]: duckdb.sqltype(row[1]) for row in connection.execute(f"describe {name}").fetchall()}
            assert found == {each["name"]: duckdb.sqltype(each["data_type"]) for each in promised}, name


def models_of(*names):
    gates = {gate for name in names for gate in KINDS[name].gates}
    return [
        *(model for name in names for model in KINDS[name].models),
        *(each.table for each in suites() if each.gate in gates and each.table not in SECOND_ROUTE),
    ]


def ingest(book, as_of=AS_OF):
    connection = duckdb.connect(config={"threads": 1})
    connection.execute("attach ':memory:' as warehouse; use warehouse")
    loaded = load(connection, book, as_of, read_settings(book), book.root)
    return connection, loaded


class Built:
    def __init__(self, book, as_of=AS_OF, upto=None):
        self.book, self.as_of = book, as_of
        self.connection, self.loaded = ingest(book, as_of)
        build_models(self.connection, upto or models_of("sls"))

    def rebuild(self, *models):
        for name in models:
            self.connection.execute(f"create or replace {render(name).kind} {name} as {render(name).sql}")

    def statement(self, name):
        return KINDS[name].build(self.connection, self.book, read_settings(self.book))

    def publish(self, name):
        settings = read_settings(self.book)
        return publish(self.book, self.statement(name), settings, hash_inputs(self.book, self.as_of, settings))

    def failed_checks(self, name):
        own = [suite for suite in suites() if suite.gate == name]
        if name == CORE_GATE:
            build_models(self.connection, SECOND_ROUTE)
        return [row for verdict in judge(self.connection, own) if not verdict.is_passed for row in verdict.failing_rows]

    def misplaced(self):
        """Empty if the second route agrees."""
        build_models(self.connection, SECOND_ROUTE)
        columns = dict(zip(SECOND_ROUTE, ["faults", "misplaced", "misplaced", "difference"], strict=True))
        return [row for name in columns for row in self.rows(f"from {name} where {columns[name]} is distinct from 0")]

    def rows(self, sql, *parameters):
        return query(self.connection, sql, *parameters)

    def slots(self, statement, by="bucket", **where):
        """Signed amounts, for the slots whose columns (or contract's product) equal `where`."""
        where = {"statement": statement, "basis": "reported"} | where
        sql = f"""
            select {by} as key, sum(amount) as amount from (
                select slots.*, product, gl_code from slots
                join (select piece_id, cohort_id from slot_pieces) using (piece_id) join stg_cohorts using (cohort_id)
            ) where {" and ".join(f"{name} = ?" for name in where)} group by all having sum(amount) != 0
        """
        return {row["key"]: row["amount"] for row in self.rows(sql, *where.values())}

    def line(self, statement, line, currency="INR", basis="reported"):
        sql = (
            "select * from ladder_cells where statement = ? and line = ? and currency = ? and basis = ? and amount != 0"
        )
        return {row["bucket"]: row["amount"] for row in self.rows(sql, statement, line, currency, basis)}

    def bridge(self, statement, side, currency="INR"):
        sql = (
            "select item, sum(amount) as amount from rec_bridge_items where statement = ? and side = ? "
            "and currency = ? group by all"
        )
        return {row["item"]: row["amount"] for row in self.rows(sql, statement, side, currency)}

    def differences(self):
        """Empty if the book reconciles."""
        tables = ["rec_trial_balance", "rec_contracts", "rec_bridge"]
        found = [row for table in tables for row in self.rows(f"from {table} where difference is distinct from 0")]
        return (
            found
            + self.rows("from rec_accounts where abs(difference) > 1")
            + self.rows("from rec_provisions where excess > 1")
        )


def write_table(path, rows):
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
        writer.writeheader()
        writer.writerows(rows)


def read_table(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def write_book(root, contracts=(), balances=None, *, as_of=AS_OF, regime="nbfc", files=None, chart=None, **settings):
    """A book that ties. Each head is its own account, unless a contract names one, and reserves take up the rest.

    `balances` gives ledger amounts beyond the contracts, positive on the head's own side.
    """
    book, heads = Book(Path(root)), rulebook.heads()
    rates = {row["currency"]: row["rate"] for row in (files or {}).get("fx_rates", [])}
    ledger, head_of, rows = defaultdict(Decimal), {"reserves": "reserves"}, []
    for number, contract in enumerate(contracts, 1):
        row = {"id": f"C{number}", "gl_code": None} | contract
        if not heads[row["head"]].is_off_balance:
            row["gl_code"] = row["gl_code"] or row["head"]
            head_of[row["gl_code"]] = row.pop("head")
            held = (
                Decimal(str(row.get("carrying_amount", row["principal"])))
                * Decimal(str(row.get("share_pct", 100)))
                / 100
            )
            ledger[row["gl_code"]] += round(
                held * Decimal(str(row.get("fx_rate") or rates.get(row.get("currency"), 1))), 2
            )
        rows.append(row)
    for code, amount in (balances or {}).items():
        head_of.setdefault(code, (chart or {}).get(code, {}).get("head", code))
        ledger[code] += Decimal(str(amount))
    signed = {code: amount if heads[head_of[code]].side == "inflow" else -amount for code, amount in ledger.items()}
    signed["reserves"] = signed.get("reserves", 0) - sum(signed.values())
    write_table(
        book.root / "chart.csv",
        [{"gl_code": code, "head": head} | (chart or {}).get(code, {}) for code, head in head_of.items()],
    )
    folder = book.extracts(as_of)
    write_table(
        folder / "trial_balance.csv",
        [{"gl_code": code, "name": code.title(), "balance": amount} for code, amount in signed.items()],
    )
    for name, table in ({"positions": rows} | (files or {})).items():
        if table:
            write_table(folder / f"{name}.csv", table)
    book.settings_file.write_text(
        yaml.safe_dump({"entity": "Test Finance Limited", "regime": regime} | settings, sort_keys=False)
    )
    return book


def edit(path, old, new):
    text = path.read_bytes().decode()
    assert old in text, f"{old} is not in {path.name}"
    path.write_bytes(text.replace(old, new).encode())


def almanac(*arguments, **options):
    environment = os.environ | options.pop("env", {})
    return subprocess.run(
        [ALMANAC, *map(str, arguments)], capture_output=True, text=True, env=environment, timeout=500, **options
    )


def rupees(**amounts):
    """rupees(d7=5, over_5y=1.5) is {"7d": 5, "over_5y": 1.5}."""
    return {
        (name[1:] + name[0] if name[1].isdigit() else name): Decimal(str(amount)) for name, amount in amounts.items()
    }


def eventually(condition, seconds=240):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "it did not happen in time"
        time.sleep(0.2)
    return found


def refusal(book, as_of=AS_OF):
    with pytest.raises(UnusableInput) as raised:
        ingest(book, as_of)
    return str(raised.value)


LOAN = {"head": "term_loan", "principal": 1200, "rate": 0, "repayment": "emi", "frequency": "1M"}
LOAN |= {"next_due_date": "2026-10-05", "maturity_date": "2027-09-05"}
BOND = {"head": "bond", "principal": 1000, "maturity_date": "2028-09-30"}
