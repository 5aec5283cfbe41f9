"""Interest cycles, bare schedules, flat rates, moratoriums and advance EMIs, worked by hand through every statement."""

from collections import defaultdict
from decimal import Decimal

import pytest

from almanac.analysis import contract
from almanac.analysis.cell import COLUMNS, Cell, explain_ladder
from harness import AS_OF, Built, ingest, models_of, rupees, write_book

RETURNS = ["sls", "irs", "dynamic", "lcr", "disclosure", "alco"]
# From 30 September 2026 the edges are 31 October (1m), 30 November (2m), 31 December (3m) and 31 March (6m).
BANK = {"head": "term_borrowing", "principal": 2000, "rate": 12, "repayment": "equal_principal", "frequency": "3M"}
BANK |= {"next_due_date": "2026-11-10", "maturity_date": "2027-02-10"}
BANK |= {"interest_frequency": "1M", "next_interest_date": "2026-10-31"}
REPAID = BANK | {"next_due_date": "2026-12-10", "maturity_date": "2027-03-10", "next_interest_date": "2026-10-05"}
FLAT = {"head": "term_loan", "principal": 3000, "original_amount": 12000, "flat_rate": 12, "frequency": "1M"}
FLAT |= {"repayment": "equal_principal", "next_due_date": "2026-10-31", "maturity_date": "2026-12-31"}
HOLIDAY = {"head": "term_loan", "principal": 10000, "rate": 12, "repayment": "emi", "frequency": "1M"}
HOLIDAY |= {"capitalised_until": "2026-11-30", "next_due_date": "2026-12-31", "maturity_date": "2027-01-31"}
ADVANCE = {"head": "term_loan", "principal": 1970, "flat_rate": 12, "repayment": "emi", "frequency": "1M"}
ADVANCE |= {"start_date": "2026-09-30", "tenure": 3, "advance_instalments": 1}
PARTS = {"head": "bond", "principal": 3650, "rate": 10, "repayment": "schedule"}
ROWS = [("2026-09-20", 1825), ("2026-10-10", 1825), ("2026-12-09", 1825)]
# Each contract, with its principal and its interest in the SLS.
WORKED = {
    # 1% of 2,000. November has 10 days of 2,000 and 20 of 1,000. Then 1% twice, and 1,000 x 12% x 10/365.
    "bank": (BANK, rupees(m2=1000, m6=1000), rupees(m1=20, m2=13.33, m3=10, m6=13.29)),
    # A put on 20 November ends the period: (2,000 + 1,000) x 12% x 10/365.
    "put": (BANK | {"option_date": "2026-11-20"}, rupees(m2=2000), rupees(m1=20, m2=9.86)),
    # An instalment fell on 10 September, within the period. What has accrued replaces the days already past:
    # 12 + 2,000 x 12% x 5/365 by 5 October. Then 1% for two months, 5 days of 2,000 and 26 of 1,000, and so on.
    "accrued": (
        REPAID | {"accrued_interest": 12}, rupees(m3=1000, m6=1000), rupees(d7=15.29, m2=20, m3=20, m6=33.26)),
    # Without it the period is charged on today's balance, and 1,000 x 12% x 5/365 goes unseen.
    "unseen": (REPAID, rupees(m3=1000, m6=1000), rupees(d7=20, m2=20, m3=20, m6=33.26)),
    # The first instalment is far off, and interest steps back from it.
    "same cycle": (
        BANK | {"frequency": "1M", "next_interest_date": None, "next_due_date": "2026-12-31",
                "maturity_date": "2027-01-31"},
        rupees(m3=1000, m6=1000), rupees(m1=20, m2=20, m3=20, m6=10)),
    # 1% of 12,000 with each instalment.
    "flat": (FLAT, rupees(m1=1000, m2=1000, m3=1000), rupees(m1=120, m2=120, m3=120)),
    # The rupee that rounding leaves goes with the third instalment, and earns no fourth 120.
    "flat rounded": (
        FLAT | {"principal": 3001, "instalment": 1000, "maturity_date": None},
        rupees(m1=1000, m2=1000, m3=1001), rupees(m1=120, m2=120, m3=120)),
    # A quarter of each dollar at 80 is 20 rupees. The instalment in arrears changes no later one.
    "flat share": (
        FLAT | {"currency": "USD", "fx_rate": 80, "share_pct": 25, "principal": 4000, "overdue_principal": 1000,
                "days_overdue": 1, "rate": 0},
        rupees(m1=20000, m2=20000, m3=20000, m6=20000), rupees(m1=2400, m2=2400, m3=2400)),
    # 10,000 grows to 10,201, which two EMIs of 10,201 x 1.01^2 / 2.01 = 5,177.13 repay.
    # The first takes 5,075.12 off the balance, of which 10,000 / 10,201 is principal.
    "holiday": (HOLIDAY, rupees(m3=4975.12, m6=5024.88), rupees(m3=202.01, m6=152.26)),
    "floating": (
        HOLIDAY | {"rate_type": "floating", "next_reset_date": "2026-11-15"},
        rupees(m3=4975.12, m6=5024.88), rupees(m3=202.01, m6=152.26)),
    # Everyone leaves after a week, and settles 7 of the 31 days in which October's 100 is earned.
    "prepaid": (HOLIDAY, rupees(d7=10000), rupees(d7=22.58)),
    # Sub-standard principal due within three years is in 5y, and shows no interest.
    "npa": (HOLIDAY | {"asset_class": "substandard"}, rupees(y5=10000), {}),
    # 3,000 at 12% flat is three EMIs of 1,030. One was taken at once, so 1,970 is lent and two fall due.
    # 1,030 (v + v^2) = 1,970 gives 3.0306% a month, and 59.70 of interest first.
    "advance": (ADVANCE, rupees(m1=970.30, m2=999.70), rupees(m1=59.70, m2=30.30)),
    # 3,650 earns a rupee a day for the 20 days since the last row, and half of it for 60 more.
    "parts": (PARTS, rupees(d14=1825, m3=1825), rupees(d14=20, m3=30)),
    # The quarter from 15 September is cut short on 9 December: 5 days at 1.50, 20 at 1 and 60 at 0.50.
    "coupons": (
        PARTS | {"frequency": "3M", "next_due_date": "2026-12-15", "maturity_date": "2026-12-15"},
        rupees(d14=1825, m3=1825), rupees(m3=57.50)),
    "written nil": (PARTS, rupees(d14=1825, m3=1825), {}),
}  # fmt: skip


