"""The published figures, in the stand-ins and in blanks that differ from them."""

import re
import shutil
import subprocess
import zipfile
from contextlib import nullcontext
from decimal import Decimal

import openpyxl
import pytest
from click.testing import CliRunner
from openpyxl.worksheet.datavalidation import DataValidation

from almanac import rulebook
from almanac.cli import almanac
from almanac.portal import filling, titles
from almanac.support.errors import AlmanacError, UnusableInput
from harness import AS_OF, BOND, LOAN, Built, models_of, write_book, write_table
from portal_workbooks import BUCKETS, DOWNLOAD, EXPECTED, IRS, SLS, UTILITY, changed, compare, fill, put, row_of

TERM_MONEY = "in the nature of Term Money"
# In thousands: TL1 in six months, and TL2 in three years.
BANK_LOANS = [0, 0, 0, 0, 0, 500_000, 0, 400_000, 0, 0, 900_000]


def amounts(path, text, occurrence=0, sheet=SLS):
    filled = openpyxl.load_workbook(path, data_only=True)[sheet]
    return [cell.value for cell in filled[row_of(filled, text, occurrence)][2:] if isinstance(cell.value, int | float)]


def repacked(source, target, change, added=()):
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(name, old.read(name).decode()))
        for name, content in dict(added).items():
            new.writestr(name, content)
    return target


def refused(book, blank):
    target = blank.with_name(f"filled{blank.suffix}")
    with pytest.raises(UnusableInput) as raised:
        fill(book, blank, target)
    assert not list(blank.parent.glob("*filled*"))
    return str(raised.value)


def place(book, *rows):
    write_table(
        book.root / "portal_rows.csv", [dict(zip(["statement", "code", "row"], row, strict=True)) for row in rows]
    )


@pytest.fixture(scope="module")
def utility(built, tmp_path_factory):
    target = tmp_path_factory.mktemp("utility") / "filled.xlsx"
    assert fill(built.book, UTILITY, target) == []
    return target


def test_the_utility_holds_the_expected_rows_in_lakhs(book, utility):
    workbook, found = openpyxl.load_workbook(utility), {}
    for name, sheet in (("sls", SLS), ("irs", IRS)):
        for row in workbook[sheet].iter_rows(min_row=13, values_only=True):
            if str(row[13 if name == "sls" else 14]).startswith("=SUM"):
                cells = zip(BUCKETS, row[3 : 13 if name == "sls" else 14], strict=False)
                found |= {(name, row[2], bucket): Decimal(str(value)) * 10**5 for bucket, value in cells if value}
    assert found == EXPECTED
    assert compare(book, utility) == []


def test_only_input_cells_change(utility):
    before, after = openpyxl.load_workbook(UTILITY), openpyxl.load_workbook(utility)
    for sheet in before:
        filled = after[sheet.title]
        assert (sheet.protection, sheet.data_validations) == (filled.protection, filled.data_validations)
        for cell in (cell for row in sheet.iter_rows() for cell in row):
            assert cell._style == filled[cell.coordinate]._style
            assert cell.value == filled[cell.coordinate].value or (cell.value is None and not cell.protection.locked)


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_calculates_our_totals(book, utility, tmp_path):
    # With no stored results, it cannot pass by repeating ours.
    bare = repacked(utility, tmp_path / "bare.xlsx", lambda _, text: re.sub("</f><v>[^<]*</v>", "</f>", text))
    command = [
        "soffice",
        f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}",
        "--headless",
        "--convert-to",
        "xlsx",
    ]
    subprocess.run([*command, "--outdir", tmp_path / "out", bare], check=True, capture_output=True, timeout=200)
    calculated = tmp_path / "out" / "bare.xlsx"
    # CP2; CP1; TL1; TL3 and ICD1; TL2; D1 and SD1; D2.
    assert amounts(calculated, "6. Borrowings") == [1100, 0, 0, 3000, 0, 5000, 2700, 4000, 3400, 1300, 20500]
    for sheet in (SLS, IRS):
        ours, theirs = (
            list(openpyxl.load_workbook(each, data_only=True)[sheet].values) for each in (utility, calculated)
        )
        assert ours == theirs
    assert compare(book, calculated) == []


def test_an_xlsm_keeps_every_other_part_to_the_byte(book, tmp_path):
    def with_macros(name, text):
        text = text.replace(
            "<definedNames />", '<definedNames><definedName name="Scale">StartUp!$C$5</definedName></definedNames>'
        )
        return text.replace(
            "openxmlformats-officedocument.spreadsheetml.sheet.main", "ms-excel.sheet.macroEnabled.main"
        )

    blank = repacked(UTILITY, tmp_path / "blank.xlsm", with_macros, {"xl/vbaProject.bin": bytes(range(256)) * 9})
    fill(book, blank, tmp_path / "filled.xlsm")
    with zipfile.ZipFile(blank) as old, zipfile.ZipFile(tmp_path / "filled.xlsm") as new:
        assert old.namelist() == new.namelist()
        different = [name for name in old.namelist() if old.read(name) != new.read(name)]
    assert different == ["xl/worksheets/sheet2.xml", "xl/worksheets/sheet3.xml"]


