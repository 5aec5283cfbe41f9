"""Files that could be read as something they do not say. Each is read rightly, or refused with its cause."""

import io
import re
import zipfile
from datetime import date

import openpyxl
import pytest
import xlsxwriter
import xlwt
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from almanac.warehouse.database import query
from harness import AS_OF, ingest, refusal, write_book

HEADER = ["id", "gl_code", "principal", "rate", "product"]


def book_of(root, data, name="positions.csv", **mapping):
    mappings = [{"file": name, "kind": "positions"} | mapping] if mapping else []
    book = write_book(root, [], {"cash": 1}, extracts=mappings)
    (book.extracts(AS_OF) / name).write_bytes(data.encode() if isinstance(data, str) else data)
    return book


def read(book, *names):
    connection, loaded = ingest(book)
    rows = query(connection, f"select {', '.join(names)} from extracts.positions order by row_key")
    return [tuple(row.values()) for row in rows], " ".join(loaded.warnings)


def xlsx(rows, change=lambda sheet: None):
    workbook, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        workbook.active.append(row)
    change(workbook.active)
    workbook.save(file)
    return file.getvalue()


def rewritten(data, change):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(file, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name).decode()) if "sheets/" in name else old.read(name))
    return file.getvalue()


def ods(*rows, before="", generator=None):
    def cell(value):
        return value if value.startswith("<") else f"<t:table-cell><x:p>{value}</x:p></t:table-cell>"

    names = {"o": "office", "t": "table", "x": "text"}
    spaces = " ".join(f'xmlns:{key}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for key, name in names.items())
    body = "".join(
        f"<t:table-row {row[0] if '=' in row[0] else ''}>{''.join(map(cell, row['=' in row[0] :]))}</t:table-row>"
        for row in rows
    )
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        table = f'<t:table t:name="Data">{body}</t:table>'
        archive.writestr("content.xml", f"<o:document-content {spaces}>{before}{table}</o:document-content>")
        if generator:
            archive.writestr("meta.xml", f"<meta:generator>{generator}</meta:generator>")
    return file.getvalue()


WHOLE = "id,gl_code,principal,rate\na,cash,1,9\nb,cash,2,9\n"


@pytest.mark.parametrize(
    ("data", "row"),
    [
        (WHOLE + "c,cash,3", 4),
        ((WHOLE + "c,cash,3").encode("utf-16"), 4),
        ("|id|gl_code|principal|\n|a|cash|10|\n|b|cash|3", 3),
        (WHOLE + "Page 1\nc,cash,3", 5),
        ("<table><tr><td>id<td>gl_code<td>principal</tr><tr><td>a<td>cash<td>1", 2),
        ("id  gl_code  principal\n" + "".join(f"a{n}  cash         1,500\n" for n in range(4))[:-3], 5),
    ],
)
def test_a_file_cut_short(tmp_path, data, row):
    assert f"cut short (1)\n  positions.csv, row {row}" in refusal(book_of(tmp_path, data))


@pytest.mark.parametrize("end", ["c,cash,3\n", "c,cash,3,", "c,cash,1\nd,cash,2", "c,cash,3,9\nEnd of report"])
def test_other_short_rows_are_padded(tmp_path, end):
    assert sum(principal for (principal,) in read(book_of(tmp_path, WHOLE + end), "principal")[0]) == 6


def test_a_file_that_ends_inside_a_quote(tmp_path):
    assert "never closed" in refusal(book_of(tmp_path, WHOLE + 'c,cash,3,"1'))


@pytest.mark.parametrize(
    "last",
    ["Total,2,,3", ",Mumbai Total,,3", ",Overall Result,,3", ",Balance C/F,,3", "Contd...", "No. of accounts : 2"],
)
def test_last_rows_that_are_not_loans(tmp_path, last):
    data = f"Sl,id,gl_code,principal\n1,a,cash,1\n2,b,cash,2\n{last}\n"
    assert read(book_of(tmp_path, data), "id")[0] == [("a",), ("b",)]


def test_headings_that_only_resemble_a_column(tmp_path):
    data = "id,gl_code,principal,Provision %,Penal\n,,,,Rate\na,cash,1000,10,24\n"
    rows, warnings = read(book_of(tmp_path, data), "provision")
    assert rows == [(None,)]
    assert "read by part of its heading. positions.csv, row 2: 'Penal Rate'" in warnings


def test_a_headings_own_unit_overrules_the_titles(tmp_path):
    data = "Loans (Rs. Cr)\nid,gl_code,principal,Provision (in Rs.)\na,cash,1.5,6000\n"
    assert read(book_of(tmp_path, data), "principal", "provision")[0] == [(15000000, 6000)]


def test_a_format_with_conditions(tmp_path):
    def show(sheet):
        for cell in ("C2", "C3"):
            sheet[cell].number_format = '[>=10000000]0" Dr";[>=0]0" Dr";0" Cr"'

    data = xlsx([HEADER, ["a", "cash", 50], ["b", "cash", -50]], show)
    assert read(book_of(tmp_path, data), "principal")[0] == [(50,), (-50,)]


def test_a_comma_in_an_amount_before_a_blank_column(tmp_path):
    assert "row 4: 'c,cash,1,150,'" in refusal(book_of(tmp_path, WHOLE + "c,cash,1,150,\n"))


def test_rows_keep_their_numbers_past_titles_and_blank_lines(tmp_path):
    data = "Loans\n\n" + WHOLE + "\n \n,,,\nc,cash,3,x\n"
    assert "row 9, id c, column rate: 'x'" in refusal(book_of(tmp_path, data))


def formulas(**stored):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as workbook:
        sheet = workbook.add_worksheet()
        for number, row in enumerate([[*HEADER, "note"], ["a", "cash", 1], ["b", "cash", 2]]):
            sheet.write_row(number, 0, row)
        for cell, value in stored.items():
            sheet.write_formula(cell, "=4+5", None, value)
    return file.getvalue()


ODS_ZERO = '<t:table-cell t:formula="of:=4+5" o:value-type="float" o:value="0"><x:p>0</x:p></t:table-cell>'


@pytest.mark.parametrize(
    "data",
    [
        formulas(D2=0, D3=0),
        xlsx([HEADER, ["a", "cash", 1, "=4+5"]]),
        ods(HEADER, ["a", "cash", "1", '<t:table-cell t:formula="of:=4+5"/>']),
        ods(HEADER, ["a", "cash", "1", ODS_ZERO], generator="ODFPY/1.4"),
    ],
    ids=["xlsx zeros", "xlsx blank", "ods blank", "ods zeros"],
)
def test_formulas_that_were_never_calculated(tmp_path, data):
    message = refusal(book_of(tmp_path, data, "positions.xlsx"))
    assert "A formula has no stored value" in message
    assert "row 2, id a, column rate: '#UNCALCULATED =4+5'" in message


def test_formulas_that_were_calculated_or_are_not_read(tmp_path):
    assert read(book_of(tmp_path, formulas(D2=9, D3=0, F2=0)), "rate")[0] == [(9,), (0,)]
    data = ods(HEADER, ["a", "cash", "1", ODS_ZERO], generator="LibreOffice/7.4")
    rows, warnings = read(book_of(tmp_path, data), "rate")
    assert (rows, "Every formula in a column stores 0" in warnings) == ([(0,)], True)


MERGED_ROWS = [HEADER, ["a", "cash", 1, 8, "GL"], ["b", "cash", 2], ["c", "cash", 3, None, "VL"]]


def merged_xls():
    workbook, file = xlwt.Workbook(), io.BytesIO()
    sheet = workbook.add_sheet("Data", cell_overwrite_ok=True)
    for number, row in enumerate(MERGED_ROWS):
        for column, value in enumerate(row):
            sheet.write(number, column, value)
    sheet.write_merge(1, 2, 3, 3, 8)
    workbook.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        xlsx(MERGED_ROWS, lambda sheet: sheet.merge_cells("D2:D3")),
        merged_xls(),
        ods(
            HEADER,
            ["a", "cash", "1", '<t:table-cell t:number-rows-spanned="2"><x:p>8</x:p></t:table-cell>', "GL"],
            ["b", "cash", "2", "<t:covered-table-cell><x:p>99</x:p></t:covered-table-cell>"],
            ["c", "cash", "3", "", "VL"],
        ),
        "<table><tr><td>" + "<td>".join(HEADER) + "<tr><td>a<td>cash<td>1<td rowspan=2>8<td>GL"
        "<tr><td>b<td>cash<td>2<td><tr><td>c<td>cash<td>3<td><td>VL</table>",
    ],
    ids=["xlsx", "xls", "ods", "html"],
)
def test_a_cell_merged_over_rows_holds_for_each(tmp_path, data):
    assert read(book_of(tmp_path, data), "rate", "product")[0] == [(8, "GL"), (8, None), (None, "VL")]


