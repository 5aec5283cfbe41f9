"""Deliberate faults in the models. The gate must stop each, on a book that it passes without them."""

from graphlib import TopologicalSorter
from typing import NamedTuple

import pytest

from almanac.gate.judge import judge
from almanac.gate.suites import CORE_GATE, suites
from almanac.warehouse.rendering import model_paths, render
from harness import BOND, LOAN, Built, write_book

CORE = [suite for suite in suites() if suite.gate == CORE_GATE]
BIG = LOAN | {"principal": 1_200_000, "rate": 12}
DEBT = {"head": "term_borrowing", "principal": 900_000, "rate": 9, "maturity_date": "2026-10-20"}
CONTRACTS = [
    BIG,
    BIG | {"principal": 300_000, "maturity_date": "2031-03-05"},
    BIG | {"product": "home", "maturity_date": "2036-09-05", "rate_type": "floating", "next_reset_date": "2027-01-01"},
    BIG | {"overdue_principal": 50_000, "overdue_since": "2026-09-10"},
    BIG | {"asset_class": "substandard", "provision": 120_000},
    BIG | {"repayment": "equal_principal", "frequency": "3M", "interest_frequency": "1M"},
    {"id": "S1", "head": "term_loan", "principal": 80_000, "repayment": "schedule"},
    DEBT,
    DEBT | {"currency": "USD", "principal": 5000, "maturity_date": "2027-06-30"},
    BOND | {"principal": 700_000, "rate": 8, "frequency": "6M", "option_date": "2027-03-31"},
]
FILES = {
    "fx_rates": [{"currency": "USD", "rate": 80}],
    "schedules": [{"id": "S1", "due_date": day, "principal": 40_000} for day in ("2026-10-10", "2028-01-10")],
}
BRIDGE, BUCKETS, CELLS = "bridge_reaches_the_form", "buckets_tie_by_a_second_route", "cells_equal_their_slots"
INSTALMENTS, FOLLOWERS = "projection_equals_instalments", "followers_follow_their_leaders"
PRINCIPAL = "projection_repays_principal"


class Mutant(NamedTuple):
    """`model` gives `change` in place of a column, on the rows that meet `rows`. With no change it loses them."""

    model: str
    change: str | None
    rows: str
    stopped_by: str
    is_sampled: bool = True

    def sql(self, original):
        if not self.change:
            return f"from ({original}) where ({self.rows}) is not true"
        column, value = self.change.split(" = ", 1)
        return f"select * replace (if({self.rows}, {value}, {column}) as {column}) from ({original})"


