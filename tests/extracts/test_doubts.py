"""Every doubt, with a book that raises it and one that nearly does."""

from datetime import date
from decimal import Decimal
from random import Random

import openpyxl
import pytest

from almanac.documents.page import render_page
from almanac.extracts.doubts import subjects
from harness import AS_OF, Built, ingest, models_of, read_table, refusal, rupees, write_book, write_table
from instalment_loop import add_months, flows

LOAN = {"head": "term_loan", "principal": 1200, "rate": 12, "repayment": "emi", "frequency": "1M"}
LOAN |= {"next_due_date": "2026-10-05", "maturity_date": "2027-09-05"}
BULLET = {"head": "bond", "principal": 1000, "rate": 10, "maturity_date": "2028-09-30"}
# Twelve instalments of 100 clear it.
LEVEL = LOAN | {"repayment": "equal_principal", "instalment": 100}
LATE = LOAN | {"next_due_date": "2027-10-31", "maturity_date": "2029-09-30"}
WEEKLY = LOAN | {"frequency": "1W", "maturity_date": None, "start_date": "2026-09-28", "tenure": 52}
QUARTERLY = WEEKLY | {"frequency": "3M", "next_due_date": "2026-12-28", "tenure": 20}
GOLD = {"head": "short_term_loan", "principal": 1000, "rate": 10, "start_date": "2026-09-28"}
MATURED = BULLET | {"head": "term_loan", "maturity_date": "2026-09-29"}
SCHEDULED = {"head": "bond", "principal": 1000, "repayment": "schedule"}
LEG = {"head": "fx_pay", "principal": 1000, "maturity_date": "2026-09-29"}
PERPETUAL = {"head": "perpetual_debt", "principal": 1000, "rate": 10, "frequency": "1Y", "next_due_date": "2027-06-30"}
SHARES = {"head": "listed_equity", "principal": 1000}