def test_but_a_merged_amount_is_refused(tmp_path):
    message = refusal(book_of(tmp_path, xlsx(MERGED_ROWS, lambda sheet: sheet.merge_cells("C2:C3"))))
    assert "An amount is merged over several rows (1)\n  positions.csv, sheet Sheet, row 3, id b" in message


def test_serials_count_from_the_workbooks_own_first_day(tmp_path):
    # 46295 is 30 September 2026 from 1900, and 1904 starts 1,462 days later.
    header, serial = ["id", "gl_code", "principal", "start_date"], 46295 - 1462
    rows = [header, ["a", "cash", 1, serial], ["b", "cash", 1, AS_OF]]
    data = xlsx(rows, lambda sheet: setattr(sheet.parent, "epoch", CALENDAR_MAC_1904))
    assert read(book_of(tmp_path, data), "start_date")[0] == [(AS_OF,), (AS_OF,)]
    data = ods(header, ["a", "cash", "1", str(serial)], before='<t:null-date t:date-value="1904-01-01"/>')
    assert read(book_of(tmp_path, data), "start_date")[0] == [(AS_OF,)]


ODS_ERROR = '<t:table-cell t:formula="of:=x" o:value-type="float" o:value="0"><x:p>#N/A</x:p></t:table-cell>'