BY_DAYS = {
    "file": "late.csv",
    "kind": "positions",
    "columns": {"days_overdue": "DPD", "asset_class": "DPD"},
    "values": {"asset_class": {"0..90": "standard", "91..455": "substandard", "456..": "doubtful"}},
}
LATE = {"gl_code": "short_term_loan", "principal": 100, "overdue_principal": 10, "maturity_date": "2026-10-20"}


def worked_book(root):
    contracts = [terms | {"id": name, "product": name} for name, (terms, *_) in WORKED.items()]
    schedules = [
        {"id": name, "due_date": due, "principal": principal, "interest": 0 if name == "written nil" else None}
        for name in ("parts", "coupons", "written nil")
        for due, principal in ROWS
    ]
    files = {"schedules": schedules, "plan": [{"line": "expenses", "date": "2026-10-01", "amount": 1}]}
    files["late"] = [LATE | {"id": days, "product": f"late {days}", "DPD": days} for days in (90, 91, 456)]
    behaviour = [{"product": "prepaid", "prepayment_pct": 100, "approval": "ALCO/7"}]
    return write_book(
        root, contracts, {"cash": 5000, "short_term_loan": 300}, files=files, behaviour=behaviour, extracts=[BY_DAYS]
    )


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return Built(worked_book(tmp_path_factory.mktemp("book")), upto=models_of(*RETURNS))


@pytest.mark.parametrize("name", WORKED)
def test_the_liquidity_statement(built, name):
    terms, *wanted = WORKED[name]
    sign = 1 if terms["head"] == "term_loan" else -1
    for flow, amounts in zip(("principal", "interest"), wanted, strict=True):
        found = {bucket: sign * amount for bucket, amount in built.slots("sls", product=name, flow=flow).items()}
        assert found == pytest.approx(amounts, abs=Decimal("0.01"))


def test_every_return_reconciles(built):
    assert built.differences() == []
    assert [row for name in RETURNS for row in built.failed_checks(name)] == []


def test_interest_on_an_instalment_already_paid_is_warned_of(built):
    (warning,) = built.rows("from ladder_warnings where message like '%instalments already paid%'")
    assert warning["at_stake"] == Decimal("1.64")
    assert "unseen" in warning["message"]


@pytest.mark.parametrize("statement", ["sls", "irs"])
def test_days_overdue_give_both_the_class_and_the_age_of_arrears(built, statement):
    found = [built.slots(statement, product=f"late {days}") for days in (90, 91, 456)]
    assert found == [rupees(m1=90, y1=10), rupees(y5=100), rupees(over_5y=100)]