# Each doubt's contracts that raise it and no other, and then those that raise none.
CONTRACTS = {
    "A dated contract is under a head that ignores dates": (
        [
            BULLET | {"head": "equity_capital"},
            BULLET | {"head": "reserves", "gl_code": "premium", "maturity_date": "2026-09-01"},
            BULLET | {"head": "bank_current_account"},
            BULLET | {"head": "accrued_interest_payable"},
            BULLET | {"head": "working_capital_borrowing"},
            BULLET | {"head": "advance_income"},
            LOAN | {"head": "working_capital_borrowing"},
            LEVEL | {"head": "fixed_asset", "maturity_date": None},
        ],
        [
            {"head": "equity_capital", "principal": 5},
            BULLET | {"head": "redeemable_preference"},
            BULLET | {"head": "working_capital_borrowing", "maturity_date": "2027-09-30"},
            BULLET | {"head": "advance_income", "rate": None},
            BULLET | {"head": "venture_fund", "rate": None},
            BULLET | {"head": "cash_credit"},
        ],
    ),
    "A contract with a rate is under a head that the IRS takes as non-sensitive": (
        [BULLET | {"head": "other_liability"}, LOAN | {"head": "other_asset"}],
        [BULLET | {"head": "sundry_creditor", "rate": None}],
    ),
    "A loan has no rate": (
        [LOAN | {"rate": None}, BULLET | {"rate": None}, SCHEDULED | {"schedule": [None]}],
        [
            LOAN | {"rate": 0},
            BULLET | {"rate": None, "carrying_amount": 800},
            BULLET | {"rate": None, "maturity_amount": 1200},
            BULLET | {"rate": None, "head": "commercial_paper"},
            LOAN | {"rate": None, "asset_class": "loss"},
            SCHEDULED | {"schedule": [None, 0]},
            SCHEDULED | {"schedule": [None], "rate": 9},
        ],
    ),
    "The coupons of perpetual debt are not projected": (
        [PERPETUAL | {name: None} for name in ("rate", "frequency", "next_due_date")],
        [PERPETUAL, PERPETUAL | {"next_due_date": None, "option_date": "2030-06-30"}, PERPETUAL | {"rate": 0}],
    ),
    "A schedule gives interest only for the past": (
        [SCHEDULED | {"schedule": [None], "rate": 9, "paid": 90}],
        [SCHEDULED | {"schedule": [40], "rate": 9, "paid": 90}],
    ),
    "A last payment is over three instalments": (
        [
            LEVEL | {"principal": 1401},
            LEVEL | {"principal_from": "2027-01-05"},
            LEVEL | {"frequency": "3M"},
            LOAN | {"instalment": 10},
            # 1,200 grows to 1,200 x 1.01 ^ 36 = 1,717, and twelve instalments of 107 repay only 1,204.
            LOAN | {"instalment": 107, "capitalised_until": "2029-10-05", "maturity_date": "2030-10-05"},
        ],
        [
            LEVEL | {"principal": 1400},
            LEVEL | {"principal": 2000, "overdue_principal": 800, "days_overdue": 80},
            LEVEL | {"frequency": "1D", "next_due_date": "2026-10-01", "maturity_date": "2026-10-12"},
            LEVEL | {"next_due_date": None},
            LOAN | {"instalment": 107},
            LOAN | {"instalment": 153, "capitalised_until": "2029-10-05", "maturity_date": "2030-10-05"},
        ],
    ),
    "Interest before a late first instalment is not projected": (
        [
            LATE,
            LATE | {"capitalised_until": "2026-09-15"},
            LATE | {"interest_frequency": "1M"},
            LATE | {"repayment": "bullet"},
            LATE | {"frequency": "1W", "next_due_date": "2026-11-15"},
        ],
        [
            LATE | {"interest_from": "2026-09-30"},
            LATE | {"capitalised_until": "2027-09-30"},
            LATE | {"capitalised_until": "2026-09-30"},
            LATE | {"repayment": "equal_principal", "interest_frequency": "1M"},
            LATE | {"next_due_date": "2026-11-15"},
            LATE | {"frequency": "1Y"},
            LATE | {"rate": 0},
        ],
    ),
    "Interest earned before the reporting date is not projected": (
        [BULLET | {"start_date": "2026-03-31"}, BULLET | {"start_date": "2026-03-31", "repayment": "cumulative"}],
        [
            BULLET | {"start_date": "2026-09-01"},
            BULLET | {"start_date": "2026-03-31", "accrued_interest": 50},
            BULLET | {"start_date": "2026-03-31", "interest_from": "2026-03-31"},
            BULLET | {"start_date": "2026-03-31", "frequency": "3M"},
            BULLET | {"start_date": "2026-03-31", "interest_frequency": "3M"},
        ],
    ),
    "A tenure probably counts instalments": (
        [
            WEEKLY,
            WEEKLY | {"frequency": "2W", "tenure": 26},
            WEEKLY | {"frequency": "1D", "tenure": 120},
            WEEKLY | {"advance_instalments": 2},
            # The tenure also turns a flat rate into the rate on the balance.
            WEEKLY | {"instalment": 26, "rate": None, "flat_rate": 12},
            QUARTERLY,
            QUARTERLY | {"tenure": 12, "repayment": "equal_principal", "instalment": 100},
        ],
        [
            WEEKLY | {"tenure": "52W"},
            WEEKLY | {"tenure": "48M"},
            WEEKLY | {"tenure": 24},
            WEEKLY | {"frequency": "1M"},
            WEEKLY | {"maturity_date": "2027-09-27"},
            # The instalment clears it in a year, whatever the tenure.
            WEEKLY | {"instalment": 25},
            WEEKLY | {"start_date": "2024-01-01"},
            QUARTERLY | {"tenure": 60},
            QUARTERLY | {"tenure": 12, "repayment": "equal_principal", "instalment": 300},
        ],
    ),
    "A tenure probably counts days": (
        [GOLD | {"tenure": 90}, GOLD | {"head": "term_deposit", "tenure": 444}],
        [
            GOLD | {"tenure": 12},
            GOLD | {"tenure": "90D"},
            GOLD | {"tenure": "48M"},
            GOLD | {"head": "term_deposit", "tenure": 115},
        ],
    ),
    "A maturity ignores the instalments taken in advance": (
        [LOAN | {"start_date": "2026-09-05", "tenure": 12, "advance_instalments": 2}],
        [LOAN | {"start_date": "2026-09-05", "tenure": 14, "advance_instalments": 2}],
    ),
    "An interest cycle is ignored": (
        [SCHEDULED | {"schedule": [40], "rate": 9, "interest_frequency": "1M"}],
        [SCHEDULED | {"schedule": [None], "rate": 9, "interest_frequency": "1M"}],
    ),
    "A contract is past maturity but not marked overdue": (
        [MATURED, MATURED | {"days_overdue": 0}, MATURED | {"overdue_principal": 100, "days_overdue": 30}],
        [
            MATURED | {"maturity_date": "2026-09-30"},
            MATURED | {"days_overdue": 1},
            MATURED | {"overdue_principal": 1000},
            MATURED | {"asset_class": "doubtful"},
            MATURED | {"head": "unclaimed_deposit"},
        ],
    ),
    "A line or commitment is past its date and is left out": (
        [LEG | {"head": "credit_line_available"}, LEG | {"head": "loan_commitment", "maturity_date": "2026-09-30"}],
        [LEG | {"head": "loan_commitment", "maturity_date": "2026-10-01"}],
    ),
    "A loan that was to be disbursed earlier is still counted as an inflow": (
        [LOAN | {"head": "commitment_repayment", "interest_from": "2026-09-05"}],
        [LOAN | {"head": "commitment_repayment", "interest_from": "2026-10-01"}],
    ),
    "A leg is past its date and is in the first bucket": ([LEG], [LEG | {"maturity_date": "2026-09-30"}]),
    "A time to sell is ignored": ([BULLET | {"defeasance_days": 5}], [SHARES | {"defeasance_days": 5}]),
    "A standard asset is over 90 days overdue": (
        [LOAN | {"overdue_principal": 1, "days_overdue": 91}],
        [LOAN | {"overdue_principal": 1, "days_overdue": 90}],
    ),
    "A contract is overdue by no amount": (
        [LOAN | {"days_overdue": 10}],
        [LOAN | {"days_overdue": 10, "overdue_interest": 12}],
    ),
    "An option date has passed and is ignored": (
        [BULLET | {"option_date": "2026-09-30"}],
        [BULLET | {"option_date": "2026-10-01"}],
    ),
    "An option on an asset is ignored": (
        [LOAN | {"option_date": "2027-01-01"}],
        [LOAN | {"head": "term_borrowing", "option_date": "2027-01-01"}],
    ),
    "A haircut is ignored": (
        [BULLET | {"head": head, "hqla_haircut": 0} for head in ("bank_deposit", "reverse_repo", "term_loan")],
        [BULLET | {"head": "bank_deposit", "hqla_haircut": 100}, SHARES | {"hqla_haircut": 50}],
    ),
    "A rate looks like a fraction": (
        [LOAN | {"rate": 0.125}],
        [LOAN | {"rate": 0.5}, LOAN | {"rate": 0.125, "currency": "JPY", "fx_rate": 0.5}],
    ),
    "An instalment is ignored": ([BULLET | {"instalment": 10}], [BULLET | {"instalment": 0}]),
    "A maturity amount is ignored": (
        [LOAN | {"maturity_amount": 1300}, BULLET | {"maturity_amount": 1300, "interest_frequency": "1M"}],
        [LOAN | {"maturity_amount": 1200}],
    ),
    "The first instalment carries over a year's interest": (
        [LOAN | {"interest_from": "2024-01-05"}],
        [
            LOAN | {"interest_from": "2025-09-30"},
            LOAN | {"interest_from": "2024-01-05", "capitalised_until": "2027-01-05"},
        ],
    ),
    "A sale takes longer than RBI's trading book allows": (
        [SHARES | {"defeasance_days": 93}],
        [SHARES | {"defeasance_days": 92}],
    ),
    "A contract starts after the reporting date": (
        [LOAN | {"start_date": "2026-10-01"}],
        [LOAN | {"start_date": "2026-09-30"}],
    ),
}

