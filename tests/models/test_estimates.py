"""Assumptions, behavioural estimates and board limits, with the arithmetic beside each."""

from decimal import Decimal

import pytest

from almanac.returns.ladder import Ladder
from harness import Built, refusal, rupees, write_book


def bullet(head, product, maturity_date, **more):
    return {"head": head, "product": product, "principal": 1000, "maturity_date": maturity_date} | more


def estimate(**terms):
    return terms | {"approval": "ALCO/7"}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    contracts = [
        bullet("term_loan", "prepaid", "2028-09-30"),
        bullet("term_deposit", "retail", "2026-10-10"),
        bullet("term_deposit", "retail", "2026-10-10", principal=5000),
        bullet("term_deposit", "withdrawn", "2026-11-30", rate=10, interest_from="2025-11-30"),
        bullet("bond", "callable", "2030-09-30", option_date="2027-09-30", rate=10, frequency="1Y"),
        bullet("short_term_loan", "renewed", "2026-10-20"),
        bullet("term_borrowing", "unpaid", "2026-09-01"),
        {"head": "guarantee", "product": "guarantee", "principal": 1200, "margin": 200, "maturity_date": "2026-01-01"},
        {"head": "undrawn_limit", "product": "limit", "principal": 1000},
        bullet("term_deposit", "locked", "2029-01-01", start_date="2026-09-15"),
        bullet("term_deposit", "restless", "2027-09-30"),
        bullet("term_deposit", "unknown", "2029-01-01"),
    ]
    behaviour = [
        estimate(product="prepaid", prepayment_pct=20),
        estimate(product="retail", up_to=1000, rollover={"pct": 60, "after": "1y"}),
        estimate(product="withdrawn", withdrawal_pct=100),
        estimate(product="restless", withdrawal_pct=20, rollover={"pct": 60, "after": "3y"}),
        estimate(head="bond", option_exercise_pct=30),
        estimate(account="short_term_loan", profile={"1m": 25, "1y": 75}),
        estimate(head="term_borrowing", applies_to="overdue", profile={"7d": 50, "14d": 50}),
        estimate(head="guarantee", profile={"3m": 10}, recovery={"pct": 40, "after": "1y"}),
        estimate(product="misspelt", prepayment_pct=5),
    ]
    assumptions = {
        "sls": {
            "sundry_creditor": {"10d": "33.33", "45d": "66.67"},
            "undrawn_limit": {"1m": 5},
            "cash_credit": {"6m": 100},
        }
    }
    balances = {"sundry_creditor": "100.01", "expense_payable": 9, "cash_credit": 70}
    book = write_book(
        tmp_path_factory.mktemp("book"), contracts, balances, behaviour=behaviour, assumptions=assumptions, lock_in="3m"
    )
    return Built(book)


def test_totals_stay_reconciled(built):
    assert built.differences() == []


def test_an_assumption_goes_in_the_bucket_that_holds_its_term(built):
    assert built.slots("sls", head="sundry_creditor") == rupees(d14="-33.33", m2="-66.68")
    assert built.slots("irs", head="sundry_creditor") == rupees(non_sensitive="-100.01")
    assert built.slots("irs", head="cash_credit") == rupees(m6=70)


def test_prepayment(built):
    slots = built.slots("sls", product="prepaid")
    # A fifth goes in the first year, and 1 - 0.8^(7/365) = 0.427% of it in the first week.
    assert (slots["7d"], slots["3y"], sum(slots.values())) == (Decimal("4.27"), 800, 1000)
    assert built.slots("irs", product="prepaid") == slots
    assert built.slots("sls", product="prepaid", basis="contractual") == rupees(y3=1000)


def test_a_rollover_spares_wholesale_deposits_and_repricing(built):
    assert built.slots("sls", product="retail") == rupees(d14=-5400, y3=-600)
    assert built.slots("irs", product="retail") == rupees(d14=-6000)


def test_only_what_reaches_maturity_is_renewed(built):
    slots = built.slots("sls", product="restless")
    # All of the first week's 1 - 0.8^(7/365) leaves. 0.8^(335/365) is still there when the last month begins.
    assert (slots["7d"], sum(slots.values())) == (Decimal("-4.27"), -1000)
    assert "3y" not in slots
    assert float(slots["5y"]) == pytest.approx(-600 * 0.8 ** (335 / 365), abs=0.01)


def test_early_withdrawal_takes_the_interest_earned(built):
    # All of it leaves on 7 October, 311 days after interest began: 1,000 x 10% x 311/365.
    assert built.slots("sls", product="withdrawn", flow="principal") == rupees(d7=-1000)
    assert built.slots("sls", product="withdrawn", flow="interest") == rupees(d7="-85.21")


