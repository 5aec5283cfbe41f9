"""The recipes of docs/recipes.md, read from that page, on invented files in each system's layout."""

import re
from datetime import date

import duckdb
import openpyxl
import pytest
import yaml
from openpyxl.styles import Alignment

from almanac.gate.preview import preview
from almanac.warehouse.database import literal, query
from harness import AS_OF, REPOSITORY, Built, edit, ingest, refusal, rupees, write_book

# Name, depth, debit and credit. Each group is above its accounts.
TALLY = [
    ("Capital Account", 0, None, 300), ("Share Capital", 1, None, 300),
    ("Secured Loans", 0, None, 900), ("HDFC Term Loan", 1, None, 900),
    ("Current Assets", 0, 1150, None), ("Loans & Advances (Asset)", 1, 1100, None), ("Vehicle Loans", 2, 700, None),
    ("Gold Loans", 2, 400, None), ("Cash", 1, 50, None),
    ("Indirect Expenses", 0, 50, None), ("Printing", 1, 20, None), ("Tea", 1, 30, None),
]  # fmt: skip
ACCOUNTS = {
    "Share Capital": -300,
    "HDFC Term Loan": -900,
    "Vehicle Loans": 700,
    "Gold Loans": 400,
    "Cash": 50,
    "Printing": 20,
    "Tea": 30,
}


def blocks(title, language):
    section = (REPOSITORY / "docs" / "recipes.md").read_text().split(f"## {title}\n")[1].split("\n## ")[0]
    return re.findall(f"```{language}\n(.*?)```", section, re.DOTALL)


def recipe(title):
    return yaml.safe_load(blocks(title, "yaml")[0])["extracts"]


def export(title, database, book, *changes):
    """Runs the recipe's queries on the tables that tests/systems/ makes, and saves each under the name it gives."""
    with duckdb.connect() as connection:
        for sql in [(REPOSITORY / "tests" / "systems" / database).read_text(), *changes, *blocks(title, "sql")]:
            named, standard = re.match(r"-- (\w+\.csv)\n", sql), sql.replace("`", '"')
            connection.execute(
                f"copy ({standard}) to {literal(book.extracts(AS_OF) / named[1])}" if named else standard
            )


def save_tally(path, rows=TALLY):
    workbook = openpyxl.Workbook()
    sheet = workbook.active
    titles = [["Test Finance Limited"], ["Trial Balance"], ["1-Apr-26 to 30-Sep-26"], [None, "Test Finance Limited"]]
    for row in [
        *titles,
        ["Particulars", "1-Apr-26 to 30-Sep-26"],
        [None, "Closing Balance"],
        [None, "Debit", "Credit"],
    ]:
        sheet.append(row)
    for name, depth, debit, credit in [*rows, ("Grand Total", 0, 1200, 1200)]:
        sheet.append([name, debit, credit])
        sheet.cell(sheet.max_row, 1).alignment = Alignment(indent=depth)
    workbook.save(path)


def ledger(book):
    return {row["gl_code"]: row["balance"] for row in query(ingest(book)[0], "from extracts.trial_balance")}


def tally_book(root, title):
    book = write_book(
        root,
        [],
        dict.fromkeys(ACCOUNTS, 0),
        chart={name: {"head": "cash"} for name in ACCOUNTS},
        extracts=recipe(title),
    )
    (book.extracts(AS_OF) / "trial_balance.csv").unlink()
    return book


def test_tally_excel(tmp_path):
    book = tally_book(tmp_path, "Tally trial balance, Excel")
    save_tally(book.extracts(AS_OF) / "TrialBal.xlsx")
    assert ledger(book) == ACCOUNTS
    save_tally(book.extracts(AS_OF) / "TrialBal.xlsx", TALLY[:-1])
    assert "A group disagrees with its accounts" in refusal(book)


def test_indented_groups_that_add_up_need_no_setting_and_stray_spaces_make_none(tmp_path):
    book = tally_book(tmp_path / "tally", "Tally trial balance, Excel")
    edit(book.settings_file, "  groups: true\n", "")
    save_tally(book.extracts(AS_OF) / "TrialBal.xlsx")
    assert ledger(book) == ACCOUNTS

    book = write_book(tmp_path / "plain", [], {"cash": 100, "fixed_asset": 100})
    edit(book.extracts(AS_OF) / "trial_balance.csv", "fixed_asset,", " fixed_asset,")
    assert ledger(book) == {"cash": 100, "fixed_asset": 100, "reserves": -200}