WRONG_SIDE = "An account is on the wrong side for its head"
WRONG_GROUP = "An account's ledger group contradicts its head"
NOT_LIQUID = "An account's haircut is ignored"
TWICE = "A gain or loss may be counted both in market_value and in the ledger"
MIXED = "An adjustment covers holdings at market value and at cost"
# An account's doubt, head, balance with debits positive, and ledger group.
ACCOUNTS = {
    "Overdrawn": (WRONG_SIDE, "bank_current_account", -5, "Bank Accounts"),
    "Loans given": (WRONG_SIDE, "cash_credit", -5, ""),
    "Zeta Capital": (WRONG_GROUP, "equity_capital", -5, "Secured Loans > Loans (Liability)"),
    "Alpha Bank": (WRONG_GROUP, "fixed_asset", -5, "North > LONG-TERM BORROWINGS > Liabilities"),
    "Interest on gold": (WRONG_GROUP, "other_liability", -5, "Direct Incomes"),
    "Salary payable": (WRONG_GROUP, "profit_and_loss", -5, "Current Liabilities"),
    "Fund units": (WRONG_GROUP, "cash", 5, "Investments > Assets"),
    "Premises": (None, "fixed_asset", 50, "Fixed Assets"),
    "Depreciation": (None, "fixed_asset", -5, "Fixed Assets"),
    "Input tax": (None, "other_asset", 5, "Duties & Taxes > Current Liabilities"),
    "Overdraft": (None, "working_capital_borrowing", -5, "Bank Accounts > Current Assets"),
    "Cash credits": (None, "cash_credit", 5, "Secured Loans"),
    "Bad debts reserve": (None, "npa_provision", -5, "Reserve Fund and Other Reserves"),
    "Expected losses": (None, "loan_provision", -5, "Loans & Advances (Asset)"),
    "Profit for the year": (None, "profit_and_loss", -5, "Other Liabilities"),
    "Closed": (None, "cash", 0, "Borrowings"),
    "Unknown": (None, "cash", 5, "Head office"),
}


