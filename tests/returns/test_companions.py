"""A small worked book for each statement beside the ladders."""

from datetime import date
from decimal import Decimal

import pytest
from companion_models import models_for

from almanac.analysis.cell import Cell
from almanac.analysis.companions import explain_cell
from almanac.analysis.movement import moved
from almanac.documents.page import render_page
from almanac.returns.catalogue import KINDS
from harness import AS_OF, BOND, LOAN, Built, rupees, write_book

PLAN = [
    {"line": "disbursements", "date": "2026-10-01", "until": "2026-10-10", "amount": 1000},
    {"line": "borrowings", "date": "2026-10-20", "amount": 500},
]


def built(root, name, *parts, as_of=AS_OF, **settings):
    return Built(write_book(root, *parts, as_of=as_of, **settings), as_of, models_for(name))


def cells(book, name, line):
    return {
        row["bucket"]: row["amount"] for row in book.rows(f"from {name}_cells where line = ? and amount != 0", line)
    }


def due(head, principal, day="2026-10-20", **more):
    return {"head": head, "principal": principal, "maturity_date": day} | more


def test_the_dynamic_statement_nets_the_plan_with_the_contracts(tmp_path):
    book = built(tmp_path, "dynamic", [LOAN, due("term_borrowing", 200)], {"cash": 50}, files={"plan": PLAN})
    # 100 a day is lent: 700 in the first week less the instalment of 5 October, and 300 in the second.
    assert cells(book, "dynamic", "new_term_loans") == rupees(d7=600, d14=300) | {"total": 900}
    assert cells(book, "dynamic", "borrowings_raised") == {"1m": 500 - 200, "total": 300}
    # 50 - 600, - 300, + 300, then two instalments and three.
    assert cells(book, "dynamic", "cumulative_mismatch") == rupees(d7=-550, d14=-850, m1=-550, m3=-350, m6=-50) | {
        "total": -50
    }
    assert book.failed_checks("dynamic") == []
    explained = explain_cell(book.connection, Cell("dynamic", "INR", "new_term_loans", "7d"))
    assert {row["id"]: row["amount"] for row in explained.largest(5)} == {"plan: disbursements": 700, "C1": -100}
    assert explain_cell(book.connection, Cell("dynamic", "INR", "cumulative_mismatch", "14d")).total() == -850

    book.connection.execute("delete from dynamic_items where head = 'cash'")
    book.rebuild("dynamic_cells", "rec_dynamic")
    assert [row["difference"] for row in book.failed_checks("dynamic")] == [-50]


def test_investments_are_netted_as_a_whole(tmp_path):
    plan = [{"line": "investments", "date": "2026-10-20", "amount": 130}]
    book = built(tmp_path, "dynamic", [due("government_security", 100)], files={"plan": plan})
    assert cells(book, "dynamic", "new_investments") == {"1m": 130 - 100, "total": 30}
    assert cells(book, "dynamic", "total_inflows") == {}


def test_dollars_count_in_the_lcr_and_the_dynamic_statement_says_what_it_leaves_out(tmp_path):
    dollars = {"currency": "USD", "statement_currency": "USD", "fx_rate": 80}
    contracts = [
        due("term_borrowing", 10, **dollars),
        due("bank_deposit", 4, encumbered=3, **dollars),
        due("bank_current_account", 2, None, encumbered=0.5, **dollars),
        due("undrawn_limit", 1, None, **dollars),
    ]
    plan = [{"line": "disbursements", "date": "2027-04-01", "amount": 5}]
    written = write_book(tmp_path, contracts, files={"plan": plan}, assumptions={"sls": {"undrawn_limit": {"1y": 9}}})
    book = Built(written, upto=models_for("lcr", "dynamic"))
    # 120 / (880 x 1.15 - 80 x 0.75)
    assert cells(book, "lcr", "lcr_pct") == {"weighted": Decimal("12.61")}
    assert book.failed_checks("lcr") == []
    *_, no_plan, foreign = book.statement("dynamic").document.warnings
    assert "no new business" in no_plan
    assert foreign.endswith(f"a net outflow of Rs {(10 - 4 - 2) * 80}.")


