"""what-if and study."""

from datetime import date, timedelta
from decimal import Decimal

import pytest
import yaml
from click.testing import CliRunner

from almanac.analysis.cure import cure
from almanac.analysis.what_if import report, standing, try_deals
from almanac.book.settings.reading import read_settings
from almanac.cli import almanac
from almanac.support.errors import UnusableInput
from almanac.support.progress import Progress
from harness import AS_OF, LOAN, Built, models_of, write_book, write_table

PAPER = {"head": "commercial_paper", "principal": 1000, "maturity_date": "2026-10-10"}
DEAL = {
    "id": "NEW",
    "head": "term_borrowing",
    "principal": 1000,
    "rate": 9,
    "repayment": "equal_principal",
    "frequency": "3M",
    "interest_frequency": "1M",
    "capitalised_until": "2026-12-15",
    "maturity_date": "2028-01-31",
}


def test_what_if_equals_a_run_with_the_deals_booked(tmp_path):
    book = write_book(tmp_path / "book", [LOAN, PAPER], {"cash": 50})
    write_table(tmp_path / "deals.csv", [DEAL])
    before, after = try_deals(book, AS_OF, read_settings(book), tmp_path / "deals.csv", Progress())
    booked = Built(write_book(tmp_path / "booked", [LOAN, PAPER, DEAL], {"cash": 1050}), upto=models_of("sls", "lcr"))
    assert after == standing(booked.connection)
    assert not (book.root / "returns").exists()
    # The LCR needs 1,150 - 75 of liquid assets, and there are 50. That also cures the SLS.
    advice = list(report(before, before, "rupee"))[-1]
    assert "Rs 1,025.00" in advice
    assert "no earlier than 1 November 2026" in advice


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        ({"principal": "lots"}, r"deals\.csv, row 2, id NEW, column principal: 'lots'"),
        ({"principal": "25 Cr"}, "crore or credit"),
        ({"principal": -5}, "id NEW: principal is -5"),
        ({"maturity_date": "2025-09-30"}, "2025-09-30 has passed"),
        ({"start_date": "2026-12-01"}, "as an event_inflow"),
    ],
)
def test_a_faulty_deal_is_named(fault, message, tmp_path):
    book = write_book(tmp_path / "book", [LOAN])
    write_table(tmp_path / "deals.csv", [DEAL | fault])
    with pytest.raises(UnusableInput, match=message):
        try_deals(book, AS_OF, read_settings(book), tmp_path / "deals.csv", Progress())


def test_the_cure_is_the_least_funding_for_the_shortest_time():
    def limit(ordinal, gap, base):
        return {
            "bucket_ordinal": ordinal,
            "gap": gap,
            "base": base,
            "limit_pct": Decimal(10),
            "is_cumulative": True,
            "against": "outflows",
        }

    found = cure([limit(1, -30, 100), limit(2, -70, 200), limit(3, -40, 300), limit(4, -34, 300)], 5)
    assert found.tranches == {1: 20, 2: 30}
    # Repaid in the third bucket, the gap would be -40 against a limit of 35. In the fourth, -34 fits.
    assert found.repaid_in == 4


def test_a_study_recovers_the_rates_planted_in_a_history(tmp_path):
    dates = [date(2026, 3, 31) + timedelta(73 * n) for n in range(3)]
    for n, (as_of, savings) in enumerate(zip(dates, (900, 1100, 1000), strict=True)):
        # A fifth of a year passes each time. 12% a year is prepaid, 60% is renewed, and 5% a year devolves.
        loan = {
            "id": "L",
            "head": "term_loan",
            "principal": round(10**6 * 0.88 ** (n / 5), 2),
            "maturity_date": "2030-01-01",
        }
        deposit = {"id": f"D{n}", "head": "term_deposit", "principal": round(1000 * 0.6**n), "counterparty": "A"}
        guarantee = {"id": "G", "head": "guarantee", "principal": 1000, "devolved": 10}
        contracts = [loan, deposit | {"maturity_date": as_of + timedelta(30)}, guarantee]
        book = write_book(
            tmp_path,
            contracts,
            {"savings_deposit": savings},
            as_of=as_of,
            regime="ucb-scheduled",
            assumptions={name: {"guarantee": {"1y": 1}} for name in ("sls", "irs")},
        )
    settings = book.settings_file.read_bytes()
    result = CliRunner().invoke(almanac, ["study", str(tmp_path)], catch_exceptions=False)
    assert "term_loan prepayment 2 observations in 2 intervals 12.00 12.00 12.00" in " ".join(result.output.split())
    drafted = {
        row.pop("head"): row
        for row in yaml.safe_load((book.reports(dates[-1]) / "study.yaml").read_text())["behaviour"]
    }
    assert drafted["term_deposit"] == {"approval": None, "rollover": {"pct": 60, "after": "1y"}}
    assert drafted["guarantee"]["profile"] == {"1y": 5}
    assert drafted["savings_deposit"]["profile"]["3y"] == 90
    assert book.settings_file.read_bytes() == settings