def listed(book):
    """The rows of faults.csv."""
    report = book.reports(AS_OF) / "faults.csv"
    return read_table(report) if report.exists() else []


def doubts_by_id(book):
    ingest(book)
    found = {}
    for row in listed(book):
        found.setdefault(row["id"], []).append(row["problem"])
    return found


def test_every_doubt_has_a_case():
    written = {rule.problem for subject in subjects() for rule in subject.rules}
    assert written == {*CONTRACTS, WRONG_SIDE, WRONG_GROUP, NOT_LIQUID, TWICE, MIXED}


@pytest.fixture(scope="module")
def doubted(tmp_path_factory):
    contracts, schedules = [], []
    for problem, (raising, quiet) in CONTRACTS.items():
        for number, contract in enumerate(raising + quiet):
            contracts.append(contract | {"id": f"{problem} {number}"})
            interests = contracts[-1].pop("schedule", [])
            if paid := contracts[-1].pop("paid", None):
                schedules.append(
                    {"id": contracts[-1]["id"], "due_date": "2026-01-01", "principal": 0, "interest": paid}
                )
            schedules += [
                {"id": contracts[-1]["id"], "due_date": f"2027-0{month}-01", "principal": 1000 / len(interests)}
                | {"interest": interest}
                for month, interest in enumerate(interests, 1)
            ]
    return doubts_by_id(write_book(tmp_path_factory.mktemp("book"), contracts, files={"schedules": schedules}))