def test_options_not_exercised_run_to_maturity_with_their_coupons(built):
    assert built.slots("sls", product="callable", flow="principal") == rupees(y1=-300, y5=-700)
    assert built.slots("sls", product="callable", flow="interest") == rupees(y1=-100, y3=-140, y5=-70)
    assert built.slots("sls", product="callable", basis="contractual") == rupees(y1=-1100)


def test_a_profile_overrides_dates(built):
    assert built.slots("sls", product="renewed") == rupees(m1=250, y1=750)
    assert built.slots("irs", product="renewed") == rupees(m1=1000)


def test_overdue_liabilities_by_estimate(built):
    assert built.slots("sls", product="unpaid") == built.slots("irs", product="unpaid") == rupees(d7=-500, d14=-500)


def test_devolvement_net_of_margin_and_its_recovery(built):
    assert built.slots("sls", product="guarantee") == rupees(m3=-100, y3=40)
    assert built.slots("sls", product="limit") == rupees(m1=-50)
    outflows = built.bridge("sls", "outflow")
    assert (outflows["off_balance_sheet"], outflows["not_expected"]) == (2000, -1850)
    assert built.bridge("sls", "inflow")["recoveries"] == 40


def test_a_deposit_reprices_when_its_lock_in_ends(built):
    assert built.slots("irs", product="locked") == rupees(m3=-1000)
    assert built.slots("irs", product="unknown") == rupees(y3=-1000)


def test_the_return_lists_estimates_defaults_and_contractual_figures(built):
    sls, irs = Ladder(built.connection, "sls").build(), Ladder(built.connection, "irs").build()
    listed = sls.files["assumptions.csv"].rows
    assert ["INR", "lender", "term_loan", "For product prepaid: 20% a year prepaid", "ALCO/7", 1000] in listed
    assert [row[1] for row in listed if row[2] == "expense_payable"] == ["default"]
    assert any(row[3].startswith("No lock-in") for row in irs.files["assumptions.csv"].rows)
    assert ["INR", "bonds", "4. Bonds & Notes", "1y", 1000] in sls.files["contractual_cells.csv"].rows
    assert [each for each in sls.document.warnings if "moved nothing" in each] == [
        "The assumption for product misspelt moved nothing: no balance that it can apply to was found."
    ]


def test_a_guarantee_needs_an_estimate(tmp_path):
    book = write_book(
        tmp_path,
        [{"head": "guarantee", "principal": 5, "product": "bid"}],
        {"cash": 1},
        behaviour=[estimate(product="other", profile={"1y": 100})],
    )
    assert "A contingent item has no estimate" in refusal(book)


def test_board_limits(tmp_path):
    # Assets of 2,000, of which 1,080 earn; equity of 1,000. The 7d gap is 920 - 1,000 = -80.
    contracts = [bullet("commercial_paper", "", "2026-10-01"), bullet("term_loan", "", "2030-01-01", principal=1080)]
    limits = [
        {"up_to": "14d", "cumulative": True, "limit_pct": 10, "warning_pct": 7},
        {"buckets": "7d", "against": "assets", "limit_pct": 4},
        {"buckets": "7d", "against": "earning_assets", "limit_pct": 7, "approval": "Board/3"},
        {"buckets": "7d", "against": "equity", "limit_pct": "7.99"},
        {"statement": "irs", "buckets": ["7d", "5y"], "against": "assets", "limit_pct": 52, "either_sign": True},
    ]
    files = {"footnotes": [{"statement": "sls", "bucket": "7d", "text": "A bank line will be drawn."}]}
    built = Built(write_book(tmp_path, contracts, {"cash": 920}, limits=limits, files=files))
    rows = built.rows("from ladder_limits where source = 'board'")
    assert {
        (row["statement"], row["measure"], row["bucket"]): (
            str(row["value_pct"]),
            row["is_breached"],
            row["is_warning"],
        )
        for row in rows
    } == {
        ("sls", "cumulative_gap_to_outflows", "7d"): ("-8.00", False, True),
        ("sls", "cumulative_gap_to_outflows", "14d"): ("-8.00", False, True),
        ("sls", "gap_to_assets", "7d"): ("-4.00", False, False),
        ("sls", "gap_to_earning_assets", "7d"): ("-7.41", True, False),
        ("sls", "gap_to_equity", "7d"): ("-8.00", True, False),
        ("irs", "gap_to_assets", "7d"): ("-50.00", False, False),
        ("irs", "gap_to_assets", "5y"): ("54.00", True, False),
    }
    assert all(
        "A bank line will be drawn." in alert for alert in Ladder(built.connection, "sls").build().document.alerts
    )
    assert (
        "footnote on how this gap will be financed is missing"
        in Ladder(built.connection, "irs").build().document.alerts[0]
    )