def test_only_what_was_lent_reprices(built):
    assert built.slots("irs", product="floating") == rupees(m2=10000)


def test_the_daily_ladder_has_interest_on_its_own_days(built):
    sql = "from slot_first_year_flows semi join (from stg_cohorts where product = 'bank') using (cohort_id)"
    assert {row["days"]: float(row["principal"] + row["interest"]) for row in built.rows(sql)} == {
        31: 20, 41: 1000, 61: 13.33, 92: 10, 123: 10, 133: 1003.29
    }  # fmt: skip


def test_valuations(built):
    values = {
        row["id"]: row for row in built.rows("from alco_contract_values join extracts.positions using (position_key)")
    }

    def worth(monthly, *paid):
        return pytest.approx(sum(amount * (1 + monthly) ** (-12 * days / 365) for days, amount in paid), abs=0.01)

    # At its reset it is owed October's 100, and half of November's 101.
    assert values["floating"]["present_value"] == worth(0.01, (46, 10150.50))
    assert values["holiday"]["present_value"] == worth(0.01, (92, 5177.134), (123, 5177.134))
    # 1,120 (v + v^2 + v^3) = 3,000 at 5.8878% a month.
    assert values["flat"]["present_value"] == worth(0.058878, (31, 1120), (61, 1120), (92, 1120))
    assert values["flat"]["average_life"] == pytest.approx((31 + 61 + 92) / 3 / 365)
    (flat,) = built.rows("from alco_cohort_values where product = 'flat'")
    assert flat["yearly_interest"] == pytest.approx(1440)


def test_a_cell_is_explained_by_its_contracts(built):
    with built.connection.cursor() as connection:
        connection.execute("use warehouse")
        rows = explain_ladder(connection, Cell("sls", "INR", "mismatch", "3m")).every_row()
        amounts = defaultdict(Decimal)
        for row in (dict(zip(COLUMNS, each, strict=True)) for each in rows):
            amounts[row["id"]] += abs(row["amount"])
    wanted = {name: sum(flow.get("3m", 0) for flow in flows) for name, (_, *flows) in WORKED.items()}
    assert amounts == {name: amount for name, amount in wanted.items() if amount}


@pytest.mark.parametrize(
    ("name", "says", "paid"),
    [
        ("put", "12% fixed, interest every 1M", {"2026-10-31": 20, "2026-11-10": 1000, "2026-11-20": 1009.86}),
        ("flat", "12% flat on 12,000.00", {"2026-10-31": 1120, "2026-11-30": 1120, "2026-12-31": 1120}),
        ("holiday", "capitalised until 2026-11-30", {"2026-12-31": 5177.13, "2027-01-31": 5177.14}),
        ("advance", "(12% flat), 1 taken in advance", {"2026-10-30": 1030, "2026-11-30": 1030}),
    ],
)
def test_a_contract_is_explained(built, name, says, paid):
    held = contract.position(built.connection, name)
    flows = contract.flows(built.connection, held)
    assert says in contract.terms(held)
    assert {str(row["due_date"]): float(row["principal"] + row["interest"]) for row in flows} == paid


def test_what_advance_instalments_derive(tmp_path):
    contracts = [
        # 31 March plus 11 months is 28 February, but one instalment sooner is 31 January.
        ADVANCE | {"start_date": "2026-03-31", "tenure": 11, "flat_rate": 0},
        ADVANCE | {"tenure": "52W", "frequency": "2W", "advance_instalments": 2, "flat_rate": 0},
        # Two instalments to maturity and one in advance are the three of the worked loan.
        ADVANCE | {"tenure": None, "maturity_date": "2026-11-30"},
        # Two EMIs of 51: the second repays 49 in a month.
        ADVANCE | {"tenure": 2, "rate": 0},
    ]
    connection, _ = ingest(write_book(tmp_path, contracts), AS_OF)
    found = connection.execute("select maturity_date::text, round(rate, 2) from extracts.positions order by id")
    assert found.fetchall() == [
        ("2027-01-31", 0), ("2027-09-01", 0), ("2026-11-30", 36.37), ("2026-10-30", round(1200 * 2 / 49, 2))
    ]  # fmt: skip


def test_a_flat_emi_costs_the_same_under_a_year_of_360_days(tmp_path):
    loan = ADVANCE | {"advance_instalments": None, "tenure": 12}
    connection, _ = ingest(write_book(tmp_path, [loan, loan | {"day_count": "ACT/360"}]))
    (plain,), (counted,) = connection.execute("select rate from extracts.positions order by id").fetchall()
    assert counted * 365 / 360 == pytest.approx(plain)
