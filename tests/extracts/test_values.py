"""Single values as they are written."""

from datetime import date
from decimal import Decimal

import duckdb
import openpyxl
import pytest

from almanac.book.tables import TABLES
from almanac.extracts.values.spellings import Habits, plain, spelt_out
from almanac.extracts.values.sql import listed
from almanac.warehouse.database import query
from harness import AS_OF, ingest, refusal, write_book, write_table

COLUMNS = TABLES["positions"].columns


def spelt(name, *texts, **habits):
    """Each text's value, side and problem, and its value if it is a plain spelling."""
    column, habits = COLUMNS[name], Habits(AS_OF, **habits)
    given = f"(select unnest([{listed(texts)}]) as text)"
    sql = f"select *, {plain(column, 'text', habits)} as plain from ({spelt_out(column, given, {}, habits)})"
    return sorted(query(duckdb.cursor(), sql), key=lambda row: texts.index(row["text"]))


def values(name, *texts, **habits):
    return [row["problem"] or row["value"] for row in spelt(name, *texts, **habits)]


@pytest.mark.parametrize(
    ("text", "number", "side"),
    [
        ("1,23,45,678.90", "12345678.90", None),
        ("₹ 1,234", "1234", None),
        ("Rs.500/-", "500", None),
        ("(1,200.50)", "-1200.50", None),
        ("1200-", "-1200", None),
        ("−5", "-5", None),
        ("(-)5.00", "-5", None),
        ("-₹5", "-5", None),
        ("5,000.00 Cr", "5000", "cr"),
        ("Dr. 12", "12", "dr"),
        ("1.5E+3", "1500", None),
        (".5", "0.5", None),
    ],
)
def test_amounts(text, number, side):
    (row,) = spelt("principal", text)
    assert (row["value"], row["side"]) == (Decimal(number), side)


@pytest.mark.parametrize(
    "text",
    ["12,5", "1.234,56", "1,2345", "0,125", "1.2.3", "(5", "--5", "5%", "$5", "1.23457E+11", "1e999", "5 lakh", "inf"],
)
def test_what_is_not_clearly_an_amount(tmp_path, text):
    assert f"principal: '{text}'" in refusal(book_with(tmp_path, [{"principal": text}]))


@pytest.mark.parametrize(
    "text",
    [
        "30-Sep-26",
        "30.09.2026",
        "30-SEP-2026",
        "20260930",
        "30092026",
        "46295",
        "2026-09-30T23:59:59",
        "2026-09-29T18:30:00Z",
        "30/9/26 5:30 PM",
        "Sep 30, 2026",
        "30th September 2026",
        "30SEP2026",
        "2026/09/30",
        "30-SEP-26 12.00.00.000000 AM",
    ],
)
def test_dates(text):
    assert values("maturity_date", text) == [AS_OF]


def test_two_digit_years_run_from_30_years_back_to_69_ahead():
    assert [day.year for day in values("maturity_date", "01-01-74", "01-01-95", "01-01-96")] == [2074, 2095, 1996]


@pytest.mark.parametrize(
    "text", ["31-02-2026", "Sep-26", "30-09", "9999-12-31", "1900-01-01", "12", "30-Ju-26", "2026-09-30 10:00+59"]
)
def test_what_is_not_a_date(text):
    assert values("maturity_date", text)[0] in ("not_a_date", "far_date")


def test_ids_are_text():
    assert values("id", "007", "12345.0", '="007"', "'007", "12E45", "1.10") == [
        "007",
        "12345",
        "007",
        "007",
        "12E45",
        "1.10",
    ]
    assert values("id", "1.91431E+18") == ["exponent"]


def book_with(root, rows, mapping=None, balances=None):
    mappings = [{"file": "positions*", "kind": "positions"} | mapping] if mapping else []
    book = write_book(root, [], balances or {"cash": 1}, extracts=mappings)
    if rows:
        write_table(
            book.extracts(AS_OF) / "positions.csv",
            [{"id": f"C{n}", "gl_code": "cash", "principal": 1} | row for n, row in enumerate(rows)],
        )
    return book


def column(book, name, table="positions"):
    return [row[name] for row in query(ingest(book)[0], f"select {name} from extracts.{table} order by row_key")]


def test_a_files_dates_are_ordered_by_all_its_rows(tmp_path):
    def dates(*texts, **mapping):
        return book_with(tmp_path, [{"maturity_date": text} for text in texts], mapping)

    assert column(dates("01/02/2027", "03/04/2027"), "maturity_date")[0] == date(2027, 2, 1)
    assert column(dates("01/02/2027", "03/25/2027"), "maturity_date")[0] == date(2027, 1, 2)
    assert column(dates("01/02/2027", date_order="month_first"), "maturity_date") == [date(2027, 1, 2)]
    message = refusal(dates("25/02/2027", "01/02/2027", "03/25/2027"))
    assert all(text in message for text in ("both day first and month first", "row 4", "Row 2 has '25/02/2027'"))


def workbook(root, rows, formats=None, **options):
    book, saved = book_with(root, [], **options), openpyxl.Workbook()
    for row in rows:
        saved.active.append(row)
    for cell, shown in (formats or {}).items():
        saved.active[cell].number_format = shown
    saved.save(book.extracts(AS_OF) / "positions.xlsx")
    return book


