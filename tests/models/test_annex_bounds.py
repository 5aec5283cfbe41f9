"""Where RBI's text bounds the lender's estimates, holdings and plan, with the arithmetic beside each."""

import re

import pytest

from almanac.analysis.cell import Cell
from almanac.analysis.companions import explain_cell
from harness import Built, models_of, rupees, write_book

LAKH = 100_000


def due(head, principal, maturity_date="2026-10-20", **more):
    return {"head": head, "principal": principal, "maturity_date": maturity_date} | more


def approved(*estimates):
    return [each | {"approval": "ALCO/1"} for each in estimates]


def warnings(built, words, statement="sls"):
    sql = "select message from ladder_warnings where statement = ? and contains(message, ?) order by message"
    return [row["message"] for row in built.rows(sql, statement, words)]


def overrides(built, statement):
    found = [
        re.search(r"moves Rs (\S+) of (\w+) .* fixed by (.*)\. RBI", each)
        for each in warnings(built, " moves ", statement)
    ]
    return {each[2]: (int(each[1].replace(",", "")), each[3]) for each in found}


RENEWED = {"rollover": {"pct": 100, "after": "1y"}}
DOLLARS = {"currency": "USD", "fx_rate": 80}


@pytest.fixture(scope="module")
def small_bank(tmp_path_factory):
    contracts = [
        due("term_deposit", 15 * LAKH, product="plain"),
        due("term_deposit", 15 * LAKH + 1, product="plain"),
        due("term_deposit", 2 * LAKH, product="plain", counterparty_type="Co-operative Bank"),
        due("term_deposit", 1 * LAKH, product="plain", counterparty_type="Bank staff"),
        due("term_deposit", 10 * LAKH, product="raised"),
        due("term_deposit", 20 * LAKH, product="raised"),
        due("term_deposit", 90 * LAKH, product="raised"),
        due("term_loan", 90 * LAKH, product="plain"),
        due("term_deposit", 10, "2027-03-15", gl_code="fcnr", product="fcnr", **DOLLARS),
        due("bank_deposit", 5, "2027-03-15", statement_currency="USD", **DOLLARS),
        due("fx_pay", 810),
        due("fx_receive", 10, **DOLLARS),
        {"head": "bank_current_account", "principal": 200, "statutory": "crr"},
        due("government_security", 1000, "2036-01-01", statutory="slr", encumbered=300),
        due("event_outflow", 200, "2026-10-05", statutory="slr"),
        {"head": "undrawn_limit", "principal": 1000},
    ]
    behaviour = approved(
        {"product": "plain"} | RENEWED,
        {"product": "raised", "up_to": 50 * LAKH} | RENEWED,
        {"head": "undrawn_limit", "profile": {"6m": 10, "3y": 20}},
    )
    assumptions = {
        "sls": {"listed_equity": {"14d": 80, "over_5y": 20}, "cash": {"7d": 100}, "savings_deposit": {"28d": 100}},
        "irs": {"current_deposit": {"1y": 30, "non_sensitive": 70}, "savings_deposit": {"6m": 60, "3y": 40}},
    }
    balances = {"listed_equity": 1000, "cash": 1000, "savings_deposit": 1000, "current_deposit": 1000, "fees": -8}
    chart = {"fcnr": {"pool": "fcnr"}, "fees": {"head": "term_deposit", "pool": "fcnr", "adjustment": "true"}}
    files = {"requirements": [{"statutory": "crr", "amount": 600}, {"statutory": "slr", "amount": 900}]}
    book = write_book(
        tmp_path_factory.mktemp("bank"), contracts, balances, regime="ucb-non-scheduled", chart=chart, files=files,
        behaviour=behaviour, assumptions=assumptions,
    )  # fmt: skip
    return Built(book)


@pytest.fixture(scope="module")
def company(tmp_path_factory):
    contracts = [
        due("commercial_paper", 1000),
        due("term_borrowing", 1000, rate=9),
        due("term_loan", 1000, "2030-01-01"),
        due("term_deposit", 90 * LAKH),
        due("bond", 1000, "2026-09-01"),
        due("loan_commitment", 400),
        due("commitment_repayment", 1000, "2027-10-20"),
    ]
    behaviour = approved(
        {"head": "term_borrowing", "rollover": {"pct": 60, "after": "1y"}},
        {"head": "term_loan", "prepayment_pct": 10},
        {"head": "term_deposit"} | RENEWED,
        {"head": "bond", "applies_to": "overdue", "profile": {"7d": 50, "14d": 30, "1y": 20}},
    )
    assumptions = {
        "sls": {"fixed_asset": {"7d": 25, "over_5y": 75}, "sundry_creditor": {"3m": 100}, "other_asset": {"1m": 100}},
        "irs": {"equity_capital": {"5y": 100}},
    }
    balances = dict.fromkeys(["fixed_asset", "sundry_creditor", "other_asset", "equity_capital"], 1000)
    balances |= {"discount": -30, "fees": -5}
    chart = {head: {"pool": head} for head in ("commercial_paper", "term_borrowing")}
    chart["discount"] = {"head": "commercial_paper", "pool": "commercial_paper", "adjustment": "true"}
    chart["fees"] = {"head": "term_borrowing", "pool": "term_borrowing", "adjustment": "true"}
    files = {"requirements": [{"statutory": "45ib", "amount": 70}]}
    root = tmp_path_factory.mktemp("company")
    return Built(
        write_book(root, contracts, balances, chart=chart, files=files, behaviour=behaviour, assumptions=assumptions)
    )