@pytest.mark.parametrize(
    "data",
    [
        xlsx([HEADER, ["a", "cash", 1, 9, "#N/A"]]),
        ods(HEADER, ["a", "cash", "1", "9", ODS_ERROR], generator="LibreOffice"),
        ",".join(HEADER) + "\na,cash,1,9,#N/A\n",
    ],
    ids=["xlsx", "ods", "csv"],
)
def test_a_spreadsheet_error_in_a_text_column(tmp_path, data):
    assert re.search("spreadsheet error.*\n.*row 2, id a, column product: '#N/A'", refusal(book_of(tmp_path, data)))
    assert read(book_of(tmp_path, data, values={"product": {"#N/A": ""}}), "product")[0] == [(None,)]


def test_a_spreadsheet_error_does_not_filter_a_row_out(tmp_path):
    data = "id,gl_code,principal,Status\na,cash,1,Live\nb,cash,1,#REF!\n"
    assert "row 3, id b, column Status: '#REF!'" in refusal(book_of(tmp_path, data, keep={"Status": "Live"}))


def test_hidden_rows_and_sheets_are_read_and_announced(tmp_path):
    def hide(sheet):
        sheet.row_dimensions[3].hidden = True
        sheet.parent.active = sheet.parent.create_sheet("Notes")
        sheet.sheet_state = "hidden"

    rows, warnings = read(book_of(tmp_path, xlsx(MERGED_ROWS, hide)), "id")
    assert len(rows) == 3
    assert "A hidden sheet was read" in warnings
    assert "Hidden rows were read. positions.csv, sheet Sheet, row 3. 1 row in all" in warnings
    rows, warnings = read(book_of(tmp_path, ods(HEADER, ['t:visibility="filter"', "a", "cash", "1"])), "id")
    assert (rows, "Hidden rows were read" in warnings) == ([("a",)], True)