def test_a_co_operative_bank_shows_whole_coupons_though_its_sls_has_only_what_has_accrued(tmp_path):
    security = due("government_security", 1000, "2030-10-20", rate=8, frequency="6M", accrued_interest=35)
    book = built(
        tmp_path,
        "dynamic",
        [security],
        {"accrued_interest_receivable": 35},
        regime="ucb-scheduled",
        files={"plan": PLAN},
    )
    assert cells(book, "dynamic", "investment_interest") == {"28d": 1000 * 8 / 200, "total": 40}
    assert book.failed_checks("dynamic") == []
    [row] = explain_cell(book.connection, Cell("dynamic", "INR", "investment_interest", "28d")).largest(5)
    assert (row["id"], row["amount"]) == ("C1", 40)


def test_an_earlier_plan_is_compared_with_what_happened(tmp_path):
    built(tmp_path, "dynamic", [LOAN], files={"plan": PLAN}).publish("dynamic")
    loans = [due("term_loan", 1900, "2027-10-20")]
    later = built(tmp_path, "dynamic", loans, as_of=date(2026, 11, 3), files={"plan": PLAN})
    rows = {row[0]: row[1:] for row in later.statement("dynamic").files["plan_against_actual.csv"].rows}
    # 1,000 planned less 100 repaid (the next instalment is two days off), against a book that grew from 1,200 to 1,900.
    assert rows["disbursements"] == [1000, 100, 900, 700, -200]


@pytest.mark.parametrize(
    ("stock", "outflows", "inflows", "ratio"),
    [("96513.16", "39804.80", "49057.12", "843.36"), ("950.37", "194.02", "0", "425.94")],
    ids=["Arohan, published as 843%", "TUFIDCO, published as 425.94%"],
)
def test_published_ratios(stock, outflows, inflows, ratio, tmp_path):
    contracts = [due("term_borrowing", Decimal(outflows) * 10**5), due("term_loan", Decimal(inflows) * 10**5)]
    book = Built(write_book(tmp_path, contracts, {"cash": Decimal(stock) * 10**5}), upto=["lcr_cells"])
    assert cells(book, "lcr", "lcr_pct") == {"weighted": Decimal(ratio)}


def test_the_stock_and_the_flows_of_the_lcr(tmp_path):
    far = "2030-01-01"
    contracts = [
        due("government_security", 100, market_value=90),
        due("government_security", 100, far, market_value=100, encumbered=40),
        due("government_security", 100, far, market_value=100, statutory="45ib"),
        due("corporate_bond", 100, far, market_value=100, hqla_haircut=15),
        due("corporate_bond", 40, market_value=40),
        due("term_loan", 160),
        due("term_loan", 999, "2026-10-31"),
        due("term_borrowing", 1000, "2026-10-30", secured="true"),
    ]
    book = built(
        tmp_path, "lcr", contracts, {"cash": 10}, files={"requirements": [{"statutory": "45ib", "amount": 50}]}
    )
    # 10 + 90 + 60 + (80% of the 50 required + the 50 beyond it) + 85
    assert cells(book, "lcr", "total_hqla") == {"unweighted": 350, "weighted": 335}
    # The maturing government security is in the stock, so only the unclassified bond and the loan flow in.
    assert cells(book, "lcr", "total_inflows") == {"unweighted": 200, "weighted": 150}
    assert cells(book, "lcr", "secured_funding") == {"unweighted": 1000, "weighted": 1150}
    assert book.statement("lcr").files["limits.csv"].rows[0][-3:] == [Decimal("33.50"), 100, True]
    assert explain_cell(book.connection, Cell("lcr", "INR", "total_hqla", "weighted")).total() == 335
    assert book.failed_checks("lcr") == []

    book.connection.execute(
        "delete from lcr_items where head = 'term_loan'; delete from lcr_holdings where head = 'cash'"
    )
    book.rebuild("lcr_cells", "rec_lcr")
    assert sorted(row["difference"] for row in book.failed_checks("lcr")) == [-160, -10]


