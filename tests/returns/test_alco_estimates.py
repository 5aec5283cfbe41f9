"""The pack under the board's estimates, closed markets, swaps and other currencies, against worked arithmetic."""

import math
from datetime import date

import pytest
from test_alco import due, metrics, pack

from harness import AS_OF, LOAN

TEN_YEARS = {"principal": 10**6, "rate": 8, "frequency": "1Y", "maturity_date": "2036-09-30"}
ANNIVERSARIES = [(date(2027 + n, 9, 30) - AS_OF).days for n in range(10)]
COUPONS = [(days, 80_000 + 10**6 * (days == ANNIVERSARIES[-1])) for days in ANNIVERSARIES]
# Called on the first anniversary.
CALLED = [(365, 1_080_000)]
LISTED = TEN_YEARS | {"id": "listed", "repayment": "schedule"}
# The middle of the bucket from three to five years is day 1,461.
PROFILED = [(1, 80_000 / 365), *((1461 - 365 * n, 80_000 + 10**6 * (n == 0)) for n in range(4))]
CURVE = [{"tenor": "1y", "rate": 8}]


def prepaid(yearly_survival, until):
    """The ten-year loan, day by day. Who leaves pays the principal and the interest since the last coupon."""
    flows = []
    for day in range(1, until + 1):
        before, after = (yearly_survival ** (each / 365) for each in (day - 1, day))
        earned = 80_000 * (day - max(each for each in [0, *ANNIVERSARIES] if each < day)) / 365
        if day == until:
            flows.append((day, before * (10**6 + earned)))
        else:
            flows.append((day, (before - after) * (10**6 + earned) + after * 80_000 * (day in ANNIVERSARIES)))
    return flows


def value(flows, shock=0.0):
    return sum(amount * math.exp(-(math.log(1.08) + shock) * days / 365) for days, amount in flows)


def duration(flows):
    return value([(days, amount * days / 365) for days, amount in flows]) / value(flows) / 1.08


BLENDED = [(days, amount * 0.25) for days, amount in CALLED] + [(days, amount * 0.75) for days, amount in COUPONS]
PREPAID = prepaid(0.6, ANNIVERSARIES[-1])
# Each contract, its side, and the payments expected of it.
VALUED = {
    "prepaid": (TEN_YEARS | {"head": "term_loan"}, 1, PREPAID),
    "listed": (LISTED | {"head": "term_loan"}, 1, PREPAID),
    "expanded": (LISTED | {"head": "term_loan", "id": "expanded", "next_due_date": "2027-09-30"}, 1, PREPAID),
    "floating": (
        TEN_YEARS | {"head": "term_loan", "rate_type": "floating", "next_reset_date": "2027-03-29"},
        1,
        prepaid(0.6, 180),
    ),
    "callable": (TEN_YEARS | {"head": "bond", "option_date": "2027-09-30"}, -1, BLENDED),
    "plain": (TEN_YEARS | {"head": "bond"}, -1, COUPONS),
    "both": (
        TEN_YEARS | {"head": "term_deposit", "option_date": "2027-09-30"},
        -1,
        [(days, amount / 2) for days, amount in prepaid(0.6, 365) + PREPAID],
    ),
    "in the SLS only": (TEN_YEARS | {"head": "refinance"}, -1, COUPONS),
    "future": (TEN_YEARS | {"head": "swap_pay", "instrument": "future"}, -1, COUPONS),
}


@pytest.fixture(scope="module")
def valued(tmp_path_factory):
    contracts = [contract | {"id": name, "product": name} for name, (contract, _, _) in VALUED.items()]
    contracts += [
        LOAN | {"id": "emi", "rate": 12, "principal": 100, "product": "emi"},
        TEN_YEARS | {"id": "profiled", "head": "lease"},
    ]
    schedules = [
        {"id": name, "due_date": date(2027 + n, 9, 30), "principal": 10**6 * (n == 9), "interest": interest}
        for name, interest in (("listed", 80_000), ("expanded", None))
        for n in range(10)
    ]
    behaviour = [
        {"head": "term_loan", "prepayment_pct": 40},
        {"head": "bond", "option_exercise_pct": 25},
        {"head": "term_deposit", "withdrawal_pct": 40, "option_exercise_pct": 50},
        {"head": "refinance", "withdrawal_pct": 40, "statements": "sls"},
        {"head": "lease", "profile": {"5y": 100}, "statements": "irs"},
    ]
    # 21 moves, of which the worst is a fall from 8% to 7.5%, or the rise back.
    history = [{"date": date(2026, 9, 1 + n), "tenor": "1y", "rate": 7.5 if n == 9 else 8} for n in range(22)]
    return pack(
        tmp_path_factory.mktemp("book"),
        contracts,
        files={"schedules": schedules, "yield_curve": CURVE, "curve_history": history},
        behaviour=[each | {"approval": "A"} for each in behaviour],
    )