def test_the_books_reconcile(small_bank, company):
    assert small_bank.differences() == company.differences() == []
    assert small_bank.failed_checks("reconciliation") == company.failed_checks("reconciliation") == []


def test_wholesale_and_interbank_deposits_keep_their_dates(small_bank, company):
    # 15 lakh and the staff's 1 are renewed. A rupee more is not, nor is the other bank's 2 lakh.
    assert small_bank.slots("sls", head="term_deposit", product="plain") == rupees(d28=-17 * LAKH - 1, y3=-16 * LAKH)
    assert small_bank.slots("sls", head="term_loan") == rupees(y3=90 * LAKH)
    assert company.slots("sls", head="term_deposit") == rupees(y3=-90 * LAKH)
    listed = small_bank.rows(
        "select amount from ladder_assumptions where contains(treatment, 'over Rs 15,00,000 keep')"
    )
    assert listed == [{"amount": 16 * LAKH}]


def test_a_higher_ceiling_stands_with_a_warning_where_the_annex_allows_none(small_bank):
    assert small_bank.slots("sls", product="raised") == rupees(d28=-90 * LAKH, y3=-30 * LAKH)
    [warning] = warnings(small_bank, "wholesale")
    assert "covers Rs 20,00,000 of deposits over Rs 15,00,000" in warning
    assert "Annex VII A.3" in warning


def test_a_statutory_shortfall_is_warned_of(small_bank, company):
    crr, slr = warnings(small_bank, "short of the requirement")
    assert "CRR holdings are short of the requirement by Rs 400: Rs 600 is required, and Rs 200 is held." in crr
    assert "The outflows lack Rs 400 to make it good (Annex VII Note on event cash flows)" in crr
    # 900 less the 1,000 - 300 that is not pledged.
    assert "SLR holdings are short of the requirement by Rs 200" in slr
    assert "is among the outflows" in slr
    assert small_bank.slots("sls", head="event_outflow") == rupees(d14=-200)
    [nothing_held] = warnings(company, "short of the requirement")
    assert "section 45-IB holdings are short of the requirement by Rs 70" in nothing_held


def test_a_banks_irs_has_rupee_items_only(small_bank):
    assert small_bank.slots("sls", by="gl_code", head="term_deposit")["fcnr"] == -800
    assert set(small_bank.slots("irs", by="gl_code", head="term_deposit")) == {"term_deposit"}
    assert small_bank.slots("irs", head="fx_pay") == rupees(m3=-810)
    assert small_bank.slots("irs", head="fx_receive") == small_bank.slots("irs", head="bank_deposit") == {}
    assert small_bank.rows("select statement from stg_forms where currency = 'USD'") == [{"statement": "sls"}]
    assert small_bank.bridge("irs", "outflow")["foreign_currency"] == -(800 - 8)
    assert small_bank.rows(
        "select description, amount from rec_bridge_items where statement = 'irs' and item = 'other_currencies'"
    ) == [{"description": "Left out, being in USD, at the closing rate", "amount": -400}]
    assert warnings(small_bank, "already earned", "irs") == []


def test_an_assumption_against_a_fixed_bucket_is_warned_of(small_bank, company):
    # Creditors, receivables, prepayments, deposits and the first fortnight of arrears are left to the lender.
    assert overrides(company, "sls") == {
        "fixed_asset": (250, "Annex II B.9"),
        "term_borrowing": (600, "Annex II A.5(a)"),
        "bond": (200, "Annex II Note (i)"),
    }
    assert overrides(company, "irs") == {
        "equity_capital": (1000, "Annex III Liabilities 1, 2"),
        "bond": (200, "Annex II Note (i)"),
    }
    # Cash stays in its bucket, and the split of savings is only a benchmark. Half of listed shares may be in 14d.
    assert overrides(small_bank, "sls") == {
        "listed_equity": (800 - 500, "Annex VII B.4(iii)"),
        "undrawn_limit": (200, "Annex VII C.1(i)"),
        "term_loan": (90 * LAKH, "Annex VII B.5(iii)"),
    }
    assert overrides(small_bank, "irs") == {
        "current_deposit": (300, "Annex IX Liabilities 2"),
        "savings_deposit": (400, "Annex IX Liabilities 3"),
    }