def test_the_lcr_takes_contracts_at_their_word(tmp_path):
    contracts = [
        # The SLS has this in 1y, half of the deposit renewed, and the bond and the shares sold.
        due("working_capital_borrowing", 300, "2026-10-10"),
        due("term_deposit", 200),
        due("corporate_bond", 70, "2030-01-01", defeasance_days=5),
        {"head": "listed_equity", "principal": 60, "defeasance_days": 5},
        {"head": "open_fund", "principal": 9, "defeasance_days": 2},
        # With A, 5 is owed. B owes 3.
        *(due("fx_pay", amount, counterparty=name) for name, amount in (("A", 105), ("B", 100))),
        *(due("fx_receive", amount, counterparty=name) for name, amount in (("A", 100), ("B", 103))),
        due("government_security", 100, "2030-01-01", market_value=110, encumbered=90),
    ]
    renewal = {"head": "term_deposit", "rollover": {"pct": 50, "after": "1y"}, "approval": "ALCO/1"}
    scenarios = [{"name": "Closed", "wholesale_closed": True, "sets_in": "20d"}]
    written = write_book(tmp_path, contracts, behaviour=[renewal], alco={"scenarios": scenarios})
    book = Built(written, upto=models_for("lcr", "alco"))
    assert {
        row["line"]: row["amount"] for row in book.rows("from lcr_cells where bucket = 'unweighted' and amount != 0")
    } == {
        "hqla_government_securities": 110 * (100 - 90) / 100,
        "total_hqla": 11,
        "deposit_outflows": 200,
        "unsecured_funding": 300,
        "derivative_exposures": 5,
        "additional_requirements": 5,
        "total_outflows": 505,
        "other_cash_inflows": 9 + 3,
        "total_inflows": 12,
    }
    # 11 / (505 x 1.15 - 12 x 0.75). Closing the market recalls nothing more, since the loan is due anyway.
    assert [row["lcr_pct"] for row in book.rows("from alco_stress_results")] == [Decimal("1.92")] * 2
    assert "The LCR is 1.92%, below RBI's minimum of 100%." in book.statement("alco").document.alerts
    assert book.failed_checks("lcr") == book.failed_checks("alco") == []
    [row] = explain_cell(book.connection, Cell("lcr", "INR", "unsecured_funding", "weighted")).largest(5)
    assert (row["id"], row["amount"], row["rule"][:17]) == ("C1", 345, "When it falls due")

    book.connection.execute("delete from alco_stressed_flows where is_in_the_lcr and side = 'inflow'")
    book.rebuild("rec_alco")
    assert [row["difference"] for row in book.failed_checks("alco")] == [-12]


@pytest.fixture(scope="module")
def two_dates(tmp_path_factory):
    """The LCR of 30 September, published at 200% after one of 100%."""
    root = tmp_path_factory.mktemp("book")
    built(root, "lcr", [due("bond", 100)], {"cash": 115}, as_of=date(2026, 9, 25)).publish("lcr")
    return root, built(root, "lcr", [due("bond", 100)], {"cash": 230}).publish("lcr")


def test_the_quarter_averages_the_dates_that_the_book_has(two_dates):
    _, latest = two_dates
    assert ["lcr_pct", "weighted", 150, 2, 92] in latest.content.files["quarter.csv"].rows
    assert list(latest.version.manifest["earlier_returns"]) == ["returns/2026-09-25/lcr/v1/cells.csv"]


def test_a_ratio_that_is_not_defined_did_not_fall_to_zero(two_dates):
    root, old = two_dates
    new = built(root, "lcr", [BOND], {"cash": 230}).publish("lcr")
    found = {key: values for key, *values in moved(old.version, new.version, "cells.csv", ["line", "bucket"])}
    assert (found["lcr_pct", "weighted"], found["total_outflows", "weighted"]) == ([200, None], [115, 0])