def of_contract(book, name):
    return book.rows("from alco_contract_values join extracts.positions using (position_key) where id = ?", name)[0]


@pytest.mark.parametrize("name", VALUED)
def test_each_contract_is_valued_on_the_payments_that_the_board_expects(valued, name):
    row, flows = of_contract(valued, name), VALUED[name][2]
    assert row["present_value"] == pytest.approx(value(flows), rel=0.001)
    assert row["modified_duration"] == pytest.approx(duration(flows), abs=0.004)


def test_shocks_and_value_at_risk_follow_the_estimates(valued):
    def change(shock):
        held = [*VALUED.values(), (None, 1, PROFILED)]
        return sum(side * (value(flows, shock) - value(flows)) for _, side, flows in held)

    found = metrics(valued)
    (profiled,) = valued.rows("from alco_rate_risk where head = 'lease'")
    assert profiled["rupee_duration"] == pytest.approx(10**6 * duration(PROFILED))
    assert found["equity_change_parallel_up"] == pytest.approx(change(0.025), rel=0.001)
    assert found["value_at_risk_99"] == pytest.approx(-change(math.log(1.075 / 1.08)), rel=0.001)


def test_earnings_and_transfer_prices_follow_the_estimates(valued):
    shares = {row["product"]: row["repriced_share"] for row in valued.rows("from alco_cohort_values")}
    # A rupee stays for the integral of 0.6 ** t: over a year, and up to the reset on day 180.
    year, half = ((1 - 0.6**years) / -math.log(0.6) for years in (1, 180 / 365))
    assert [shares[name] for name in ("prepaid", "listed", "both", "floating", "plain")] == pytest.approx(
        [1 - year, 1 - year, 1 - year, 1 - half, 0]
    )
    # Twelve instalments, on the 5th, each of whose principal stays until its day or leaves before.
    instalment, days = 1 / (1 - 1.01**-12), [(date(2026 + n // 12, n % 12 + 1, 5) - AS_OF).days for n in range(9, 21)]
    life = sum(instalment / 1.01 ** (12 - n) / 100 * (1 - 0.6 ** (day / 365)) for n, day in enumerate(days))
    assert of_contract(valued, "emi")["average_life"] == pytest.approx(life / -math.log(0.6), abs=0.005)
    assert of_contract(valued, "callable")["average_life"] == pytest.approx(0.25 + 0.75 * 3653 / 365)
    # Five assets less four liabilities, and 12% of 100. The future pays nothing.
    assert metrics(valued)["net_interest_income"] == 80_012


@pytest.fixture(scope="module")
def stressed(tmp_path_factory):
    dollars = {"currency": "USD", "fx_rate": 80}
    swapped = {"principal": 10, "rate": 5, "frequency": "1Y", "maturity_date": "2029-09-30"} | dollars
    contracts = [
        due("commercial_paper", 1, 100),
        due("certificate_of_deposit", 2, 10),
        due("term_deposit", 4, 20),
        due("inter_corporate_deposit", 8, 40),
        due("refinance", 16, 300),
        due("bond", 32, 200, option_date=date(2026, 10, 5)),
        due("short_term_loan", 64, 50),
        due("term_borrowing", 1, 5, **dollars, product="dollars"),
        {"head": "bank_current_account", "principal": 1} | dollars,
        {"head": "guarantee", "principal": 10} | dollars,
        TEN_YEARS | {"head": "term_loan", "principal": 1000, "rate": 10},
        TEN_YEARS | {"head": "term_loan", "principal": 1000} | dollars,
        swapped | {"head": "term_borrowing", "statement_currency": "INR"},
        swapped | {"head": "fx_receive"},
        {"head": "fx_pay", "principal": 800, "rate": 9, "frequency": "1Y", "maturity_date": "2029-09-30"},
        due("fx_pay", 500, 900),
        due("swap_pay", 1000, 900, rate=5, frequency="1Y", interest_from=date(2027, 7, 19)),
    ]
    rolled = ("commercial_paper", "certificate_of_deposit", "term_deposit", "short_term_loan")
    behaviour = [
        *({"head": head, "rollover": {"pct": 100, "after": "30d"}} for head in rolled),
        {"head": "inter_corporate_deposit", "profile": {"3y": 100}},
        {"head": "refinance", "profile": {"14d": 100}},
        {"head": "bond", "option_exercise_pct": 0},
        {"head": "guarantee", "profile": {"3y": 10}},
    ]
    scenarios = [
        {"name": "Closed", "wholesale_closed": True, "sets_in": "1d"},
        {"name": "Drawn", "commitments_drawn_pct": 50, "sets_in": "1d"},
        {"name": "Run", "deposit_runoff_pct": 100, "sets_in": "40d"},
    ]
    return pack(
        tmp_path_factory.mktemp("book"),
        contracts,
        {"cash": 20, "call_borrowing": 128},
        regime="aifi",
        behaviour=[each | {"approval": "A"} for each in behaviour],
        assumptions={"sls": {"call_borrowing": {"3y": 100}}},
        alco={"scenarios": scenarios},
    )


def by_day(book, scenario):
    sql = """
        select days, sum(amount) as amount from alco_stressed_flows
        where scenario = ? and not is_contractual and not is_from_the_stock and days < 280
        group by days having sum(amount) != 0
    """
    return {row["days"]: row["amount"] for row in book.rows(sql, scenario)}


def test_renewed_and_uncalled_funding_falls_due_on_its_own_day(stressed):
    # The profile's 16 may leave on the first day of its bucket. The dollar is 80.
    assert by_day(stressed, "No shock") == {1: -16, 5: -80, 40: -2, 50: -4, 80: 64, 130: -1, 200: -32}


def test_closed_markets_renew_only_retail_deposits_and_loans(stressed):
    expected = {1: -16 - 128, 5: -80, 10: -2, 40: -8, 50: -4, 80: 64, 100: -1, 200: -32}
    assert by_day(stressed, "Closed") == expected


def test_a_run_takes_a_deposit_by_its_own_day(stressed):
    # The 4 that was to be renewed on day 20 leaves at a fortieth a day, and the rest of it then.
    flows = by_day(stressed, "Run")
    assert [float(flows.get(day, 0)) for day in (19, 20, 21, 50)] == [-0.1, -2.1, 0, 0]


def test_survival_counts_every_currency(stressed):
    # Half of the dollar guarantee of 800 is drawn.
    assert by_day(stressed, "Drawn")[1] == -16 - 400
    # 20 and a dollar in hand, less 16, 80 and 2, leave 2 for the 4 of day 50.
    assert metrics(stressed)["survival_days"] == 49
    assert any("leave out the statements in USD" in each for each in stressed.statement("alco").document.warnings)


def test_income_includes_swaps_and_its_margin_is_on_rupee_assets(stressed):
    found = metrics(stressed)
    # 100 on the loan; the borrowing's 40 against the swap's 40 and 72; and 5% of 1,000 for the last 73 days.
    assert found["net_interest_income"] == 100 - 40 + 40 - 72 - 10
    assert found["net_interest_margin_pct"] == round(100 * 18 / 1064, 2)
    # A forward has no coupons, and so no spread.
    assert stressed.rows("select balance from alco_transfer_pricing where product = 'fx_pay'") == [{"balance": 800}]


def test_early_withdrawals_leave_day_by_day_and_a_limit_is_drawn_once(tmp_path):
    behaviour = [{"head": "term_deposit", "withdrawal_pct": 40, "approval": "A"}]
    behaviour.append({"head": "undrawn_limit", "profile": {"3y": 10}, "approval": "A"})
    contracts = [due("term_deposit", 10**6, 900, start_date=AS_OF), {"head": "undrawn_limit", "principal": 1000}]
    alco = {"scenarios": [{"name": "Drawn", "commitments_drawn_pct": 50}]}
    book = pack(tmp_path, contracts, {"cash": 50_000}, behaviour=behaviour, alco=alco)
    # The LCR holds the whole limit already: 50,000 against 115% of 1,000.
    assert [float(row["lcr_pct"]) for row in book.rows("from alco_stress_results")] == [4347.83] * 2
    # 5% has left when 0.6 ** (days / 365) is 0.95.
    assert metrics(book)["survival_days"] == math.floor(365 * math.log(0.95) / math.log(0.6)) == 36


def freed(book):
    sql = "select days, sum(amount) as amount from alco_freed_holdings group by days having sum(amount) != 0"
    return {row["days"]: row["amount"] for row in book.rows(sql)}


@pytest.fixture(scope="module")
def liquid(tmp_path_factory):
    contracts = [
        due("corporate_bond", 1000, 5, hqla_haircut=50),
        due("corporate_bond", 1000, 6, hqla_haircut=50, encumbered=400),
        due("government_security", 1000, 7, carrying_amount=980),
        due("government_security", 1000, 8, market_value=1010),
        due("government_security", 1000, 9, hqla_haircut=15, statutory="45ib"),
        due("corporate_bond", 1000, 900, hqla_haircut=15, rate=10, frequency="1Y", next_due_date=date(2026, 10, 20)),
        {"head": "bank_current_account", "principal": 110, "minimum_balance": 100},
        due("commercial_paper", 5300, 60),
        due("working_capital_borrowing", 6000, 3),
        due("working_capital_borrowing", 30_000, 2000),
    ]
    scenarios = [{"name": "Closed", "wholesale_closed": True}, {"name": "Recalled", "borrowings_recalled_pct": 50}]
    files = {"requirements": [{"statutory": "45ib", "amount": 600}]}
    return pack(tmp_path_factory.mktemp("book"), contracts, files=files, alco={"scenarios": scenarios})


def test_a_liquid_holding_pays_what_the_stock_did_not_count(liquid):
    # Half of 1,000, and of the 600 not pledged; the discount; 15% of the 400 beyond section 45-IB, and of a coupon.
    # The minimum balance comes on the first day after six months.
    assert freed(liquid) == {5: 500, 6: 300, 7: 20, 9: 60, 20: 15, 183: 100}
    # The stock is 500 + 300 + 980 + 1,010 + 85% of (480 + 400) + 850 + 10 = 4,398. With the first 895 it is 7
    # short of the paper, and then the SLS has the 36,000 of working capital.
    (row,) = liquid.rows("from alco_stress_results where scenario = 'No shock'")
    assert (row["survival_days"], row["peak_shortfall"]) == (59, 36_000 + 7 - 100)


def test_no_stress_postpones_a_working_capital_loan(liquid):
    # The later loan is recalled over the 31 days of October, and the earlier one is due whole on day 3.
    closed, recalled = ([-float(by_day(liquid, name)[day]) for day in (2, 3)] for name in ("Closed", "Recalled"))
    assert closed == pytest.approx([30_000 / 31, 30_000 / 31 + 6000], abs=0.02)
    # Half of each loan and of the paper leaves daily, and what is left of the earlier loan's half on day 3.
    daily = (36_000 + 5300) / 2 / 31
    assert recalled == pytest.approx([daily, daily + 3000 * 28 / 31], abs=0.02)
    assert metrics(liquid)["stressed_survival_days"] == 2


def test_reserves_are_freed_as_the_deposits_are_paid(tmp_path):
    contracts = [
        due("term_deposit", 1000, 10),
        due("term_deposit", 1000, 900),
        due("government_security", 400, 5, statutory="slr"),
        {"head": "rbi_balance", "principal": 80, "statutory": "crr"},
    ]
    files = {"requirements": [{"statutory": "slr", "amount": 360}, {"statutory": "crr", "amount": 80}]}
    alco = {"scenarios": [{"name": "Fall", "haircut_pct": 50}]}
    book = pack(tmp_path, contracts, {"cash": 800}, regime="ucb-scheduled", files=files, alco=alco)
    # Half of the deposits go on day 10, with half of the SLR, and half of the CRR a fortnight later.
    assert freed(book) == {10: 180, 24: 40}
    # 800, the 40 beyond the SLR and 180 meet the 1,000. With securities at half, 800 + 20 + 90 do not.
    found = {
        row["scenario"]: (row["survival_days"], row["peak_shortfall"]) for row in book.rows("from alco_stress_results")
    }
    assert found == {"No shock": (365, 0), "Fall": (9, 90)}
