"""The committee's pack, against QuantLib, RBI's examples and worked arithmetic."""

import math
from datetime import date, timedelta

import pytest
import QuantLib as ql
from companion_models import models_for

from harness import AS_OF, BOND, LOAN, Built, models_of, write_book

TODAY = ql.Date(30, 9, 2026)
DAYS = ql.Actual365Fixed()
COUPONS = {
    "head": "government_security",
    "principal": 10**6,
    "rate": 8,
    "frequency": "6M",
    "maturity_date": "2031-12-15",
}


def pack(root, *parts, **settings):
    book = Built(write_book(root, *parts, **settings), upto=models_for("alco"))
    assert book.failed_checks("alco") == []
    return book


def metrics(book):
    return {name: float(value) for name, value, _ in book.statement("alco").files["metrics.csv"].rows}


def due(head, principal, days, **more):
    return {"head": head, "principal": principal, "maturity_date": AS_OF + timedelta(days)} | more


def leg(first, months, amounts):
    return ql.Leg(
        [ql.SimpleCashFlow(amount, first + ql.Period(months * n, ql.Months)) for n, amount in enumerate(amounts)]
    )


COUPON_LEG = leg(ql.Date(15, 12, 2026), 6, [40_000] * 10 + [1_040_000])


def test_values_and_durations_at_a_contracts_own_rate(tmp_path):
    floating = COUPONS | {"rate_type": "floating", "next_reset_date": "2026-12-15"}
    book = pack(tmp_path, [COUPONS, LOAN | {"principal": 10**6, "rate": 12}, floating])
    legs = [
        (COUPON_LEG, 0.08, ql.Semiannual),
        (leg(ql.Date(5, 10, 2026), 1, [10**6 * 0.01 / (1 - 1.01**-12)] * 12), 0.12, ql.Monthly),
        (leg(ql.Date(15, 12, 2026), 6, [1_040_000]), 0.08, ql.Semiannual),
    ]
    for row, (flows, rate, frequency) in zip(
        book.rows("from alco_contract_values order by position_key"), legs, strict=True
    ):
        own = ql.InterestRate(rate, DAYS, ql.Compounded, frequency)
        assert row["present_value"] == pytest.approx(ql.CashFlows.npv(flows, own, False, TODAY, TODAY), abs=0.1)
        assert row["modified_duration"] == pytest.approx(
            ql.CashFlows.duration(flows, own, ql.Duration.Modified, False, TODAY), abs=1e-6
        )

    book.connection.execute(
        "delete from alco_contract_values where balance > 0; delete from alco_stressed_ladders where bucket = '1y'"
    )
    book.rebuild("rec_alco")
    assert len(book.failed_checks("alco")) == 3


@pytest.fixture(scope="module")
def with_a_curve(tmp_path_factory):
    # 21 moves, of which the worst is a rise from 7% to 7.5%.
    history = [{"date": date(2026, 9, 1 + n), "tenor": "1y", "rate": 7.5 if n == 9 else 7} for n in range(22)]
    curves = {"yield_curve": [{"tenor": "1y", "rate": 7}], "curve_history": history}
    return pack(tmp_path_factory.mktemp("book"), [COUPONS], files=curves)


@pytest.fixture
def book(with_a_curve):
    """What a test changes in it is undone."""
    with_a_curve.connection.begin()
    yield with_a_curve
    with_a_curve.connection.rollback()


def test_with_a_curve_its_shocks_and_its_history(book):
    def value(continuous):
        return ql.CashFlows.npv(
            COUPON_LEG, ql.InterestRate(continuous, DAYS, ql.Continuous, ql.Annual), False, TODAY, TODAY
        )

    found, flat = metrics(book), math.log(1.07)
    assert book.rows("from alco_contract_values")[0]["present_value"] == pytest.approx(value(flat))
    assert found["equity_change_parallel_up"] == pytest.approx(value(flat + 0.025) - value(flat), abs=0.01)
    assert found["value_at_risk_99"] == pytest.approx(value(flat) - value(math.log(1.075)), abs=0.01)
    # RBI's illustration at 3.5 years uses shocks of 100 bp.
    (shocks,) = book.rows(
        "select [shock_bp(0, 100, 0, 3.5), shock_bp(0, -65, 90, 3.5), shock_bp(0, 80, -60, 3.5)] as bp"
    )
    assert [round(each, 1) for each in shocks["bp"]] == [41.7, 25.4, -1.6]


def test_rbis_duration_gap_example(book):
    book.connection.execute("""
        delete from alco_rate_risk;
        insert into alco_rate_risk (side, amount, rupee_duration)
        values ('inflow', 18251, 18251 * 1.96), ('outflow', 18590, 18590 * 1.25)
    """)
    book.rebuild("alco_rate_metrics")
    found = {row["metric"]: row["value"] for row in book.rows("from alco_rate_metrics")}
    assert (round(found["duration_gap"], 3), round(found["equity_change_up_200bp"], 2)) == (0.687, -250.69)


