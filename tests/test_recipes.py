"""The recipes of docs/recipes.md, read from that page, on invented files in each system's layout."""

import re
from datetime import date
from decimal import Decimal

import openpyxl
import pytest
import yaml
from openpyxl.styles import Alignment

from almanac.book import Book
from almanac.warehouse import query
from harness import AS_OF, REPOSITORY, Built, almanac, edit, ingest, read_table, refusal, rupees, write_book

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


def recipe(title):
    section = (REPOSITORY / "docs" / "recipes.md").read_text().split(f"## {title}\n")[1]
    return yaml.safe_load(re.search(r"```yaml\n(.*?)```", section, re.DOTALL)[1])["extracts"]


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


def test_finacle(tmp_path):
    book = write_book(
        tmp_path,
        [],
        {"61010": 1500},
        chart={"61010": {"head": "term_loan"}},
        extracts=recipe("Finacle-style account dump"),
    )
    (book.extracts(AS_OF) / "LAA_30092026.txt").write_text(
        "FORACID|GL_SUB_HEAD_CODE|SCHM_CODE|CLR_BAL_AMT|INT_RATE|FLOW_AMT|NEXT_DMD_DATE|ACCT_OPN_DATE|REP_PERD_MTHS|DPD|PRIN_OVERDUE|MAIN_CLASSIFICATION|ACCT_CLS_FLG\n"
        "0012300000000001|61010|VL|-1500.00|0|500|05-OCT-26|05-DEC-25|12|25|500|001|N\n"
        "0012300000000002|61010|VL|-7.00|0|500||05-DEC-20|12|0|0|001|Y\n"
    )
    built = Built(book)
    (loan,) = built.rows("from extracts.positions")
    assert (loan["id"], loan["maturity_date"], loan["overdue_since"]) == (
        "CBS-0012300000000001",
        date(2026, 12, 5),
        date(2026, 9, 5),
    )
    assert (built.differences(), built.slots("sls", head="term_loan")) == ([], rupees(d7=500, m2=500, m6=500))


@pytest.mark.parametrize(
    ("title", "file", "header"),
    [
        ("Fineract schedules", "fineract_schedule.csv", "account_no,installment,duedate,principal_due,interest_due"),
        ("Frappe Lending schedules", "frappe_schedule.csv", "loan,idx,payment_date,principal_amount,interest_amount"),
    ],
)
def test_schedules(tmp_path, title, file, header):
    book = write_book(
        tmp_path,
        [{"id": "000007", "head": "term_loan", "principal": 90, "repayment": "schedule"}],
        extracts=recipe(title),
    )
    (book.extracts(AS_OF) / file).write_text(
        f"{header}\n000007,1,2026-09-10,10.000000,1\n000007,2,2026-10-10,90.000000,0.900000\n"
    )
    assert query(
        ingest(book)[0], "select principal, interest from extracts.schedules where due_date > '2026-09-30'"
    ) == [{"principal": 90, "interest": Decimal("0.90")}]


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


def test_from_her_own_exports_to_a_reconciled_book_without_editing_a_file(tmp_path):
    exports, book = tmp_path / "exports", Book(tmp_path / "book")
    exports.mkdir()
    save_tally(exports / "TrialBal Sep26.xlsx")
    (exports / "Loan Dump 30Sep2026.csv").write_text(
        "Loan A/c No,Customer Name,Scheme,POS (Rs.),ROI %,EMI Amt,Next EMI Dt,Maturity Dt,IRAC,Status\n"
        "001,A,VL,700,12,100,05-10-2026,05-05-2027,STD,Live\n002,B,GL,400,18,100,15-10-2026,15-02-2027,SUB,Live\n003,C,GL,9,18,,,,STD,Closed\n"
    )
    (exports / "Borrowings.csv").write_text(
        "Deal No;Lender;Outstanding;Interest Rate;Maturity Date\nT1;HDFC;901,000.00;9;31-03-2028\n".replace(
            "901,000.00", "900.00"
        )
    )
    (exports / "notes.txt").write_text("Sent by accounts")
    started = almanac("init", book.root, "--from", exports, "--entity", "Test Finance Limited")
    assert "notes.txt was left out" in started.stdout
    assert book.extract_dates() == [AS_OF]
    assert all(
        text in refusal(book)
        for text in ("A guessed mapping has not been accepted (3)", "A guessed head has not been accepted (7)")
    )
    assert {row["gl_code"]: row["head"] for row in read_table(book.root / "chart.csv")} == {
        "Share Capital": "equity_capital", "HDFC Term Loan": "term_borrowing", "Vehicle Loans": "term_loan",
        "Gold Loans": "short_term_loan", "Cash": "cash", "Printing": "profit_and_loss", "Tea": "profit_and_loss",
    }  # fmt: skip
    answers = [
        "columns.rates=x",
        "constants.frequency=3M",
        "",
        "later",
        "",
        "",
        "",
        "",
        "term_lone",
        "term_loan",
        "",
        "",
        "",
    ]
    reviewed = almanac("accept", book.root, input="\n".join(answers) + "\n").stdout
    assert all(text in reviewed for text in ("Did you mean rate?", "Did you mean term_loan?", "1 still need an answer"))
    assert "No guess is left" in almanac("accept", book.root, "--all").stdout
    built = Built(book)
    assert (built.differences(), built.loaded.warnings) == ([], [])
    assert [
        tuple(row.values())
        for row in built.rows("select id, gl_code, asset_class, frequency from extracts.positions order by id")
    ] == [
        ("001", "Vehicle Loans", "standard", "1m"),
        ("002", "Gold Loans", "substandard", "1m"),
        ("T1", "HDFC Term Loan", None, "3m"),
    ]
    assert "file: Loan Dump*.csv" in book.settings_file.read_text()