@pytest.mark.parametrize("problem", CONTRACTS)
def test_a_doubt_is_raised_alone_and_not_by_a_near_miss(problem, doubted):
    raising, quiet = CONTRACTS[problem]
    found = [doubted.get(f"{problem} {number}") for number in range(len(raising + quiet))]
    assert found == [[problem]] * len(raising) + [None] * len(quiet)


def test_the_regime_says_which_heads_ignore_dates(tmp_path):
    contracts = [
        LOAN | {"id": "limit", "head": "cash_credit"},
        BULLET | {"id": "savings", "head": "savings_deposit"},
        BULLET | {"id": "line", "head": "working_capital_borrowing"},
        BULLET | {"id": "traded", "head": "open_fund", "defeasance_days": 5},
    ]
    book = write_book(tmp_path, contracts, {"cash": 9000}, regime="ucb-scheduled")
    assert doubts_by_id(book).keys() == {"limit", "savings"}


def test_an_accounts_side_and_group_against_its_head(tmp_path):
    book = write_book(tmp_path)
    chart = [{"gl_code": name, "head": head} for name, (_, head, _, _) in ACCOUNTS.items()]
    ledger = [{"gl_code": name, "balance": net, "ledger_group": group} for name, (*_, net, group) in ACCOUNTS.items()]
    # A pool is judged whole, and an adjustment not at all.
    for name, pool, balance, adjustment in [("A", 1, 9, ""), ("B", 1, -5, ""), ("C", 2, -5, ""), ("D", 1, -1, "yes")]:
        chart.append({"gl_code": name, "head": "cash_credit", "pool": pool, "adjustment": adjustment})
        ledger.append({"gl_code": name, "balance": balance, "ledger_group": adjustment and "Capital Account"})
    for name, head in [("E", "call_money"), ("F", "cash")]:
        chart.append({"gl_code": name, "head": head, "hqla_haircut": 0})
        ledger.append({"gl_code": name, "balance": 5})
    write_table(book.root / "chart.csv", chart)
    write_table(book.extracts(AS_OF) / "trial_balance.csv", ledger)
    expected = {name: [problem] for name, (problem, *_) in ACCOUNTS.items() if problem}
    assert doubts_by_id(book) == expected | {"C": [WRONG_SIDE], "E": [NOT_LIQUID]}


def test_doubts_and_their_contracts_come_largest_first_in_rupees(tmp_path):
    unrated = LOAN | {"rate": None}
    contracts = [
        unrated | {"id": "=small", "principal": 10},
        unrated | {"id": "shared", "principal": 100_000, "share_pct": 20},
        unrated | {"id": "dollars", "principal": 1000, "currency": "USD"},
        unrated | {"id": "yen", "principal": 60_000, "currency": "JPY", "fx_rate": 0.5},
        LEVEL | {"id": "balloon", "principal": 500_000},
        # Interest starts on 30 September 2027, a year late: 12% of 10,000.
        LATE | {"id": "late", "principal": 10_000, "next_due_date": "2027-10-07", "frequency": "1W"},
    ]
    book = write_book(tmp_path, contracts, files={"fx_rates": [{"currency": "USD", "rate": 80}]})
    balloon, no_rate, late = ingest(book)[1].warnings
    # Eleven instalments of 100 come first.
    assert "Rs 4,98,900 of principal, in 1 contract: balloon (instalment 100.00, in positions.csv)" in balloon
    assert no_rate == (
        "A loan has no rate. At stake: Rs 1,30,010 of principal, in 4 contracts: dollars (Rs 80,000, in positions.csv);"
        " yen (Rs 30,000); shared (Rs 20,000); and 1 more, listed in faults.csv. No interest is projected. Give rate,"
        " or 0 if it is interest-free."
    )
    assert "Rs 1,200 of interest" in late
    rows = [row for row in listed(book) if row["column"] == "rate"]
    assert [row["id"] for row in rows] == ["dollars", "yen", "shared", "'=small"]
    assert {(row["file"], row["is_warning"]) for row in rows} == {("positions.csv", "true")}