def test_the_download_is_filled_by_its_labels_with_its_totals(book, tmp_path):
    arguments = ["fill", str(book.root), "--as-of", str(AS_OF), str(DOWNLOAD), "--to", str(tmp_path / "filled.xlsx")]
    assert "in thousands" in CliRunner().invoke(almanac, arguments, catch_exceptions=False).output
    filled = tmp_path / "filled.xlsx"
    assert amounts(filled, TERM_MONEY) == BANK_LOANS
    assert [amounts(filled, "Subscribed by Insurance", each)[-1] for each in range(4)] == [0, 130_000, 0, 0]
    assert amounts(filled, "(v) Commercial Papers", sheet=IRS)[:4] == [110_000, 0, 0, 300_000]
    # Cash of 65 crore, less CP2's 11; then L1's first 60 and 1.8.
    assert amounts(filled, "D. Cumulative")[:3] == [540_000, 540_000, 1_158_000]
    assert amounts(filled, "E. Mismatch as %")[0] == 490.91
    assert compare(book, filled) == []


def move_and_insert(workbook):
    sheet = workbook[SLS]
    at = row_of(sheet, TERM_MONEY)
    sheet.cell(at, 2).value, sheet.cell(at + 2, 2).value = sheet.cell(at + 2, 2).value, sheet.cell(at, 2).value
    sheet.insert_rows(at + 3)
    sheet.cell(at + 3, 2).value = "(g) Bank Borrowings in the nature of Green Loans"
    sheet.insert_rows(15)
    sheet["B15"] = "(z) A row that is new"
    sheet.insert_rows(2, 3)
    sheet.insert_cols(4)
    sheet["P13"], sheet["Q13"] = "0 day to 7 days", "8 days to 14 days"


def reword(workbook):
    workbook[SLS]["M9"] = "Total Amount"
    workbook[SLS].merge_cells("M9:M10")
    workbook[SLS]["B195"], workbook[SLS]["B11"], workbook[SLS]["C11"] = "C. Net Gap", 1, 2
    for sheet in workbook:
        for cell in sheet["B"][12:]:
            text = re.sub(r"^(\d+)\. ", r"\1.", str(cell.value or "")).replace(" & ", " and ").replace("Banks", "Bank")
            cell.value = text.replace(
                "Term Money Borrowings", "Term Money Loans"
            ) + " (As per residual maturity (i+ii))" * bool(text)


@pytest.mark.parametrize("change", [move_and_insert, reword])
def test_rows_are_found_by_what_they_say(book, tmp_path, change):
    fill(book, changed(DOWNLOAD, tmp_path / "blank.xlsx", change), tmp_path / "filled.xlsx")
    assert amounts(tmp_path / "filled.xlsx", TERM_MONEY) == BANK_LOANS
    assert amounts(tmp_path / "filled.xlsx", "(i) Equity Capital")[-1] == 1_000_000
    assert compare(book, tmp_path / "filled.xlsx") == []


def test_a_code_finds_a_reworded_row_unless_the_codes_have_moved(book, tmp_path):
    def renumber(workbook):
        for cell in workbook[SLS]["C"][20:]:
            cell.value = cell.value and f"Y{int(cell.value[1:]) + 10:03}"

    reworded, filled = put(SLS, B44="(a) Long money"), tmp_path / "filled.xlsx"
    (note,) = fill(book, changed(UTILITY, tmp_path / "blank.xlsx", reworded), filled)
    assert "taken by its code as Y320" in note
    assert amounts(filled, "Long money")[-1] == 9000
    (note,) = fill(book, changed(UTILITY, tmp_path / "blank.xlsx", renumber), filled)
    assert "by their labels alone" in note
    assert amounts(filled, TERM_MONEY)[-1] == 9000
    filled.unlink()
    assert "Y320" in refused(book, changed(UTILITY, tmp_path / "blank.xlsx", renumber, reworded))


