"""OpenDocument spreadsheets, streamed: calamine drops what a cell shows, and its errors."""

import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from defusedxml.ElementTree import iterparse

from almanac.extracts import bounds
from almanac.extracts.containers.formats import number_text
from almanac.extracts.containers.sheet import DAY_ZERO, UNCALCULATED, Row, Sheet
from almanac.extracts.faults import Unreadable

TABLE, OFFICE, TEXT, STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text", "style")
)
MARGIN = "{urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0}margin-left"
POINTS = {"in": 72, "cm": 28.35, "mm": 2.835}
MOST_ROWS = 2**24
CALCULATING_PROGRAMS = rb"generator>[^<]*(Office|Excel|Gnumeric|Calligra|Google)"
SHOWN_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:\d+")


def sheets(path: Path) -> list[Sheet]:
    found: dict[str, Sheet] = {}
    # The columns in which some formula stores more than 0. Any program but a spreadsheet stores 0 for want of better.
    calculated: dict[str, set[int]] = defaultdict(set)
    with zipfile.ZipFile(path) as archive:
        about = archive.open("meta.xml").read(1 << 16) if "meta.xml" in archive.namelist() else b""
    is_stale = not re.search(CALCULATING_PROGRAMS, about)

    indents: dict[str, int] = {}

    def rows(wanted: str) -> Iterator[Row]:
        for name, number, repeats, row in _parts(path):
            if name == wanted and repeats and (cells := _cells(row, calculated[name] if is_stale else None, indents)):
                yield from ((number + repeat, list(cells)) for repeat in range(repeats))

    hidden_styles, day_zero = set(), DAY_ZERO
    for name, number, repeats, element in _parts(path):
        if element.tag == f"{STYLE}style":
            if margin := re.match(r"[\d.]+(?=(\w+))", "".join(each.get(MARGIN, "") for each in element)):
                indents[element.get(f"{STYLE}name")] = min(round(float(margin[0]) * POINTS.get(margin[1], 1) / 5), 250)
            if any(each.get(f"{TABLE}display") == "false" for each in element):
                hidden_styles.add(element.get(f"{STYLE}name"))
        elif element.tag == f"{TABLE}null-date":
            day_zero = date.fromisoformat(element.get(f"{TABLE}date-value", str(DAY_ZERO))[:10])
        elif element.tag == f"{TABLE}table":
            is_hidden = element.get(f"{TABLE}style-name") in hidden_styles
            found[name] = Sheet(partial(rows, name), name, is_workbook=True, is_hidden=is_hidden, day_zero=day_zero)
        else:
            _note(found[name], calculated[name], number, repeats, element)
    for name, sheet in found.items():
        sheet.zero_columns.difference_update(calculated[name])
    return list(found.values())


def _parts(path: Path) -> Iterator[tuple[str, int, int, Any]]:
    """Each row with its sheet, number and repeats; and with no repeats, each style, sheet and first day."""
    with zipfile.ZipFile(path) as archive, archive.open("content.xml") as content:
        name, number = "", 1
        for event, element in iterparse(content, events=("start", "end")):
            if event == "start":
                if element.tag == f"{TABLE}table":
                    name, number = element.get(f"{TABLE}name", ""), 1
                    yield name, 0, 0, element
            elif element.tag == f"{TABLE}table-row":
                repeats = int(element.get(f"{TABLE}number-rows-repeated", 1))
                yield name, number, repeats, element
                number += repeats
                element.clear()
            elif element.tag in (f"{STYLE}style", f"{TABLE}null-date"):
                yield name, 0, 0, element


def _filled(row: Any) -> Iterator[tuple[range, Any]]:
    width = 0
    for cell in row:
        columns = range(width, width + int(cell.get(f"{TABLE}number-columns-repeated", 1)))
        width = columns.stop
        # A cell under a merge may keep an old value that nobody sees.
        is_shown = cell.tag == f"{TABLE}table-cell"
        if is_shown and (len(cell) or cell.get(f"{OFFICE}value-type") or cell.get(f"{TABLE}formula")):
            yield columns, cell


def _note(sheet: Sheet, calculated: set[int], number: int, repeats: int, row: Any) -> None:
    for columns, cell in _filled(row):
        if not _text(cell):
            continue
        if columns.stop > bounds.COLUMNS:
            raise Unreadable("A row has too many columns", "Export at most 1,000 columns.", row=number)
        if repeats > bounds.COLUMNS or number > MOST_ROWS:
            raise Unreadable("The file unpacks to too much", "Save its data as plain CSV.", row=number)
        if row.get(f"{TABLE}visibility", "visible") != "visible":
            sheet.hidden_rows.update(range(number, number + repeats))
        if (height := int(cell.get(f"{TABLE}number-rows-spanned", 1))) > 1:
            sheet.merges[number][columns.start] = number + height - 1
        if cell.get(f"{TABLE}formula"):
            (sheet.zero_columns if _stores_zero(cell) else calculated).update(columns)


def _stores_zero(cell: Any) -> bool:
    return float(cell.get(f"{OFFICE}value") or "nan") == 0


def _cells(row: Any, calculated: set[int] | None, indents: dict[str, int]) -> list[str]:
    cells: list[str] = []
    for columns, cell in _filled(row):
        text, formula = _text(cell), cell.get(f"{TABLE}formula")
        if text and cell.get(f"{OFFICE}value-type") == "string":
            text = " " * indents.get(cell.get(f"{TABLE}style-name"), 0) + text
        if formula:
            has_no_value = not len(cell) and not any(
                key.startswith(OFFICE) and key.endswith("value") for key in cell.attrib
            )
            if has_no_value or (calculated is not None and columns.start not in calculated and _stores_zero(cell)):
                text = f"{UNCALCULATED} {formula.removeprefix('of:'):.100}"
        if text and columns.stop <= bounds.COLUMNS:
            cells += [""] * (columns.start - len(cells)) + [text] * len(columns)
    return cells


def _text(cell: Any) -> str:
    for space in cell.iter(f"{TEXT}s"):
        space.text = " " * min(int(space.get(f"{TEXT}c", 1)), bounds.FIELD_CHARACTERS)
    shown = "\n".join("".join(paragraph.itertext()) for paragraph in cell.findall(f"{TEXT}p"))
    kind, stored = cell.get(f"{OFFICE}value-type"), cell.get(f"{OFFICE}value")
    if SHOWN_ERROR.fullmatch(shown):
        return shown
    if kind == "date":
        return str(cell.get(f"{OFFICE}date-value", shown))[:10]
    if kind not in ("float", "currency", "percentage") or not stored or re.fullmatch(r"0\d+", shown):
        return shown or str(cell.get(f"{OFFICE}string-value", ""))
    value = float(stored)
    if side := re.search(r"(?i)\b(dr|cr)\b", shown):
        return number_text(value if "-" in shown else abs(value), side[1])
    return number_text(value, "%" if kind == "percentage" else "")
