"""Blanks made from the two stand-ins, and what a filled one holds."""

from decimal import Decimal
from pathlib import Path

import openpyxl

from almanac.portal import comparing, filling
from almanac.support.progress import Progress
from harness import AS_OF, read_table

FILES = Path(__file__).parent / "portal" / "files"
UTILITY, DOWNLOAD = FILES / "stand-in-utility.xlsx", FILES / "stand-in-download.xlsx"
SLS, IRS = "DNBS4BStructuralLiquidity", "DNBS4BIRS"
BUCKETS = ["7d", "14d", "1m", "2m", "3m", "6m", "1y", "3y", "5y", "over_5y", "non_sensitive"]
EXPECTED = {
    (row["statement"], row["code"], row["bucket"]): Decimal(row["amount"])
    for row in read_table(FILES / "book" / "expected_rows.csv")
}


def changed(source, target, *changes):
    workbook = openpyxl.load_workbook(source)
    for change in changes:
        change(workbook)
    workbook.save(target)
    return target


def put(sheet, **cells):
    def change(workbook):
        for address, value in cells.items():
            workbook[sheet][address] = value

    return change


def row_of(sheet, text, occurrence=0):
    return [cell.row for cell in sheet["B"] if text in str(cell.value)][occurrence]


def fill(book, blank, target):
    return [note for sheet in filling.fill(book, AS_OF, blank, target, Progress()) for note in sheet.notes]


def compare(book, path):
    found = comparing.compare(book, AS_OF, path, Progress()).differences
    return [(each.statement, each.code, each.bucket, each.amount) for each in found]