def test_an_amount_with_no_place_is_refused_until_the_book_gives_one(book, tmp_path):
    blank = changed(DOWNLOAD, tmp_path / "blank.xlsx", put(SLS, B44="(a) Long money", B46="(c) Unused, and renamed"))
    said = refused(book, blank)
    assert "Y320, '6. Borrowings > (i) Bank Borrowings > (a) Bank Borrowings in the nature of Term Money" in said
    assert "90,00,00,000.00" in said
    assert "Y340" not in said
    # The second goes to another parent's row, so the sums above both must follow it.
    place(book, ("sls", "Y320", "Long money"), ("sls", "Y390", "Bank Borrowings > Other bank borrowings"))
    fill(book, blank, tmp_path / "filled.xlsx")
    assert amounts(tmp_path / "filled.xlsx", "Long money") == BANK_LOANS
    assert amounts(tmp_path / "filled.xlsx", "(i) Bank Borrowings")[-1] == 970_000
    assert not any(amounts(tmp_path / "filled.xlsx", "Loans from Related"))
    assert compare(book, tmp_path / "filled.xlsx") == []


@pytest.mark.parametrize(
    ("row", "says"),
    [
        (("sls", "Y321", "Cash"), "row 2, column code: 'Y321'"),
        (("slr", "Y320", "Cash"), "Did you mean sls"),
        (("sls", "Y320", "1. Cash"), "is not on Y320's side"),
        (("sls", "Y320", "Subscribed by Banks"), "fits 4 rows"),
        (("sls", "Y320", "Commercial Papers"), "is split into parts"),
    ],
)
def test_a_placement_that_cannot_be_followed(book, tmp_path, row, says):
    place(book, row)
    assert says in refused(book, shutil.copyfile(DOWNLOAD, tmp_path / "blank.xlsx"))


def lock(workbook):
    workbook[SLS]["I44"].protection = openpyxl.styles.Protection(locked=True)


@pytest.mark.parametrize(
    ("source", "change", "says"),
    [
        (UTILITY, put("StartUp", B3="Return Code: DNBS02"), "is the return DNBS02"),
        (UTILITY, lambda workbook: [workbook.remove(workbook[each]) for each in (SLS, IRS)], "is not a DNBS04B"),
        (UTILITY, lambda workbook: workbook.remove(workbook[IRS]), "no sheet for the irs"),
        (UTILITY, put(SLS, K10="Over 1 year and upto 2 years"), "not a bucket of this return"),
        (UTILITY, put(SLS, **{f"{c}{n}": f"Item {n}" for n in range(13, 190) for c in "BC"}), "another return"),
        (UTILITY, put(SLS, D14=12.5), "already filled: D14 holds 12.5"),
        (UTILITY, put("StartUp", C5="Billions"), "the unit in 'Default Scale Billions' is not known"),
        (UTILITY, put("StartUp", B5=None), "is not stated"),
        (UTILITY, put(SLS, B5="Amount in Rs. crore"), "more ways than one"),
        (UTILITY, put(SLS, B8="Statement of liquidity (Rs. Crore)"), "more ways than one"),
        (DOWNLOAD, put(SLS, B2="Structural liquidity as on 30th June, 2026"), "is for 30 June 2026"),
        (DOWNLOAD, put(SLS, M10=None), "no column for total"),
        (DOWNLOAD, put(SLS, B195="C. Surplus or shortfall"), "Is it row 195"),
        (DOWNLOAD, put(SLS, B44="(a) Bank Borrowings in the nature of Overdraft"), "Y320"),
        (DOWNLOAD, lambda workbook: setattr(workbook[SLS].row_dimensions[44], "hidden", True), "which is hidden"),
        (UTILITY, lock, "belongs in I44, which is locked"),
        (UTILITY, put(SLS, I43="=I45+I46"), "The formula in I43"),
        (DOWNLOAD, put(SLS, C4="30/06/2026"), "is for 30 June 2026"),
        (DOWNLOAD, put(SLS, B66="(a) Subscribed by Non-Retail Investors"), "Y540"),
    ],
)
def test_a_blank_that_cannot_be_used(book, tmp_path, source, change, says):
    assert says in refused(book, changed(source, tmp_path / "blank.xlsx", change))


def test_a_password_is_refused(book, tmp_path):
    # An encrypted workbook is an OLE file.
    (tmp_path / "blank.xlsx").write_bytes(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(2040))
    assert "no password" in refused(book, tmp_path / "blank.xlsx")


def test_a_target_is_replaced_whole_or_not_at_all(book, tmp_path, monkeypatch):
    def fail_midway(_, draft, __):
        draft.write_bytes(b"half")
        raise OSError("No space left")

    (target := tmp_path / "filled.xlsx").write_bytes(b"last month's")
    monkeypatch.setattr(filling, "copy_with", fail_midway)
    with pytest.raises(OSError, match="No space"):
        fill(book, DOWNLOAD, target)
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"last month's"]
    for wrong, says in [
        (DOWNLOAD, "the blank itself"),
        (tmp_path / "a.xlsm", "must end in .xlsx"),
        (book.returns(AS_OF) / "a.xlsx", "own returns"),
    ]:
        with pytest.raises(UnusableInput, match=says):
            fill(book, DOWNLOAD, wrong)


