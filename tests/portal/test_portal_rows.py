"""The portal's rows, as a second form over the slots."""

import random
from decimal import Decimal

import pytest

from almanac import rulebook
from almanac.analysis.cell import Cell
from almanac.analysis.published import explain_published, published_cell
from almanac.archive import manifests
from almanac.documents.form import Form, round_together
from almanac.documents.portal_form import PortalForm
from almanac.documents.rounding import Unit
from almanac.returns import portal
from almanac.support.errors import UnusableInput
from harness import AS_OF, LOAN, SHARED, Built, needs_shared, read_table, refusal, write_book
from portal_workbooks import EXPECTED

LADDERS = ["sls", "irs"]
DEBT = {"maturity_date": "2027-03-31"}
NPA = {"head": "term_loan", "repayment": "equal_principal", "frequency": "1Y", "next_due_date": "2027-06-30"}
NPA |= {"maturity_date": "2034-06-30", "overdue_since": "2025-06-30"}


def items(built, statement):
    sql = "from ladder_portal_cells join stg_portal_rows using (statement, code) where statement = ? and role = 'item'"
    return {(row["code"], row["bucket"]): row["amount"] for row in built.rows(sql, statement)}


def test_the_book_has_the_expected_rows(book):
    published = {
        (name, row["code"], row["bucket"]): Decimal(row["amount"])
        for name in LADDERS
        for row in manifests.latest(book, AS_OF, name).rows("portal.csv")
    }
    leaves = {
        (name, row["code"]) for name in LADDERS for row in portal.rows_of("nbfc", name, AS_OF) if row["role"] == "item"
    }
    assert {key: amount for key, amount in published.items() if key[:2] in leaves} == EXPECTED
    # ICD1's 20 crore and TL3's 7; and with ICD1's interest of 1.8, against L2's 60 and 6.
    assert published["sls", "Y300", "1y"] == 270_000_000
    assert published["sls", "Y1820", "1y"] == 660_000_000 - 288_000_000


@needs_shared
def test_the_rulebook_has_every_row_that_is_known():
    known = [
        (row["statement"], row["code"], row["label"]) for row in read_table(SHARED / "portal" / "dnbs04b_rows.csv")
    ]
    assert known == [
        (name, row["code"], row["label"]) for name in LADDERS for row in portal.rows_of("nbfc", name, AS_OF)
    ]


@pytest.fixture(scope="module")
def mixed(tmp_path_factory):
    contracts = [
        DEBT | {"head": "debenture", "principal": 200, "counterparty_type": "Mutual Fund", "secured": "true"},
        DEBT | {"head": "debenture", "principal": 100, "counterparty_type": "insurer", "secured": "false"},
        DEBT | {"head": "convertible_debenture", "principal": 31},
        DEBT | {"head": "term_borrowing", "principal": 41},
        DEBT | {"head": "term_borrowing", "principal": 43, "counterparty_type": "bank", "line": "ecb"},
        DEBT | {"head": "term_borrowing", "principal": 47, "counterparty_type": "family office"},
        DEBT | {"head": "term_loan", "principal": 1200, "rate": 10, "frequency": "3M", "next_due_date": "2026-12-31"},
        NPA | {"principal": 800, "asset_class": "substandard", "provision": 80},
        NPA | {"principal": 1700, "overdue_principal": 100, "asset_class": "doubtful"},
    ]
    balances = {"fees": -30, "premium": 70, "working_capital_borrowing": 53, "loan_provision": 80}
    chart = {"debenture": {"pool": "ncd"}, "fees": {"head": "debenture", "pool": "ncd", "adjustment": "true"}}
    chart["premium"] = {"head": "reserves", "line": "share_premium"}
    return Built(write_book(tmp_path_factory.mktemp("mixed"), contracts, balances, chart=chart))


def test_each_amount_finds_its_row(mixed):
    found = items(mixed, "sls")
    # Reserves are what is left: 3,700 lent, less 432 borrowed on contracts, 70, 53 and 80.
    assert found == {
        ("Y070", "over_5y"): 70,
        ("Y200", "over_5y"): 3065,
        ("Y340", "1y"): 53,
        ("Y360", "6m"): 43,
        ("Y440", "6m"): 41 + 47,
        # The fees of 30 are shared two to one.
        ("Y570", "6m"): 180,
        ("Y660", "6m"): 90,
        ("Y850", "6m"): 31,
        # The provision follows its loan: three instalments of eight, and five.
        ("Y990", "5y"): 30,
        ("Y990", "over_5y"): 50,
        # A bullet that pays 2.5% a quarter.
        ("Y1460", "6m"): 1200,
        ("Y1470", "3m"): 30,
        ("Y1470", "6m"): 30,
        ("Y1510", "5y"): 300,
        ("Y1520", "over_5y"): 500,
        # The arrears and five instalments of 200, and then three.
        ("Y1540", "over_5y"): 1100,
        ("Y1550", "over_5y"): 600,
    }
    assert mixed.rows("from rec_portal where difference != 0") == []


