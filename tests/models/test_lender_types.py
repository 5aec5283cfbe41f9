"""Who lent, on what security, and how a contract pays: what the portal's rows ask of a cohort."""

import pytest

from almanac.extracts.lender_types import LENDER_TYPES, lender_type
from harness import Built, write_book

SPELLINGS = {name: name for name in LENDER_TYPES} | {
    "Mutual Funds": "mutual_fund", "Related-Parties": "related_party", "NBFCs": "nbfc", "Others": "other",
    "Co-operative banks": "bank", "Inter-bank deposit": "bank", "Non-bank": None, "Bank staff": None, "HNI": None,
}  # fmt: skip
DATED = {"principal": 100, "rate": 0, "maturity_date": "2028-09-30"}
PAYS = {
    "instalments": {"head": "term_loan", "repayment": "emi", "frequency": "1M"},
    "on_a_cycle": {"head": "bond", "frequency": "1Y"},
    "compounded": {"head": "corporate_bond", "maturity_amount": 120},
    "at_maturity": {"head": "short_term_loan"},
    "undated": {"head": "working_capital_borrowing", "maturity_date": None},
    "another head": {"head": "term_borrowing"},
}
CONTRACTS = [
    *(DATED | {"head": "debenture", "product": text, "counterparty_type": text} for text in SPELLINGS),
    *(DATED | terms | {"product": name} for name, terms in PAYS.items()),
    DATED | {"head": "term_loan", "product": "lent", "counterparty_type": "Farmer"},
    DATED | {"head": "refinance", "product": "as charted"},
    DATED | {"head": "refinance", "product": "its own", "counterparty_type": "psu", "secured": "false"},
]
CHART = {name: {"counterparty_type": "Banks", "secured": "true"} for name in ("refinance", "perpetual_debt")}


def staged(folder, regime):
    book = write_book(folder, CONTRACTS, {"perpetual_debt": 50}, chart=CHART, regime=regime)
    return Built(book, upto=["stg_cohorts", "stg_notices"])


def by_product(built, columns):
    rows = built.rows(f"select coalesce(product, head) as name, {columns} as value from stg_cohorts")
    return {row["name"]: row["value"] for row in rows}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return staged(tmp_path_factory.mktemp("book"), "nbfc")


def test_the_models_and_the_warning_read_a_type_alike(built):
    found = by_product(built, "lender_type")
    assert {text: found[text] for text in SPELLINGS} == {text: name or "other" for text, name in SPELLINGS.items()}
    assert {text: lender_type(text) for text in SPELLINGS} == SPELLINGS
    assert found["lent"] is None


def test_one_warning_names_the_unknown_types_of_funding(built):
    (notice,) = built.rows("select message from stg_notices where message like '%counterparty_type%'")
    assert "Rs 300 of funding, under 'Bank staff', 'HNI', 'Non-bank'. " in notice["message"]
    assert "`values:`" in notice["message"]


def test_a_position_wins_over_the_chart_and_a_bare_account_takes_the_charts(built):
    found = by_product(built, "(lender_type, is_secured)")
    assert found["its own"] == ("psu", False)
    assert found["as charted"] == found["perpetual_debt"] == ("bank", True)
    assert found["another head"] == (None, None)


def test_how_a_contract_pays(built):
    found = by_product(built, "pays")
    assert [found[name] for name in PAYS] == ["instalments", "on_a_cycle", "compounded", "at_maturity", None, None]


def test_a_regime_without_portal_rows_keeps_its_cohorts_whole(tmp_path):
    other = staged(tmp_path, "nbfc-2001")
    assert set(by_product(other, "(lender_type, pays)").values()) == {(None, None)}
    assert by_product(other, "is_secured")["another head"] is False
    assert not other.rows("from stg_notices where message like '%counterparty_type%'")