def test_a_formula_that_cannot_be_followed_keeps_no_old_result(book, tmp_path):
    blank = changed(UTILITY, tmp_path / "plain.xlsx", put(SLS, D197="=IF(D137=0,0,D195/D137*100)", C3="=D13"))
    blank = repacked(blank, tmp_path / "blank.xlsx", lambda _, text: re.sub("</f><v ?/>", "</f><v>0</v>", text))
    (note,) = fill(book, blank, tmp_path / "filled.xlsx")
    assert "such as D197" in note
    sheet = openpyxl.load_workbook(tmp_path / "filled.xlsx", data_only=True)[SLS]
    assert (sheet["D197"].value, sheet["C3"].value, sheet["M13"].value) == (None, None, 10_000)


def test_a_second_table_is_left_alone(book, tmp_path):
    def add_table(workbook):
        workbook[IRS].append([cell.value for cell in workbook[IRS][10]])
        workbook[IRS].append([None, "1. Capital"])

    (note,) = fill(book, changed(DOWNLOAD, tmp_path / "blank.xlsx", add_table), tmp_path / "filled.xlsx")
    assert "second table" in note
    assert amounts(tmp_path / "filled.xlsx", "1. Capital", -1, IRS) == []


def test_a_blank_that_takes_whole_numbers(book, tmp_path):
    def whole_crores(workbook):
        for name in (SLS, IRS):
            workbook[name]["B5"] = "(Amount in ₹ crore)"
            workbook[name].add_data_validation(DataValidation(type="whole", sqref="C13:N190"))

    fill(book, changed(DOWNLOAD, tmp_path / "blank.xlsx", whole_crores), tmp_path / "filled.xlsx")
    # 1.8, 1.2 and 0.6 crore.
    *interest, total = amounts(tmp_path / "filled.xlsx", "through regular schedule")
    assert interest[2] in (1, 2) and interest[3] in (1, 2) and interest[4] in (0, 1)
    assert total == sum(interest) in (3, 4)


def test_the_dynamic_sheet_is_filled_once_that_statement_is_published(tmp_path):
    def add_dynamic(workbook):
        sheet = workbook.create_sheet("DNBS4AShortTermDynamicLiquidity")
        buckets = rulebook.rows("buckets", regime="nbfc", statement="dynamic")
        sheet.append([None, "Particulars", *(each["label"] for each in buckets), "Total"])
        for line in rulebook.rows("form_lines", form="nbfc_dynamic"):
            sheet.append([None, line["label"]])

    plan = [{"line": "new_micro_loans", "date": "2026-10-10", "amount": 250_000}]
    dollars = BOND | {"currency": "USD", "statement_currency": "USD", "fx_rate": 80}
    built = Built(write_book(tmp_path / "book", [LOAN, dollars], files={"plan": plan}), upto=models_of("dynamic"))
    blank, filled = changed(UTILITY, tmp_path / "blank.xlsx", add_dynamic), tmp_path / "filled.xlsx"
    with pytest.raises(AlmanacError, match="No sls is published"):
        fill(built.book, blank, filled)
    for name in ("sls", "irs"):
        built.publish(name)
    assert "no dynamic is published" in fill(built.book, blank, filled)[-1]
    built.publish("dynamic")
    assert ["Contracts in USD" in note for note in fill(built.book, blank, filled)] == [True, True]
    assert not any(amounts(filled, "4. Bonds"))
    assert amounts(filled, "Micro Retail", sheet="DNBS4AShortTermDynamicLiquidity") == [0, 2.5, 0, 0, 0, 2.5]
    assert compare(built.book, filled) == []


@pytest.mark.parametrize(
    ("note", "unit"),
    [
        ("Amount in : Thousands", "thousand"),
        ("(Rs. in Lacs)", "lakh"),
        ("All amounts are in Rs. '000", "thousand"),
        ("Amount in Rupees", "rupee"),
        ("Amount in Rs.|Lakhs", "lakh"),
        ("Amount in Rs.|Page 1", "rupee"),
        ("Rs. Thousands", "thousand"),
        ("For assets of Rs 100 crore|All is reported in ₹ Lakhs only", "lakh"),
        ("Default Scale Actuals", "rupee"),
        ("Amount in ₹ crores", "crore"),
        ("Amount in Rs. hundreds", None),
        ("Amount in USD million", None),
        ("Amount in ten lakhs", None),
    ],
)
def test_units(note, unit):
    with nullcontext() if unit else pytest.raises(UnusableInput, match="is not known"):
        assert titles.unit_of("The sheet", [note.split("|")], []) == unit
