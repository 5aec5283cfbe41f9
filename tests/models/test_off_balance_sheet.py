"""Rows off the balance sheet at their dates, notional legs, and borrowings swapped into rupees."""

import pytest

from harness import AS_OF, Built, rupees, write_book

DOLLARS = {"currency": "USD", "fx_rate": 80, "principal": 100, "rate": 5, "frequency": "1Y"}
DOLLARS |= {"maturity_date": "2028-09-30"}
ECB = DOLLARS | {"head": "term_borrowing", "statement_currency": "INR"}
DUE = {"principal": 1000, "maturity_date": AS_OF}
COUPONS = {"principal": 1000, "rate": 7, "frequency": "6M", "maturity_date": "2029-09-30"}
ROWS = {
    "today": [DUE | {"head": "fx_receive", "rate": 9, "frequency": "1Y"}],
    "unsettled": [DUE | {"head": "event_inflow", "maturity_date": "2026-01-05", "maturity_amount": 1030}],
    "scheduled": [DUE | {"head": "rediscount_payable", "repayment": "schedule", "overdue_interest": 5}],
    "lapsed": [
        DUE | {"head": "credit_line_available"},
        DUE | {"head": "loan_commitment", "margin": 100},
        COUPONS | {"head": "commitment_repayment", "repayment": "emi", "maturity_date": "2026-03-31"},
    ],
    "expired": [DUE | {"head": "guarantee"}],
    "notional": [COUPONS | {"head": "swap_pay", "instrument": name} for name in ("fra", "future", "option")],
    "swapped": [
        ECB,
        DOLLARS | {"head": "fx_receive"},
        {"head": "fx_pay", "principal": 8000, "rate": 9, "frequency": "1Y", "maturity_date": "2028-09-30"},
    ],
    # No dollar borrowing is left for it to cover.
    "forward": [DOLLARS | {"head": "fx_receive", "rate": None, "maturity_date": "2027-01-05"}],
    "euros": [
        ECB | {"currency": "EUR"},
        DOLLARS | {"id": "EARLY", "head": "fx_receive", "currency": "EUR", "maturity_date": "2027-09-30"},
        DOLLARS | {"id": "SAID", "head": "fx_receive", "currency": "EUR", "statement_currency": "EUR"},
    ],
    "quoted": [COUPONS | {"head": "bond", "rate": None, "market_value": 900, "listed": True, "defeasance_days": 5}],
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    contracts = [row | {"product": product} for product, rows in ROWS.items() for row in rows]
    for row in contracts:
        row["overdue_since"] = AS_OF if "overdue_interest" in row else None
    behaviour = [{"head": "guarantee", "profile": {"3m": 10}, "approval": "A"}]
    book = Built(write_book(tmp_path_factory.mktemp("book"), contracts, regime="aifi", behaviour=behaviour))
    assert book.differences() == []
    return book


def test_a_leg_at_or_past_its_date_is_in_the_first_bucket(built):
    assert built.slots("sls", product="today") == rupees(d14=1000)
    assert built.slots("irs", product="today") == rupees(d28=1000)
    assert built.slots("sls", product="unsettled") == rupees(d14=1030)
    assert built.slots("sls", product="scheduled") == rupees(d14=-1005)


def test_a_line_past_its_date_gives_nothing_but_a_guarantee_may_still_be_claimed(built):
    assert built.slots("sls", by="head", product="lapsed") == built.slots("irs", by="head", product="lapsed") == {}
    assert built.slots("sls", product="expired") == rupees(m3=-100)


def test_notional_legs_pay_no_coupons(built):
    assert built.slots("sls", product="notional") == {}
    assert built.slots("irs", product="notional") == rupees(y3=-3000)


def test_a_swapped_borrowing_is_counted_once(built):
    # Only the rupee leg is left: 720 a year, and 8,000.
    assert built.slots("sls", product="swapped", currency="INR") == rupees(y1=-720, y3=-8720)
    assert built.slots("sls", currency="USD") == rupees(m6=100)


def test_a_leg_that_may_cover_a_swapped_borrowing_draws_a_warning(built):
    (warning,) = built.rows("from ladder_warnings where statement = 'sls' and message like '%counted twice%'")
    assert "Rs 8,000, on EARLY." in warning["message"]


def test_a_listed_liability_is_owed_at_face_value(built, tmp_path):
    assert built.slots("sls", product="quoted") == rupees(y3=-1000)
    listed = Built(write_book(tmp_path, [ROWS["quoted"][0] | {"defeasance_days": None}]), upto=["stg_positions"])
    assert listed.rows("select is_marked from stg_positions") == [{"is_marked": False}]