MUTANTS = {
    "October's outflows 400 days later": Mutant(
        "slot_timings", "slot_date = slot_date + 400", "amount < 0 and slot_date <= '2026-10-31'", BUCKETS
    ),
    "a day late at each edge": Mutant("slot_timings", "slot_date = slot_date + 1", "slot_date < '2100-01-01'", BUCKETS),
    "a bucket dropped": Mutant("slots", None, "bucket = '28d'", BRIDGE),
    "the wrong sign": Mutant("slots", "amount = -amount", "head = 'bond'", BUCKETS),
    "the wrong currency": Mutant("slots", "currency = 'INR'", "currency = 'USD'", BUCKETS),
    "the wrong row": Mutant("slot_treatments", "line = 'cash'", "contains(tags, 'bank_current_account')", BUCKETS),
    "interest left out by rule": Mutant("slot_treatments", "method = 'omit'", "flow = 'interest'", BUCKETS),
    "arrears in the first bucket": Mutant(
        "slot_spreads", "slot_date = slot_date - 90", "priority is not null and slot_date = '2026-12-31'", BUCKETS
    ),
    "resets ignored": Mutant("slot_placements", "reprices = false", "true", BUCKETS),
    "estimates ignored": Mutant("slot_placements", "estimate_id = null", "part = 'dated'", BUCKETS),
    "an assumption's terms": Mutant("slot_spreads", "slot_date = slot_date + 90", "estimate_id is not null", BUCKETS),
    "a provision doubled": Mutant("slot_pieces", "amount = 2 * amount", "flow = 'provision'", BRIDGE),
    "suspense in the first bucket": Mutant("slot_followers", "slot_date = date '2026-10-01'", "true", FOLLOWERS),
    "interest doubled": Mutant("flow_contracts", "interest = 2 * interest", "true", INSTALMENTS),
    "an instalment 1% high": Mutant("flow_contracts", "instalment = 1.01 * instalment", "true", INSTALMENTS),
    "options ignored": Mutant("flow_projections", "option_date = null", "true", INSTALMENTS),
    "a schedule a month late": Mutant("flow_listed_payments", "due_date = due_date + 30", "true", INSTALMENTS),
    "a paisa never repaid": Mutant("flow_cohort_intervals", "amount = amount - 0.01", "amount > 0", PRINCIPAL),
    "a cohort repaid early": Mutant("flow_cohort_balances", "principal = 0", "edge > '2027-01-01'", BUCKETS),
    "an unsampled loan ends late": Mutant(
        "flow_contracts", "ends_on = ends_on + 1", "balance = 300000", INSTALMENTS, False
    ),
    "an unsampled loan starts late": Mutant("flow_calendars", "grace_dues = 1", "is_emi", INSTALMENTS, False),
    "an unsampled cohort": Mutant("flow_cohort_balances", "principal = 900000", "edge = '2026-12-31'", BUCKETS, False),
    "buckets exchanged": Mutant("ladder_lines", "bucket = if(bucket = '3m', '6m', '3m')", "bucket like '_m'", CELLS),
    "a cumulative gap": Mutant("ladder_totals", "cumulative_mismatch = net_gap", "bucket = '3m'", CELLS),
    "a breach hidden": Mutant("ladder_limits", "is_breached = false", "true", CELLS),
}  # fmt: skip


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    book = write_book(
        tmp_path_factory.mktemp("book"),
        CONTRACTS,
        {"cash": 9000, "bank_current_account": 4000, "sundry_creditor": 7000}
        | {"loan_provision": 150_000, "interest_suspense": 30_000},
        regime="aifi",
        files=FILES,
        assumptions={"sls": {"sundry_creditor": {"14d": 40, "3m": 60}}},
        behaviour=[{"product": "home", "prepayment_pct": 15, "approval": "Board"}],
    )
    return Built(book, upto=[suite.table for suite in CORE])


def downstream(models, table):
    """Those models and all between them and `table`, in the order of building."""
    parents = {name: set(render(name).parents) for name in model_paths()}
    order, needed, changed = list(TopologicalSorter(parents).static_order()), {table}, []
    for name in reversed(order):
        needed |= parents.get(name, set()) if name in needed else set()
    for name in order:
        if name in needed and (name in models or parents.get(name, set()).intersection(changed)):
            changed.append(name)
    return changed


def test_the_book_passes_without_a_fault(built):
    assert [verdict.suite.name for verdict in judge(built.connection, CORE) if not verdict.is_passed] == []


def test_the_check_of_provisions_expects_what_is_slotted(built):
    slotted = built.rows("select head, max(abs(amount)) as by_contract from slot_held_by_contract group by head")
    assert slotted == built.rows("select head, by_contract from rec_provisions where by_contract != 0") != []


@pytest.mark.parametrize("name", MUTANTS)
def test_a_fault_is_stopped(built, name):
    mutant, connection = MUTANTS[name], built.connection
    changes = {mutant.model: mutant.sql}
    if not mutant.is_sampled:
        changes["rec_retraced_sample"] = lambda original: f"from ({original}) where false"
    (check,) = (suite for suite in CORE if suite.name == mutant.stopped_by)
    connection.begin()
    try:
        for model in downstream(changes, check.table):
            sql = changes.get(model, str)(render(model).sql)
            connection.execute(f"create or replace {render(model).kind} {model} as {sql}")
        (verdict,) = judge(connection, [check])
    finally:
        connection.rollback()
    assert not verdict.is_passed
    assert verdict.failing_rows
