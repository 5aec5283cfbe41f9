"""The workbook, the page and the CSV files."""

import json
import re
from decimal import Decimal

import openpyxl
import pytest

from almanac.archive.store import publish
from almanac.book.settings.reading import read_settings
from almanac.documents.document import Figure
from almanac.documents.workbook import number_format
from almanac.extracts.inputs import hash_inputs
from almanac.returns.ladder import Ladder
from almanac.support.files import sha256
from almanac.support.words import grouped
from harness import AS_OF, LOAN, Built, read_table, write_book

HOSTILE = '=HYPERLINK("x") <script>alert(1)</script> {{ 7*7 }} \'; drop table ladder_cells; --'


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    # In lakh, three of 1,49,600 are each nearest to 1.50, but with 400 and the loan's 100 they make 4.493.
    balances = {
        "cash": 149_600,
        "remittance_in_transit": 149_600,
        "bank_current_account": 149_600,
        "call_money": 400,
        "rbi_balance": 0,
    }
    balances |= {"sundry_creditor": 1_234_567_800_000, "fixed_asset": 2_000_000_000_000}
    footnotes = [{"statement": "sls", "bucket": "7d", "text": HOSTILE}]
    root = tmp_path_factory.mktemp("a [book] {{ x }} 'y'")
    book = write_book(
        root, [LOAN | {"gl_code": "=1+1"}], balances, unit="lakh", entity=HOSTILE, files={"footnotes": footnotes}
    )
    settings = read_settings(book)
    return publish(
        book, Ladder(Built(book).connection, "sls").build(), settings, hash_inputs(book, AS_OF, settings)
    ).version.folder


def rows_of(sheet):
    return {row[0].value: row for row in sheet.iter_rows()}


def test_the_files_and_their_columns(folder):
    assert {name: (folder / name).read_text().split("\n")[0] for name in ("cells.csv", "slots.csv", "limits.csv")} == {
        "cells.csv": "currency,line,label,bucket,amount",
        "slots.csv": "currency,line,head,flow,bucket,amount",
        "limits.csv": "currency,source,measure,bucket,value_pct,limit_pct,is_breached",
    }
    assert {row["bucket"]: row["amount"] for row in read_table(folder / "cells.csv") if row["line"] == "total_inflows"}[
        "7d"
    ] == "449300.00"
    assert [(row["bucket"], row["limit_pct"], row["is_breached"]) for row in read_table(folder / "limits.csv")] == [
        ("7d", "10.00", "true"),
        ("14d", "10.00", "true"),
        ("1m", "20.00", "true"),
    ]


def test_the_manifest_hashes_every_input_and_output(folder):
    manifest = json.loads((folder / "manifest.json").read_text())
    assert manifest["outputs"] == {path.name: sha256(path) for path in folder.iterdir() if path.name != "manifest.json"}
    book = folder.parents[3]
    inputs = [
        path
        for path in book.rglob("*.*")
        if path.is_file() and path.relative_to(book).parts[0] not in ("returns", "reports", "controls", ".almanac")
    ]
    assert manifest["inputs"] == {path.relative_to(book).as_posix(): sha256(path) for path in inputs}
    assert (manifest["format_version"], manifest["regime"], manifest["settings"]["unit"]) == (1, "nbfc", "lakh")


def test_every_formula_gives_its_stored_value(folder):
    formulas, values = (openpyxl.load_workbook(folder / "sls.xlsx", data_only=stored) for stored in (False, True))
    checked = 0
    for sheet in formulas:
        stored = values[sheet.title]
        for cell in (cell for row in sheet.iter_rows() for cell in row if cell.data_type == "f"):
            total = 0
            for sign, first, last in re.findall(r"(-?)([A-Z]\d+)(?::([A-Z]\d+))?", cell.value):
                total += sum(Decimal(str(each.value)) for row in stored[f"{first}:{last or first}"] for each in row) * (
                    -1 if sign else 1
                )
            assert total == Decimal(str(stored[cell.coordinate].value)), cell.coordinate
            checked += 1
    assert checked > 150
    assert rows_of(values["SLS"])["B. TOTAL INFLOWS (B) (Sum of 1 to 11)"][1].value == 4.49


def test_the_workbook_is_fit_to_sign(folder):
    workbook = openpyxl.load_workbook(folder / "sls.xlsx")
    sheet = workbook["SLS"]
    assert workbook.sheetnames == ["SLS", "Limits", "Assumptions", "Bridge", "Accounts", "Portal", "Portal others"]
    assert [sheet.cell(row, 1).value for row in (2, 3, 4)] == [
        "DNBS04B: Statement of Structural Liquidity",
        "As on 30 September 2026",
        "(Amounts in ₹ lakh)",
    ]
    assert (sheet.freeze_panes, sheet.page_setup.orientation, sheet.print_title_rows) == ("B6", "landscape", "$1:$5")
    rows = rows_of(sheet)
    assert rows["7. Current Liabilities & Provisions"][1].number_format.startswith("##\\,##\\,##\\,##0.00")
    colours = [cell.fill.fgColor.rgb for cell in rows["F. Cumulative Mismatch as % of Cumulative Total Outflows"][1:6]]
    assert colours[:3] == ["FFFBD9D5"] * 3
    assert "FFFBD9D5" not in colours[3:]


def test_users_text_stays_text(folder):
    workbook = openpyxl.load_workbook(folder / "sls.xlsx")
    assert (workbook["SLS"]["A1"].value, workbook["SLS"]["A1"].data_type) == (HOSTILE, "s")
    assert rows_of(workbook["Accounts"])["=1+1"][0].data_type == "s"
    assert "'=1+1" in [row["item"] for row in read_table(folder / "reconciliation.csv")]
    page = (folder / "sls.html").read_text()
    assert "<script" not in page
    assert "&lt;script&gt;alert(1)&lt;/script&gt; {{ 7*7 }}" in page


def test_the_page_is_self_contained(folder):
    page = (folder / "sls.html").read_text()
    assert not re.search(r'(src|href)="(?!#)|url\(|@import', page)
    assert all(text in page for text in ("<svg", "RBI limit", "Cumulative gap", "1,23,45,678.00"))


@pytest.mark.parametrize(
    ("amount", "text"),
    [
        ("0", "0.00"),
        ("999.5", "999.50"),
        ("1000", "1,000.00"),
        ("-100000", "-1,00,000.00"),
        ("1e12", "10,00,00,00,00,000.00"),
    ],
)
def test_indian_grouping(amount, text):
    assert grouped(Decimal(amount)) == text
    assert number_format(Figure(Decimal(amount)), is_indian=True).split(";")[0].count(",") == max(text.count(","), 1)