def test_a_last_payment_is_doubted_when_the_plain_loop_finds_one(tmp_path):
    random, contracts = Random(1), []
    for number in range(300):
        frequency, days = random.choice([("1M", 30), ("1M", 30), ("3M", 91), ("1W", 7), ("15D", 15), ("1Y", 365)])
        first = date.fromordinal(AS_OF.toordinal() + random.randint(1, days))
        count, rate = random.randint(2, min(240, 9000 // days)), random.randint(6, 24)
        repayment = random.choice(["emi", "emi", "equal_principal"])
        period = rate / 100 * days / 365
        level = 1 / count if repayment != "emi" else period / (1 - (1 + period) ** -count)
        contracts.append(
            {"id": str(number), "head": "term_loan", "principal": 10**6, "rate": rate, "repayment": repayment}
            | {"frequency": frequency, "instalment": round(10**6 * level * random.choice([1, 1.02, 0.98, 0.8]), 2)}
            | {"next_due_date": random.choice([first, first, None]), "day_count": random.choice([None, "ACT/360"])}
            | {"maturity_date": add_months(first, (count - 1) * days // 30)}
            | {"principal_from": random.choice([None, None, None, add_months(first, 3)])}
            | {"interest_from": random.choice([None, None, AS_OF])}
        )
    found, agreed = doubts_by_id(write_book(tmp_path, contracts)), {True: 0, False: 0}
    for contract in contracts:
        last = float(flows(contract, AS_OF)[-1][1]) / max(3 * contract["instalment"], 10**6 / 20)
        # The doubt takes every cycle as even, so it may differ just at its threshold.
        if not 0.8 < last < 1.25:
            assert (contract["id"] in found) == (last > 1), contract
            agreed[last > 1] += 1
    assert min(agreed.values()) > 50


def holding(account, **terms):
    """Units that cost 1,000, in an account and a product of their own."""
    return {"head": "open_fund", "gl_code": account, "product": account, "principal": 1000} | terms


def test_a_gain_outside_its_pool_is_doubted(tmp_path):
    contracts = [
        holding("funds", market_value=1100, defeasance_days=1),
        holding("at cost", market_value=1300),
        holding("shares", head="listed_equity", market_value=930),
    ]
    accounts = {
        "same amount": ("open_fund", 100),
        "MTM on funds": ("other_asset", 60),
        "depreciation": ("investment_provision", 90),
        "rent deposit": ("other_asset", 100),
        "MTM on swaps": ("other_asset", 100),
        "gain on units at cost": ("open_fund", 300),
    }
    balances = {name: balance for name, (_, balance) in accounts.items()}
    book = write_book(tmp_path, contracts, balances, chart={name: {"head": each[0]} for name, each in accounts.items()})
    # 100, 60, and of the provision only the loss of 70.
    assert f"{TWICE}. At stake: Rs 230, in 3 accounts" in ingest(book)[1].warnings[0]
    assert [row["id"] for row in listed(book)] == ["same amount", "depreciation", "MTM on funds"]


@pytest.fixture(scope="module")
def revalued(tmp_path_factory):
    sold = {"defeasance_days": 1}
    contracts = [
        holding("gain", market_value=1100, **sold),
        holding("loss", market_value=900, **sold),
        holding("stale", market_value=1100, **sold),
        holding("declared", market_value=1100, **sold),
        holding("missing", market_value=1100, **sold),
        holding("cost", market_value=1100),
        holding("mixed", market_value=1100, **sold),
        holding("mixed"),
        holding("dollars", principal=10, market_value=11, currency="USD", fx_rate=100, **sold),
        BULLET | {"head": "equity_capital", "id": "<b>TL1</b>", "principal": 900},
        *(
            LEVEL | {"id": name, "principal": 12_000, "instalment": 1000, "interest_frequency": "3M"} | terms
            for name, terms in [
                ("midway", {"next_interest_date": "2026-11-05"}),
                ("accrued", {"next_interest_date": "2026-11-05", "accrued_interest": 230}),
                ("just paid", {"next_interest_date": "2026-12-05"}),
            ]
        ),
    ]
    booked = {"gain": 100, "loss": -100, "stale": 60, "cost": 100, "mixed": 130, "dollars": 100}
    chart = {name: {"pool": name} for name in booked}
    chart |= {f"{name} booked": {"head": "open_fund", "pool": name, "adjustment": "yes"} for name in booked}
    declared = {"declared": 100, "missing": 500}
    book = write_book(
        tmp_path_factory.mktemp("book"),
        contracts,
        {f"{name} booked": amount for name, amount in booked.items()} | declared,
        chart=chart,
        files={"differences": [{"gl_code": name, "amount": each, "reason": "r"} for name, each in declared.items()]},
        difference_cap=600,
    )
    return Built(book, upto=models_of("sls", "lcr", "disclosure"))


@pytest.mark.parametrize(
    ("pool", "expected"),
    [
        ("gain", rupees(d7=1100)),
        ("loss", rupees(d7=900)),
        # The ledger's gain is last month's, and the market value is today's.
        ("stale", rupees(d7=1100)),
        ("dollars", rupees(d7=1100)),
        ("declared", rupees(d7=1100)),
        ("missing", rupees(d7=1600)),
        # These are not shown at market value, so the ledger's gain is the only one.
        ("cost", rupees(over_5y=1100)),
        ("mixed", rupees(d7=1100, over_5y=1030)),
    ],
)
def test_a_gain_in_its_pool_is_counted_once(revalued, pool, expected):
    parts = [revalued.slots("sls", gl_code=account) for account in (pool, f"{pool} booked")]
    assert {bucket: sum(each.get(bucket, 0) for each in parts) for bucket in parts[0] | parts[1]} == expected


def test_the_bridge_shows_what_market_values_contain(revalued):
    assert revalued.differences() == revalued.rows("from rec_lcr where difference != 0") == []
    for statement in ("sls", "irs"):
        assert revalued.bridge(statement, "inflow")["in_market_value"] == Decimal(-(100 - 100 + 60 + 100 + 100 + 100))


def test_warnings_are_on_the_first_page_and_in_the_manifest(revalued):
    published = revalued.publish("sls")
    *warnings, projected = published.version.manifest["warnings"]
    assert warnings == revalued.loaded.warnings
    # 1,000 was repaid on 5 September, having earned 1% since 5 August.
    assert "about Rs 10 of interest, on midway. Give accrued_interest." in projected
    assert [each.split(". ")[0] for each in warnings] == [next(iter(CONTRACTS)), MIXED]
    workbook = openpyxl.load_workbook(published.version.folder / "sls.xlsx")
    assert (workbook.sheetnames[0], workbook.active.title, workbook.sheetnames[-1]) == ("SLS", "SLS", "Warnings")
    assert [workbook.active[name].value for name in ("A3", "A5")] == ["As on 30 September 2026", "Particulars"]
    title, *shown = workbook.active["B3"].value.split("\n")
    assert title.startswith("3 warnings")
    assert [each.split(". ")[1] for each in shown] == [each.split(". ")[0] for each in (*warnings, projected)]
    assert all("At stake: " in each and "TL1" not in each for each in shown)
    assert [cell.value for cell in workbook["Warnings"]["A"]][5:] == [*warnings, projected]
    page = render_page(published.content.document)
    assert page.index("&lt;b&gt;TL1") < page.index(MIXED) < page.index("<section")


def test_other_returns_carry_the_doubts_but_the_public_one_names_no_contract(revalued):
    assert revalued.statement("lcr").document.warnings[:2] == revalued.loaded.warnings
    public = " ".join(revalued.statement("disclosure").document.warnings)
    assert "2 warnings" in public
    assert "TL1" not in public


def test_a_book_that_is_refused_is_not_doubted(tmp_path):
    book = write_book(tmp_path, [LOAN | {"rate": None}, LOAN | {"provision": 7000}])
    assert "1 fault" in refusal(book)
    assert [row["id"] for row in listed(book)] == ["C2"]
