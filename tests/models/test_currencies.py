"""Foreign currencies, derivatives and securities at market value."""

from decimal import Decimal

import pytest

from almanac.returns.ladder import Ladder
from harness import Built, refusal, rupees, write_book

RATES = {"fx_rates": [{"currency": "USD", "rate": 80}]}
DOLLAR_LOAN = {"head": "term_loan", "currency": "USD", "principal": 3_000_000, "maturity_date": "2028-01-01"}
# 1,000 at 10% and at 8%, for a year.
LEG = {"principal": 1000, "frequency": "1Y", "maturity_date": "2027-09-30"}
SWAP = [
    LEG | {"head": "swap_pay", "rate": 10},
    LEG | {"head": "swap_receive", "rate": 8, "rate_type": "floating", "next_reset_date": "2026-12-01"},
]


@pytest.fixture(scope="module")
def institution(tmp_path_factory):
    contracts = [
        DOLLAR_LOAN,
        DOLLAR_LOAN | {"principal": 100, "asset_class": "doubtful", "provision": 40},
        {
            "head": "bond",
            "currency": "USD",
            "statement_currency": "INR",
            "fx_rate": 81,
            "principal": 1000,
            "maturity_date": "2028-01-01",
        },
        {"head": "fx_pay", "principal": 8100, "maturity_date": "2026-10-20"},
        {"head": "fx_receive", "currency": "USD", "principal": 100, "maturity_date": "2026-10-20"},
        *SWAP,
    ]
    return Built(
        write_book(tmp_path_factory.mktemp("book"), contracts, {"loan_provision": 3200}, regime="aifi", files=RATES)
    )


def test_each_currency_has_its_own_reconciled_statement(institution):
    assert institution.differences() == []
    assert institution.line("sls", "advances", "USD") == rupees(y3=3_000_000, total=3_000_000)
    assert institution.line("sls", "npas", "USD") == rupees(y7=60, total=60)
    assert institution.line("sls", "term_loans") == {}
    assert institution.bridge("sls", "inflow")["other_currencies"] == -3_000_100 * 80


def test_a_foreign_statement_is_printed_in_millions(institution):
    table = Ladder(institution.connection, "sls").build().document.tables[1]
    assert (table.sheet, table.unit) == ("SLS USD", "Amounts in USD million")
    assert next(row.cells[-1].value for row in table.rows if "Advances" in row.cells[0]) == Decimal("3.00")


def test_a_borrowing_swapped_into_rupees_is_in_the_rupee_statement(institution):
    assert institution.slots("sls", head="bond", currency="INR") == rupees(y3=-81_000)


def test_each_leg_of_a_forward_is_in_its_own_currency(institution):
    assert institution.line("sls", "derivative_outflows")["28d"] == 8100
    assert institution.line("sls", "contingent_inflows", "USD") == rupees(d28=100, total=100)


def test_a_swap_shows_interest_in_the_sls_and_notionals_among_other_products(institution):
    assert institution.slots("sls", head="swap_pay") == rupees(y1=-100)
    assert institution.line("irs", "swaps") == rupees(m3=-1000, y1=1000)
    # In the year: interest of 80 - 100, less the pay leg of 1,000.
    assert institution.line("irs", "mismatch")["1y"] == -20
    assert institution.line("irs", "net_gap")["1y"] == -1020
    assert institution.line("irs", "cumulative_mismatch")["1y"] == -8100 + 1000 - 1020


@pytest.fixture(scope="module")
def company(tmp_path_factory):
    scheduled = {
        "id": "S",
        "head": "bill",
        "currency": "USD",
        "fx_rate": "80.555",
        "principal": "0.03",
        "repayment": "schedule",
    }
    rows = [{"id": "S", "due_date": f"2026-10-{day}", "principal": "0.01"} for day in ("05", "10", "20")]
    held = {"head": "corporate_bond", "principal": 1000, "maturity_date": "2030-10-10"}
    contracts = [
        DOLLAR_LOAN,
        scheduled,
        held | {"product": "listed", "listed": True, "market_value": 900, "provision": 100},
        held | {"product": "unlisted", "market_value": 900, "provision": 50},
        held | {"product": "trading", "market_value": 1010, "defeasance_days": 20, "rate": 12, "frequency": "1M"},
        held | {"product": "named", "line": "other_investments"},
    ]
    root, files = tmp_path_factory.mktemp("company"), RATES | {"schedules": rows}
    return Built(write_book(root, contracts, {"investment_provision": 170}, files=files))


def test_other_regimes_convert_everything_into_rupees(company):
    assert company.differences() == []
    assert company.slots("sls", head="term_loan", currency="INR") == rupees(y3=240_000_000)
    # Balances of 2.42, 1.61 and 0.81 rupees.
    assert company.slots("sls", head="bill") == rupees(d7="0.81", d14="0.80", m1="0.81")


def test_a_missing_rate_is_refused_by_name(tmp_path):
    message = refusal(write_book(tmp_path, [DOLLAR_LOAN | {"currency": "EUR"}], files=RATES))
    assert "no closing rate" in message
    assert "'EUR'" in message


def test_securities(company):
    assert company.slots("sls", product="listed") == rupees(y5=900)
    assert company.slots("sls", product="unlisted") == rupees(y5=950)
    # The coupon of 10 October comes before the sale. In the IRS the bond keeps its maturity.
    assert company.slots("sls", product="trading") == rupees(d14=10, m1=1010)
    assert company.slots("irs", product="trading") == rupees(y5=1010)
    assert company.slots("sls", head="investment_provision") == rupees(over_5y=-120)
    assert company.slots("sls", by="line", product="named") == {"other_investments": 1000}
    assert company.bridge("sls", "inflow")["market_value"] == -90