def test_earnings_and_transfer_prices(tmp_path):
    contracts = [
        due("term_loan", 10**6, 730, rate=12, frequency="1Y", day_count="ACT/365") | {"maturity_date": "2028-09-30"},
        due("term_borrowing", 800_000, 73, rate=7, interest_from=AS_OF),
    ]
    curve = [{"tenor": "73d", "rate": 8}, {"tenor": "18m", "rate": 10}]
    alco = {"operating_cost_pct": 2, "liquidity_premium_pct": 0.5, "benchmark_tenor": "2y"}
    premiums = {"risk_premiums": {"term_loan": 1.5, "Gold": 1}}
    book = pack(tmp_path, contracts, files={"funding_curve": curve}, alco=alco | premiums)
    found, document = metrics(book), book.statement("alco").document
    assert (found["net_interest_income"], found["net_interest_margin_pct"]) == (120_000 - 56_000, 6.4)
    # The borrowing costs 1% more for the 292 days after it is replaced.
    assert found["earnings_change_up_100bp"] == -8000 * 292 / 365
    # (12 - 10)% of the loan, (8 - 7)% of the borrowing, and 100,000 - 64,000 for the mismatch.
    assert [found[f"{name}_spread"] for name in ("lending", "funding", "mismatch")] == [20_000, 8000, 36_000]
    assert found["benchmark_lending_rate_pct"] == 12.5
    assert next(table for table in document.tables if table.sheet == "Products").rows[1].cells[-1].value == 12.5 + 1.5
    assert document.warnings == ["No product is named Gold, so its risk premium is not used."]


def test_scenarios(tmp_path):
    contracts = [due("term_loan", 1000, 5), due("term_borrowing", 900, 10), due("term_deposit", 1000, 800)]
    scenarios = [
        {"name": "Lost", "collections_lost_pct": 50},
        {"name": "Late", "collections_late_pct": 100, "late_by": "20d"},
        {"name": "Run", "deposit_runoff_pct": 50, "sets_in": "5d"},
    ]
    sources = [{"name": "Line", "amount": 150, "available_in": "3d"}]
    book = pack(tmp_path, contracts, {"cash": 100}, alco={"scenarios": scenarios, "contingency": sources})
    names = ("survival_days", "peak_shortfall", "covered_pct", "profit_change")
    assert {row["scenario"]: [row[name] for name in names] for row in book.rows("from alco_stress_results")} == {
        "No shock": [365, 0, None, 0],
        # 100 + 500 - 900
        "Lost": [9, 300, 50, -500],
        "Late": [9, 800, 18.75, 0],
        # 100 a day leaves, and the line comes on the third day.
        "Run": [1, 300, 0, 0],
    }
    assert {row["basis"] for row in book.rows("from alco_stressed_limits where is_breached")} == {"Lost", "Late", "Run"}
    # At 14 days the gap of 200 may fall to -90, which takes 290 of the 1,000 collected.
    assert metrics(book)["collections_fall_to_breach_pct"] == 29


def test_what_changed_and_the_trends_draw_on_earlier_returns(tmp_path):
    earlier = date(2026, 8, 31)
    contracts = [due("term_borrowing", 400, 40), due("term_loan", 900, 900)]
    before = Built(write_book(tmp_path, contracts, {"cash": 100}, as_of=earlier), earlier, models_of("alco"))
    for name in ("sls", "alco"):
        before.publish(name)
    limits = [{"metric": "cumulative_gap_3m_pct", "at_least": -40}]
    statement = pack(tmp_path, contracts, {"cash": 300}, metric_limits=limits).statement("alco")
    tables = {table.sheet: table for table in statement.document.tables}

    def first_row(sheet):
        return [cell.value for cell in tables[sheet].rows[0].cells if not isinstance(cell, str)]

    # The gap to three months went from (100 - 400) / 400 to (300 - 400) / 400.
    assert first_row("What changed") == [-25, -75, 50]
    assert (tables["Trends"].columns[1:], first_row("Trends")) == (["2026-08-31", "2026-09-30"], [-75, -25])
    assert len(statement.earlier) == 2
    drawn = {series.name: series.values for series in tables["Trends"].charts[0].series}
    assert (drawn["cumulative gap 3m"], drawn["Board limit today, cumulative gap 3m"]) == ([-75, -25], [-40, -40])


def test_funding_and_trading_limits(tmp_path):
    traded = {"market_value": 90, "defeasance_days": 5, "start_date": "2026-06-22"}
    contracts = [
        BOND | {"principal": 100, "start_date": "2026-05-01", "counterparty": "A"},
        due("term_borrowing", 300, 900, start_date="2026-06-01", counterparty="B"),
        due("commercial_paper", 600, 50, start_date="2026-09-01", counterparty="B"),
        due("government_security", 100, 365) | traded,
    ]
    limits = [
        {"metric": "largest_lender_pct", "at_most": 50},
        {"metric": "trading_book_longest_holding", "at_most": 90},
        {"metric": "long_term_resources_pct", "at_least": 30, "warning": 45},
        {"metric": "trading_book_worst_loss_pct", "at_most": 10},
    ]
    book = pack(tmp_path, contracts, {"cash": 1000}, metric_limits=limits)
    found, statement = metrics(book), book.statement("alco")
    assert [found[limit["metric"]] for limit in limits] == [90, 100, 40, 10]
    assert found["new_long_borrowings_as_debentures_pct"] == 25
    assert (len(statement.breaches), len(statement.early_warnings)) == (2, 1)