def test_what_only_a_cells_format_says(tmp_path):
    rows = [
        ["id", "gl_code", "principal", "rate"],
        [42, "cash", 5, 0.125],
        [12345.0, "cash", 6, 9],
        ["b", "cash", -7],
        ["c", "reserves", 8],
    ]
    formats = {
        "A2": "000000",
        "D2": "0.0%",
        "C2": '""0.00" Dr"',
        "C3": '""0.00" Cr"',
        "C4": '0.00 "Dr";0.00 "Cr"',
        "C5": "0.00\\ \\C\\r",
    }
    book = workbook(tmp_path, rows, formats)
    assert [column(book, name) for name in ("id", "principal", "rate")] == [
        ["000042", "12345", "b", "c"],
        [5, -6, -7, 8],
        [12.5, 9, None, None],
    ]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([[1914310000000000000.0, "cash", 1]], "turned an id into an exponent"),
        ([["a", "cash", 1, "=TODAY()"]], "A formula has no stored value"),
        ([["a", "cash", "#REF!"]], "Not a number"),
        (
            [["a", "cash", 1, date(2027, 5, 10)], ["b", "cash", 1, "25-10-2027"]],
            "left only the dates after the 12th as text",
        ),
    ],
)
def test_what_a_spreadsheet_has_spoilt(tmp_path, rows, message):
    assert message in refusal(workbook(tmp_path, [["id", "gl_code", "principal", "maturity_date"], *rows]))


def test_rounding_units_and_unread_columns_are_announced(tmp_path):
    book = book_with(tmp_path, [{"principal": "1.005", "Provision (Rs. lakh)": "0.00001", "overdue_principl": ""}])
    (book.extracts(AS_OF) / "loans.csv").write_text("id")
    assert (column(book, "principal"), column(book, "provision")) == ([Decimal("1.01")], [1])
    warnings = " ".join(ingest(book)[1].warnings)
    assert all(
        text in warnings
        for text in (
            "'1.005'",
            "not read as rupees",
            "Did you mean overdue_principal?",
            "A file was not read. loans.csv",
        )
    )


def test_a_file_identical_to_the_previous_dates(tmp_path):
    write_book(tmp_path, [], {"cash": 1}, as_of=date(2026, 9, 15))
    assert "identical to the previous date's" in ingest(book_with(tmp_path, []))[1].warnings[0]


def test_totals_are_checked_and_never_counted(tmp_path):
    rows = [
        {"principal": 10},
        {"principal": 20},
        {"id": "Sub-total", "principal": 30},
        {"id": "Total Gas Ltd", "principal": 5},
    ]
    unlabelled = {"id": "", "gl_code": "", "principal": 35}
    assert column(book_with(tmp_path, [*rows, unlabelled]), "principal") == [10, 20, 5]
    message = refusal(book_with(tmp_path, [*rows, {"id": "Total", "principal": 36}]))
    assert all(text in message for text in ("A total row disagrees", "row 6", "add up to 35.00"))
    assert "id is blank" in refusal(book_with(tmp_path, [*rows, unlabelled | {"principal": 9}]))


def test_all_faults_come_in_one_pass_grouped_and_in_a_file(tmp_path):
    book = book_with(tmp_path, [{"rate": "x"}] * 8 + [{"asset_class": "doubtfull"}, {"provision": 2}])
    message = refusal(book)
    assert all(
        text in message
        for text in ("10 faults", "Not a number (8)", "and 3 more", "Did you mean doubtful?", "A provision exceeds")
    )
    assert len((book.reports(AS_OF) / "faults.csv").read_text().splitlines()) == 11


AWKWARD = {
    "id": [
        "007",
        "12345.0",
        " a",
        "a ",
        "a\u00a0",
        "é1",
        "1e5",
        "'07",
        "Total",
        "1.2E+15",
        "#N/A",
        "a\u200eb",
        "Page 1",
        "c/f",
    ],
    "principal": [
        "1.5",
        "1.500",
        "1.005",
        "15",
        "-0",
        "1e3",
        "1_0",
        "+1",
        " 1",
        ".5",
        "1.",
        "9999999999999999",
        "nan",
        "1,234",
        "12,34,567.50",
        "0,123",
        "1,23",
    ],
    "rate": ["7.35", "7", "201", "inf", "1e1"],
    "maturity_date": [
        "2027-01-05",
        "2027/01/05",
        "27-01-05 x",
        "0027-01-05",
        "2027-1-5",
        "2027-02-30",
        "2027-1-5 1",
        "  27-01-05",
    ],
    "frequency": ["1M", "1m", "01M", "0M"],
    "due_day": ["0", "31", "5.5", "32"],
    "instalment": ["0", "0.00"],
    "listed": ["true", "TRUE", "1"],
}


@pytest.mark.parametrize("has_decimal_comma", [False, True])
@pytest.mark.parametrize("name", AWKWARD)
def test_a_plain_spelling_means_what_it_would_if_spelt_out(name, has_decimal_comma):
    rows = spelt(name, *AWKWARD[name], has_decimal_comma=has_decimal_comma)
    quick = [row for row in rows if row["plain"] is not None]
    assert quick
    assert [row["plain"] for row in quick] == [row["value"] for row in quick]


def test_typed_parquet(tmp_path):
    book = book_with(tmp_path, [])
    for principal, expected in [("0.29", "0.29"), ("1.005", "1.01")]:
        row = f"select 7 as id, 'cash' as gl_code, {principal}::double as principal, date '2027-01-05' as maturity_date"
        duckdb.execute(f"copy ({row}) to '{book.extracts(AS_OF)}/positions.parquet'")
        assert (column(book, "principal"), column(book, "id")) == ([Decimal(expected)], ["7"])