@pytest.mark.parametrize(
    "change",
    [
        lambda text: re.sub(r' r="\w+"', "", text),
        lambda text: re.sub(r'<c (r="\w+")([^>]*)>', r"<c\2 \1>", text),
        lambda text: re.sub(r"<(/?)(?=\w)", r"<\1x:", text).replace("xmlns=", "xmlns:x="),
    ],
    ids=["no places", "places last", "prefixed tags"],
)
def test_formats_are_found_however_a_program_spells_its_xml(tmp_path, change):
    rows = [HEADER, ["a", "cash", 1, 7], ["b", "cash", 1, 0.125]]
    data = rewritten(xlsx(rows, lambda sheet: setattr(sheet["D3"], "number_format", "0.0%")), change)
    assert read(book_of(tmp_path, data), "rate")[0] == [(7,), (12.5,)]


def test_a_table_away_from_the_corner_and_a_stray_cell_far_from_it(tmp_path):
    rows = [[], [None, None, *HEADER], [None, None, "a", "cash", 1, 0.07]]
    data = xlsx(rows, lambda sheet: setattr(sheet["F3"], "number_format", "0%"))
    assert read(book_of(tmp_path, data), "id", "rate")[0] == [("a", 7)]
    assert "unpacks to too much" in refusal(book_of(tmp_path, xlsx(rows, lambda sheet: sheet.cell(10**6, 900, 1))))


PRINTED = """\
THE SAMPLE BANK     LOAN BALANCES AS ON 30/09/2026          PAGE :   {page}
----------------------------------------------------------------------------
SR  ACCOUNT NO  NAME              BALANCE           INT RATE DUE DATE
----------------------------------------------------------------------------
"""
RECORDS = [
    " 1  00041       A B  STORES        2,00,000.00 Dr      12.50 05/09/2028\n",
    " 2  00042       A VERY LONG NAME        500.00 Cr            05/10/2026\n",
    "10  00043                         12,50,000.00 Dr       9.00\n",
]
SPOOLED = """
ACCOUNT NO NAME                     BALANCE INT RATE DUE DATE
---------- ---------------- --------------- -------- ----------
00041      A B  STORES               200000     12.5 05/09/2028
00042      A VERY LONG NAME            -500          05/10/2026
00043                               1250000        9

3 rows selected.
"""
REPORT = (
    PRINTED.format(page=1) + "".join(RECORDS[:2]) + "\f" + PRINTED.format(page=2) + "BRANCH : 002 PUNE\n" + RECORDS[2]
)
REPORT += "    GRAND TOTAL OF ALL LOANS      14,49,500.00 Dr\n            *** END OF REPORT ***"
PRINTED_COLUMNS = {"id": "ACCOUNT NO", "counterparty": "NAME", "principal": "BALANCE", "rate": "INT RATE"}
PRINTED_MAPPING = {"columns": PRINTED_COLUMNS | {"maturity_date": "DUE DATE"}, "constants": {"gl_code": "cash"}}


@pytest.mark.parametrize("text", [REPORT, REPORT.replace("\n", "\r\n").encode("utf-16"), SPOOLED], ids=range(3))
def test_a_fixed_width_report(tmp_path, text):
    assert read(book_of(tmp_path, text, "loans.txt", **PRINTED_MAPPING), *PRINTED_MAPPING["columns"])[0] == [
        ("00041", "A B  STORES", 200000, 12.5, date(2028, 9, 5)),
        ("00042", "A VERY LONG NAME", -500, None, date(2026, 10, 5)),
        ("00043", None, 1250000, 9, None),
    ]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [("14,49", "15,49", "A total row disagrees"), (" NAME        500", "_NAME_OF_A_FI500", "Two columns run together")],
)
def test_a_fixed_width_report_that_cannot_be_trusted(tmp_path, old, new, message):
    assert message in refusal(book_of(tmp_path, REPORT.replace(old, new), "loans.txt", **PRINTED_MAPPING))