def test_the_public_disclosure(tmp_path):
    contracts = [
        BOND | {"principal": 600, "counterparty": "Bank A"},
        due("commercial_paper", 8, counterparty="Fund B", counterparty_group="Group G"),
        due("bond", 7, counterparty="Fund C", counterparty_group="GROUP\u00a0G", start_date="2026-06-01"),
        *(due("term_deposit", 9, "2028-01-01", counterparty=f"Depositor {number}") for number in range(25)),
    ]
    book = built(
        tmp_path, "disclosure", contracts, {"cash": 2000, "sundry_creditor": 150, "accrued_interest_payable": 10}
    )
    # Liabilities are 600 + 15 + 225 + 160 = 1,000. Above 1% of that: the bank, and the two funds as one group.
    assert cells(book, "disclosure", "significant_counterparties") == {
        "count": 2,
        "amount": 615,
        "pct_of_liabilities": Decimal("61.5"),
    }
    assert cells(book, "disclosure", "top_20_deposits") == {"amount": 180, "pct_of_deposits": 80}
    assert cells(book, "disclosure", "commercial_papers")["pct_of_assets"] == Decimal("0.4")
    assert cells(book, "disclosure", "short_ncds")["amount"] == 7
    assert cells(book, "disclosure", "other_short_term_liabilities")["amount"] == 150 + 10
    assert cells(book, "disclosure", "maturing_borrowings") == rupees(m1=15, y3=600) | {"total": 615}
    statement = book.statement("disclosure")
    assert "Depositor" not in render_page(statement.document, "") + str(statement.files)
    assert explain_cell(book.connection, Cell("disclosure", "INR", "top_10_borrowings", "amount")).total() == 615
    assert book.failed_checks("disclosure") == []

    book.connection.execute("delete from disclosure_cells where line = 'maturing_deposits'")
    book.rebuild("rec_disclosure")
    assert [row["difference"] for row in book.failed_checks("disclosure")] == [-225]


def test_the_disclosure_has_one_figure_for_borrowings_and_no_share_above_the_whole(tmp_path):
    paper = {"counterparty": "Fund B", "carrying_amount": 195}
    contracts = [
        BOND | {"principal": 600, "counterparty": "Bank A", "counterparty_group": "G"},
        BOND | {"principal": 200, "counterparty": "bank a"},
        due("commercial_paper", 200, **paper),
        due("commercial_paper", 0, "2026-09-01", **paper | {"carrying_amount": 1}),
        due("term_borrowing", 2, counterparty="Bank A", currency="USD", statement_currency="USD", fx_rate=50),
        due("term_deposit", 30, counterparty="Fund B"),
        *(due("term_deposit", 9, counterparty=f"Depositor {number}") for number in range(10)),
    ]
    chart = {"bond": {"pool": "bonds"}, "costs": {"head": "bond", "pool": "bonds", "adjustment": "true"}}
    book = built(tmp_path, "disclosure", contracts, {"cash": 2000, "costs": -8}, chart=chart)
    borrowings = 600 + 200 - 8 + 195 + 1 + 100
    assert cells(book, "disclosure", "top_10_borrowings") == {"amount": borrowings, "pct_of_borrowings": 100}
    assert cells(book, "disclosure", "maturing_borrowings") == rupees(d7=1, m1=295, y3=792) | {"total": borrowings}
    assert cells(book, "disclosure", "instrument_bond")["amount"] == 792
    significant = cells(book, "disclosure", "significant_counterparties")
    assert (significant["count"], significant["pct_of_deposits"]) == (2, 100 * 30 / 120)
    explained = explain_cell(book.connection, Cell("disclosure", "INR", "maturing_borrowings", "total"))
    assert sum(row["amount"] for row in explained.largest(9)) == borrowings
    assert book.failed_checks("disclosure") == []


@pytest.mark.parametrize(("name", "reason"), [("dynamic", "plan.csv"), ("disclosure", "some under bond have none")])
def test_a_statement_that_lacks_its_input_says_so(name, reason, tmp_path):
    assert reason in KINDS[name].lacks(Built(write_book(tmp_path, [BOND]), upto=["disclosure_funding"]).connection)