def test_tally_xml(tmp_path):
    book = tally_book(tmp_path, "Tally trial balance, XML")
    entries = "".join(
        f"<DSPACCNAME><DSPDISPNAME>{name.replace('&', '&amp;')}</DSPDISPNAME></DSPACCNAME>\n<DSPACCINFO>"
        f"<DSPCLDRAMT><DSPCLDRAMTA>{-debit if debit else ''}</DSPCLDRAMTA></DSPCLDRAMT>"
        f"<DSPCLCRAMT><DSPCLCRAMTA>{credit or ''}</DSPCLCRAMTA></DSPCLCRAMT></DSPACCINFO>\n"
        for name, _, debit, credit in TALLY
    )
    (book.extracts(AS_OF) / "TrialBal.xml").write_text(f"<ENVELOPE>{entries}</ENVELOPE>", encoding="utf-16")
    assert ledger(book) == ACCOUNTS


@pytest.mark.parametrize("has_groups", [True, False])
def test_erpnext(tmp_path, has_groups):
    book = tally_book(tmp_path, "ERPNext trial balance")
    # Each account opened at 7 on the debit side, and the net movement brings it to its closing balance.
    rows = [
        f"{name},INR,7,0,{debit or 0},{(credit or 0) + 7},{debit or 0},{credit or 0}"
        for name, _, debit, credit in TALLY
        if has_groups or name in ACCOUNTS
    ]
    header = "Account,Currency,Opening (Dr),Opening (Cr),Debit,Credit,Closing (Dr),Closing (Cr)"
    total = "'Total',INR,49,0,1200,1249,1200,1200"
    (book.extracts(AS_OF) / "Trial Balance.csv").write_text("\n".join([header, *rows, ",,,,,,,", total, ""]))
    assert ledger(book) == ACCOUNTS


def test_zoho(tmp_path):
    book = tally_book(tmp_path, "Zoho Books trial balance")
    workbook = openpyxl.Workbook()
    for row in [
        ["Test Finance Limited\nTrial Balance\nBasis: Accrual\nAs of 30/09/2026"],
        ["Account ", "Account Code ", "Net Debit ", "Net Credit "],
        ["Assets"], ["  Cash", "", 50, 0],
        # A parent with a balance of its own.
        ["  Vehicle Loans", "1100", 700, 0], ["    Gold Loans", "", 400, 0], ["  Total for Vehicle Loans", "", 1100, 0],
        ["Liabilities"], ["  HDFC Term Loan", "", 0, 900], ["Equities"],
        ["  Share Capital", "", 0, 300],
        ["Expense"], ["  Printing", "", 20, 0], ["  Tea", "", 30, 0],
        ["Total for Trial Balance", "", 1200, 1200],
    ]:  # fmt: skip
        workbook.active.append(row)
    workbook.save(book.extracts(AS_OF) / "Trial Balance.xlsx")
    assert {name: balance for name, balance in ledger(book).items() if balance} == ACCOUNTS


def loan_book(root, title, account, balance):
    return write_book(root, [], {account: balance}, chart={account: {"head": "term_loan"}}, extracts=recipe(title))


def test_finacle(tmp_path):
    book = loan_book(tmp_path, "Finacle-style account dump", "61010", 1500 + 1200 + 40)
    dump = book.extracts(AS_OF) / "LAA_30092026.txt"
    dump.write_text(
        "FORACID|GL_SUB_HEAD_CODE|SCHM_CODE|ACCT_CRNCY_CODE|CLR_BAL_AMT|INT_RATE|RATE_TYPE|NEXT_RESET_DATE|FLOW_ID|FLOW_AMT|"
        "LR_FREQ_TYPE|NEXT_DMD_DATE|LR_INT_FREQ_TYPE|NEXT_INT_DMD_DATE|ACCT_OPN_DATE|REP_PERD_MTHS|EI_PERD_END_DATE|DPD|"
        "OVERDUE_AMT|MAIN_CLASSIFICATION_USER|ACCT_CLS_FLG\n"
        # Its twelve months from opening were over in June, but it was rescheduled.
        "0012300000000001|61010|VL|INR|-1500.00|0|fixed||EIDEM|500|M|05-OCT-26|||05-JUN-25|12|05-NOV-26|25|500|001|N\n"
        "0012300000000002|61010|VL|INR|-7.00|0|fixed||EIDEM|500|M||||05-DEC-20|12|05-DEC-21|0|0|001|Y\n"
        "0012300000000003|61010|TL|INR|-1200.00|12|floating|10-OCT-26|PRDEM|600|Q|31-DEC-26|M|31-OCT-26|01-APR-26|12|31-MAR-27|0|0|001|N\n"
        "0012300000000004|61010|JL|INR|-40.00|0|fixed||EIDEM|20|F|02-OCT-26|||01-APR-26|6|16-OCT-26|0|0|001|N\n"
    )
    built = Built(book)
    assert built.differences() == []
    assert built.slots("sls", product="VL") == rupees(d7=500, m2=500, m6=500)
    assert built.slots("sls", product="JL") == rupees(d7=20, m1=20)
    # 1% a month: 12 on 1,200 until December's 600, then 6 a month.
    assert built.slots("sls", product="TL") == rupees(m1=12, m2=12, m3=12 + 600, m6=3 * 6 + 600)
    assert built.slots("irs", product="TL") == rupees(d14=1200)
    edit(dump, "|20|F|", "|20|B|")
    assert "LR_FREQ_TYPE (frequency): 'B'" in refusal(book)


