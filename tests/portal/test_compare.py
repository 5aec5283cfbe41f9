"""A lender's own workbook against the published return. The download is in thousands."""

import csv
import io

import pytest
from click.testing import CliRunner

from almanac.cli import almanac
from almanac.support.errors import Unreconciled, UnusableInput
from harness import AS_OF
from portal_workbooks import DOWNLOAD, IRS, SLS, changed, compare, fill, put

# Row 44 is the banks' term loans, 43 their sum, and 42 all borrowings. Column H is 6m, I is 1y and M the total.
A_YEAR_LATE = put(SLS, H44=0, I44=500_000, H43=0, I43=500_000, H42=0, I42=770_000, H137=None, I137=None)


def own_sub_rows(workbook):
    workbook[SLS].insert_rows(45, 2)
    put(SLS, B45="I. Alpha Bank", H45=500_000, B46="II. Beta Bank", J46=400_000)(workbook)


def renamed_and_wrong(workbook):
    copy = workbook.copy_worksheet(workbook[SLS])
    copy.title, copy["H44"], workbook[SLS].sheet_state = "SLS final", 500_007, "hidden"


@pytest.fixture(scope="module")
def filled(built, tmp_path_factory):
    def without_gaps(workbook):
        for row in (138, 195, 196):
            for cell in workbook[SLS][row][2:]:
                cell.value = None

    target = tmp_path_factory.mktemp("download") / "filled.xlsx"
    fill(built.book, DOWNLOAD, target)
    return changed(target, target, without_gaps)


def test_differences_come_largest_first_each_with_its_command(book, filled, tmp_path):
    own = changed(filled, tmp_path / "own.xlsx", A_YEAR_LATE, put(IRS, N14=1_000_007))
    arguments = ["compare", str(book.root), "--as-of", str(AS_OF), str(own)]
    shown, listed = (CliRunner().invoke(almanac, arguments + more) for more in ([], ["--csv"]))
    assert isinstance(shown.exception, Unreconciled)
    assert f"almanac explain {book.root} --as-of 2026-09-30 --return sls --line Y320 --bucket 6m" in shown.output
    assert [(row["code"], row["cell"], row["difference"]) for row in csv.DictReader(io.StringIO(listed.stdout))] == [
        ("Y320", "H44", "-500000000.00"),
        ("Y320", "I44", "500000000.00"),
        ("Y020", "N14", "7000.00"),
    ]


@pytest.mark.parametrize(
    ("change", "found"),
    [
        (put(SLS, H44="5,00,000.00", C44="-"), []),
        (put(SLS, H44=500_000.5), [("sls", "Y320", "6m", 500)]),
        # Sums that are not those of their parts.
        (put(SLS, H42=500_900, H137=None), [("sls", "Y300", "6m", 900_000)]),
        (put(SLS, C195=-540_000), [("sls", "Y1820", "7d", -1_080_000_000)]),
        (put(SLS, M44=800_000), [("sls", "Y320", "total", -100_000_000)]),
        (
            put(SLS, B44="(a) Long money"),
            [
                ("sls", "", "6m", 5 * 10**8),
                ("sls", "Y320", "6m", -5 * 10**8),
                ("sls", "", "3y", 4 * 10**8),
                ("sls", "Y320", "3y", -4 * 10**8),
            ],
        ),
        (own_sub_rows, []),
        (renamed_and_wrong, [("sls", "Y320", "6m", 7000)]),
        # Less detail: the banks' loans are in one row.
        (lambda workbook: workbook[SLS].delete_rows(44, 6), []),
    ],
)
def test_what_counts_as_a_difference(book, filled, tmp_path, change, found):
    assert compare(book, changed(filled, tmp_path / "own.xlsx", change)) == found


def test_a_file_is_held_to_its_own_rounding(book, filled, tmp_path):
    def in_whole_crores(workbook):
        for name in (SLS, IRS):
            workbook[name]["B5"] = "Amount in crores"
            for cell in (cell for row in workbook[name].iter_rows(min_row=13, min_col=3) for cell in row):
                cell.value = cell.value and round(cell.value / 10_000)

    rounded = changed(filled, tmp_path / "own.xlsx", in_whole_crores)
    assert compare(book, rounded) == []
    assert compare(book, changed(rounded, rounded, put(SLS, H44=51))) == [("sls", "Y320", "6m", 10**7)]


def test_a_file_that_cannot_be_compared(book, filled, tmp_path):
    with pytest.raises(UnusableInput, match="has no figures"):
        compare(book, DOWNLOAD)
    with pytest.raises(UnusableInput, match="cell H44: 'see note' is not an amount"):
        compare(book, changed(filled, tmp_path / "own.xlsx", put(SLS, H44="see note")))
    with pytest.raises(UnusableInput, match=r"cell H44: .* is not calculated"):
        compare(book, changed(filled, tmp_path / "own.xlsx", put(SLS, H44="=1+1")))