def test_what_lacks_a_column_is_listed_with_it(mixed):
    content = mixed.statement("sls")
    assert [[row[0], *row[2:]] for row in content.files["portal_others.csv"].rows] == [
        ["Y200", "reserves", "reserves", "line", 3065],
        ["Y440", "term_borrowing", "term_borrowing", "counterparty_type", 41],
        ["Y850", "convertible_debenture", "convertible_debenture", "counterparty_type secured", 31],
    ]
    assert [table.sheet for table in content.document.tables[-2:]] == ["Portal", "Portal others"]
    assert "family office" in " ".join(content.document.warnings)


def test_a_pooled_provision_follows_a_bond_in_default(tmp_path):
    bond = {"head": "corporate_bond", "principal": 100, "asset_class": "substandard"} | DEBT
    found = items(Built(write_book(tmp_path, [bond], {"npa_provision": 30})), "irs")
    assert found == {("Y200", "non_sensitive"): 70, ("Y1340", "5y"): 70}


def test_a_portal_row_may_be_named_only_by_a_head_that_belongs_there(tmp_path):
    assert "wcdl" in refusal(write_book(tmp_path, [LOAN | {"line": "wcdl"}]))


@pytest.mark.parametrize("code", ["'Y1080'", "null"])
def test_the_gate_stops_a_row_that_leaves_its_line(tmp_path, code):
    built = Built(write_book(tmp_path, [DEBT | {"head": "commercial_paper", "principal": 9}]))
    built.connection.execute(f"update ladder_portal_slots set code = {code} where code = 'Y510'")
    built.rebuild("ladder_portal_cells", "rec_portal")
    assert ("borrowings", "6m", -9) in [
        (row["line"], row["bucket"], row["difference"]) for row in built.failed_checks("reconciliation")
    ]


def test_another_regime_has_no_portal_rows(tmp_path):
    built = Built(write_book(tmp_path, [LOAN], regime="aifi"))
    assert "portal.csv" not in built.statement("sls").files
    assert [row["difference"] for row in built.rows("from rec_portal")] == [0]


@pytest.mark.parametrize(
    ("name", "code", "bucket", "contracts"),
    [
        ("sls", "Y320", "total", {"TL1": 500_000_000, "TL2": 400_000_000}),
        ("irs", "Y570", "total", {"CP1": 300_000_000, "CP2": 110_000_000}),
        ("sls", "Y1260", "2m", {"CP1": 300_000_000, "CP2": 110_000_000}),
        ("sls", "Y1480", "1y", {"L2": 60_000_000}),
    ],
)
def test_explain_takes_a_code(built, name, code, bucket, contracts):
    version, cell = manifests.latest(built.book, AS_OF, name), Cell(name, "INR", code, bucket)
    assert {
        row["id"]: row["amount"] for row in explain_published(built.connection, version, cell).largest(9)
    } == contracts
    assert published_cell(version, cell)[1] == sum(contracts.values())
    with pytest.raises(UnusableInput, match="Y9999"):
        explain_published(built.connection, version, Cell(name, "INR", "Y9999", bucket))


@pytest.mark.parametrize("seed", range(4))
def test_rounded_rows_add_up_to_the_figures_of_the_first_form(seed):
    draw, unit = random.Random(seed), Unit.of("INR", "lakh")
    rows = {row["code"]: row for row in portal.rows_of("nbfc", "sls", AS_OF)}
    buckets, amounts = rulebook.buckets("nbfc", "sls", AS_OF), {}
    for code in draw.sample([code for code, row in rows.items() if row["role"] == "item"], 60):
        for bucket in draw.sample(buckets, 4):
            amount, above = Decimal(draw.choice([500, 400, draw.randrange(-(10**4), 10**6)])), code
            while above:
                amounts[above, bucket] = amounts.get((above, bucket), 0) + amount
                above = rows[above]["parent"]
    lines = {(rows[code]["line"], bucket): amount for (code, bucket), amount in amounts.items() if rows[code]["line"]}
    first = Form(rulebook.lines_over("nbfc", "sls", [AS_OF]), [*buckets, "total"], lines)
    (printed,) = round_together([first], unit)
    figures = PortalForm(list(rows.values()), first, amounts).figures(printed, unit)
    for (code, bucket), figure in figures.items():
        row = rows[code]
        assert figure == printed.get((row["line"], bucket), figure)
        if row["role"] == "sum":
            assert figure == sum(figures[each, bucket] for each in rows if rows[each]["parent"] == code)
        if row["side"] and bucket == "total":
            assert figure == sum(figures[code, each] for each in buckets)
        elif row["side"]:
            assert abs(figure * unit.size - amounts.get((code, bucket), 0)) < 1000
