"""Excel workbooks. Calamine reads the values, and `xlsx_marks` adds what it does not tell."""

import posixpath
import zipfile
from collections.abc import Callable, Iterator
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any

from defusedxml.ElementTree import fromstring

from almanac.extracts.containers.formats import EXACT_DIGITS, cell_text, is_telling
from almanac.extracts.containers.sheet import DAY_ZERO, DAY_ZERO_1904, Row, Sheet
from almanac.extracts.containers.xlsx_marks import Marks, Style, find_marks
from almanac.extracts.faults import Unreadable

BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
TRUE = ("1", "true")
# Called for every cell, so the usual types go straight to a built-in.
PLAIN_TEXT: dict[type, Callable[[Any], str]] = {
    str: str,
    float: f"%.{EXACT_DIGITS}g".__mod__,
    date: date.isoformat,
}


def sheets(path: Path) -> list[Sheet]:
    with zipfile.ZipFile(path) as archive:
        (part,) = [target for kind, target in links_of(archive, "").values() if kind == "officeDocument"]
        if part.endswith(".bin"):
            raise Unreadable("A binary workbook (xlsb) cannot be read", "Save it as xlsx.")
        workbook, links = fromstring(archive.read(part)), links_of(archive, part)
        styles = next((_styles(archive.read(target)) for kind, target in links.values() if kind == "styles"), {})
    is_1904 = any(each.get("date1904") in TRUE for each in workbook.findall("{*}workbookPr"))
    # A program that cannot calculate stores 0, and asks Excel to calculate on opening.
    is_stale = any(each.get("fullCalcOnLoad") in TRUE for each in workbook.findall("{*}calcPr"))

    def sheet(name: str, member: str, is_hidden: bool) -> Sheet:
        @cache
        def read() -> tuple[Any, Marks]:
            from python_calamine import CalamineWorkbook

            with zipfile.ZipFile(path) as archive, archive.open(member) as stored:
                marks = find_marks(stored, styles, found, is_stale=is_stale)
            # Given a file object, calamine does not judge the file by its name.
            with path.open("rb") as file:
                return CalamineWorkbook.from_filelike(file).get_sheet_by_name(name), marks

        day_zero = DAY_ZERO_1904 if is_1904 else DAY_ZERO
        found = Sheet(lambda: _rows(*read()), name, is_workbook=True, is_hidden=is_hidden, day_zero=day_zero)
        return found

    return [
        sheet(each.get("name"), links[link][1], each.get("state", "visible") != "visible")
        for each in workbook.findall("{*}sheets/{*}sheet")
        for key, link in each.items()
        if key.endswith("}id") and links.get(link, [""])[0] == "worksheet"
    ]


def links_of(archive: zipfile.ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the member of each part that `part` refers to."""
    folder, name = posixpath.split(part)
    members = {member.casefold(): member for member in archive.namelist()}
    links = {}
    for link in fromstring(archive.read(posixpath.join(folder, "_rels", f"{name}.rels"))):
        target = posixpath.normpath(posixpath.join("/", folder, link.get("Target"))).lstrip("/")
        links[link.get("Id")] = posixpath.basename(link.get("Type")), members.get(target.casefold(), target)
    return links


def _styles(stored: bytes) -> dict[int, Style]:
    """Those that change what a cell means."""
    root = fromstring(stored)
    own = {each.get("numFmtId"): each.get("formatCode", "") for each in root.findall("{*}numFmts/{*}numFmt")}
    formats = BUILT_IN_FORMATS | own
    styles = {
        number: Style(
            formats.get(each.get("numFmtId"), ""),
            min(sum(int(alignment.get("indent", 0)) for alignment in each.findall("{*}alignment")), 250),
        )
        for number, each in enumerate(root.findall("{*}cellXfs/{*}xf"))
    }
    return {number: style for number, style in styles.items() if style.indent or is_telling(style.number_format)}


def _rows(stored: Any, marks: Marks) -> Iterator[Row]:
    number, plain = 0, PLAIN_TEXT.get
    if stored.start:
        # Calamine leaves out the empty columns on the left.
        margin = [""] * stored.start[1]
        for number, found in enumerate(stored.iter_rows(), 1):
            values = margin + found if margin else found
            cells = [plain(type(value), cell_text)(value) for value in values]
            yield number, _marked(cells, values, marks[number]) if number in marks else cells
    for later in sorted(each for each in marks if each > number):
        yield later, _marked([], [], marks[later])


def _marked(cells: list[str], values: list[Any], marks: dict[int, Style | str]) -> list[str]:
    for column, mark in marks.items():
        if isinstance(mark, str):
            cells += [""] * (column + 1 - len(cells))
            cells[column] = mark
        elif column < len(values):
            cells[column] = cell_text(values[column], *mark)
    return cells