def test_fineract(tmp_path):
    book = loan_book(tmp_path, "Fineract loans", "1100", 230 + 50 + 60)
    export("Fineract loans", "fineract.sql", book)
    built = Built(book)
    assert (built.differences(), built.rows("select id, asset_class from extracts.positions order by id")) == (
        [],
        [{"id": "000001", "asset_class": "standard"}, {"id": "000004", "asset_class": "doubtful"},
         {"id": "000005", "asset_class": "substandard"}],
    )  # fmt: skip
    # September's unpaid 100 - 60 is in arrears. November has 10 written off.
    principal = rupees(d14=100, m2=100 - 10, m6=100 - 60)
    assert built.slots("sls", head="term_loan", flow="principal") == principal | rupees(y5=60, over_5y=50)
    # October's 8 has 5 waived, November's 4 has 1 written off, and September's 12 has 2 waived and 9 paid.
    assert built.slots("sls", head="term_loan", flow="interest") == rupees(d14=8 - 5, m2=4 - 1, m6=12 - 2 - 9)


def test_frappe_lending(tmp_path):
    book = loan_book(tmp_path, "Frappe Lending loans", "Loans - TF", 200 + 1000 + 140 + 100)
    export("Frappe Lending loans", "frappe.sql", book)
    built = Built(book)

    def flows(product):
        return [built.slots("sls", product=product, flow=flow) for flow in ("principal", "interest")]

    assert (built.differences(), built.loaded.warnings) == ([], [])
    # October's instalment was paid in September, and the schedule that it replaced is not read.
    assert flows("Advance") == [rupees(m2=100, m3=100), rupees(m2=2, m3=1)]
    # 1,000 is lent and 1,020 is scheduled. The payments of 507.46 + 10.20 and 512.54 + 5.13 stay whole.
    assert flows("Moratorium") == [rupees(m3=507.46, m6=492.54), rupees(m3=10.20, m6=25.13)]
    # Of September's demands, 40 and 3 are unpaid. The penalty is no part of the loan.
    assert flows("Arrears") == [rupees(d7=100, m6=40), rupees(d7=1, m6=3)]
    # Two drawings' three instalments of 33.333 round to 99.99 against a balance of 100.
    assert flows("Line") == [rupees(d7=33.33, m2=33.33, m3=33.34), rupees(d7=1, m2=1, m3=0.99)]


def test_frappes_queries_hide_no_difference_and_no_npa(tmp_path):
    book = loan_book(tmp_path, "Frappe Lending loans", "Loans - TF", 200 + 1000 + 140 + 100)
    export("Frappe Lending loans", "frappe.sql", book, "update `tabLoan` set moratorium_tenure = 0")
    (verdict,) = preview(ingest(book)[0])
    assert [(row["id"], row["difference"]) for row in verdict.failing_rows] == [("L2", -20)]
    export("Frappe Lending loans", "frappe.sql", book, "update `tabLoan` set is_npa = 1")
    assert "column asset_class: 'NPA'" in refusal(book)


def test_instalments_left_a_flat_rate_and_a_co_lent_share(tmp_path):
    loan = {
        "head": "term_loan",
        "principal": 6000,
        "share_pct": 20,
        "repayment": "emi",
        "frequency": "1M",
        "next_due_date": "2026-10-31",
    }
    built = Built(write_book(tmp_path, [loan | {"instalments_left": 2, "flat_rate": 30, "tenure": 2}]))
    (row,) = built.rows("from extracts.positions")
    # Flat 2.5% a month on our 1,200 for two months is 60 of interest, in two instalments of 630.
    assert (row["maturity_date"], built.differences()) == (date(2026, 11, 30), [])
    assert built.slots("sls", head="term_loan") == rupees(m1=630, m2=630)


def test_ranges_and_patterns_in_the_chart(tmp_path):
    book = write_book(
        tmp_path,
        [],
        dict.fromkeys(["0995", "1010", "1100", "E-7"], 1),
        chart={code: {"head": "cash"} for code in ["0995", "1010", "1100", "E-7"]},
    )
    (tmp_path / "chart.csv").write_text(
        "gl_code,head\n900..1099,cash\n1010,other_asset\nE-*,profit_and_loss\nreserves,reserves\n"
    )
    heads = {row["gl_code"]: row["head"] for row in query(ingest(book)[0], "from extracts.chart")}
    assert heads == {"0995": "cash", "1010": "other_asset", "E-7": "profit_and_loss", "reserves": "reserves"}
    (tmp_path / "chart.csv").write_text("gl_code,head\n900..1099,cash\n09??,intangible\n")
    assert "It fits 900..1099 and 09??" in refusal(book)