def test_a_discount_that_lowers_paper_below_its_face_value_is_warned_of(company):
    assert company.slots("sls", head="commercial_paper") == rupees(m1=-970)
    [warning] = warnings(company, "face value")
    assert "discount Discount puts paper that bears no interest Rs 30 below" in warning


def test_repayments_beyond_the_commitments_are_warned_of(company):
    [warning] = warnings(company, "not yet disbursed")
    assert "repay Rs 1,000 of principal, but only Rs 400" in warning


@pytest.fixture(scope="module")
def savings_bank(tmp_path_factory):
    book = write_book(
        tmp_path_factory.mktemp("savings"),
        [due("government_security", 180)],
        {"savings_deposit": 1000, "rbi_balance": 40},
        regime="ucb-scheduled",
        assumptions={"sls": {"savings_deposit": {"7d": 25, "3y": 75}}},
    )
    return Built(book, upto=["ladder_warnings"])


def test_a_banks_own_core_of_savings_carries_into_the_irs(savings_bank):
    assert savings_bank.slots("irs", head="savings_deposit") == rupees(non_sensitive=-250, m6=-750)


def test_a_bank_that_marks_no_reserves_is_warned(savings_bank, small_bank, company):
    [warning] = warnings(savings_bank, "No holding is marked")
    assert "all Rs 220" in warning
    assert warnings(small_bank, "No holding is marked") == warnings(company, "No holding is marked") == []


def test_reserves_come_free_after_both_the_renewal_and_the_lag(tmp_path):
    days = ["2027-11-15", "2028-09-02", "2028-09-03"]
    contracts = [due("term_deposit", 10 * LAKH, day) for day in days] + [
        {"head": "rbi_balance", "principal": 120_000, "statutory": "crr"},
        due("government_security", 3000, "2036-01-01", statutory="slr", product="free"),
        due("government_security", 3000, "2026-10-05", statutory="slr", product="pledged", encumbered=3000),
    ]
    files = {"requirements": [{"statutory": "slr", "amount": 3000}]}
    behaviour = approved({"head": "term_deposit", "rollover": {"pct": 60, "after": "1y"}})
    book = write_book(tmp_path, contracts, regime="ucb-non-scheduled", files=files, behaviour=behaviour)
    built = Built(book, upto=["rec_buckets", "rec_followers"])
    # A year and 28 days after 2 September 2028 is the last day of 3y. Only 60% of the last deposit's 40,000 is later.
    assert built.slots("sls", head="rbi_balance") == rupees(y3=96_000, y5=24_000)
    # SLR has no lag, and the security that is not pledged meets all of it.
    assert built.slots("sls", product="free") == rupees(y3=3000)
    assert built.slots("sls", product="pledged") == rupees(d14=3000)
    assert built.rows("from rec_buckets where misplaced != 0") == []
    assert built.rows("from rec_followers where misplaced != 0") == []


def test_renewed_deposits_keep_their_slr(tmp_path):
    contracts = [
        due("term_deposit", 20 * LAKH, "2026-10-10"),
        due("term_deposit", 80 * LAKH, "2029-10-10"),
        due("government_security", 18 * LAKH, "2036-09-30", statutory="slr"),
        {"head": "rbi_balance", "principal": 4 * LAKH, "statutory": "crr"},
    ]
    plan = [("deposits", "2026-10-10", 9.6 * LAKH), ("borrowings", "2026-10-20", 5 * LAKH)]
    plan += [("deposits", "2026-11-20", 48 * LAKH)]
    files = {"plan": [dict(zip(["line", "date", "amount"], row, strict=True)) for row in plan]}
    # A scheduled bank's board may raise the ceiling.
    behaviour = approved({"head": "term_deposit", "up_to": 99 * LAKH, "rollover": {"pct": 0, "after": "1y"}})
    book = write_book(tmp_path, contracts, regime="ucb-scheduled", files=files, behaviour=behaviour)
    built = Built(book, upto=models_of("dynamic"))
    sql = "select bucket, sum(amount) as amount from dynamic_items where head = ? group by all"
    freed = {
        head: {row["bucket"]: row["amount"] for row in built.rows(sql, head)}
        for head in ("government_security", "rbi_balance")
    }
    # A fifth of the deposits frees 3.6 lakh. 9.6 net of CRR is 10 gross and keeps 1.8; the borrowing keeps 0.9;
    # November's deposits take the last 0.9, and no more.
    assert freed["government_security"] == rupees(d14=180_000, d28=-90_000, d90=-90_000)
    # 0.8 lakh comes free a fortnight later, less 4% of the borrowing.
    assert freed["rbi_balance"] == rupees(d28=80_000 - 20_000)
    assert built.failed_checks("dynamic") == []
    assert (
        explain_cell(built.connection, Cell("dynamic", "INR", "mismatch", "14d")).total()
        == -20 * LAKH + 960_000 + 180_000
    )
    [forecast] = built.rows(
        "select sum(planned - running_off) as change from dynamic_forecast where activity = 'investments'"
    )
    assert forecast["change"] == 0
    assert warnings(built, "wholesale") == []
