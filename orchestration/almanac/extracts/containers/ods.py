"""OpenDocument spreadsheets, streamed: the libraries for them hold the whole sheet, or drop what a cell shows."""

import re
import zipfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

from defusedxml.ElementTree import iterparse

from almanac.extracts import bounds
from almanac.extracts.containers.sheet import Row, Sheet
from almanac.extracts.containers.spreadsheets import number_text
from almanac.extracts.faults import Unreadable

TABLE, OFFICE, TEXT = (f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text"))
MOST_ROWS = 2**24


def sheets(path: Path) -> list[Sheet]:
    names = dict.fromkeys(name for name, _ in _all_rows(path))

    def rows(wanted: str) -> Iterator[Row]:
        return (row for name, row in _all_rows(path) if name == wanted)

    return [Sheet(partial(rows, name), name, is_workbook=True) for name in names]


def _all_rows(path: Path) -> Iterator[tuple[str, Row]]:
    with zipfile.ZipFile(path) as archive, archive.open("content.xml") as content:
        name, number = "", 1
        for event, element in iterparse(content, events=("start", "end")):
            if event == "start" and element.tag == f"{TABLE}table":
                name, number = element.get(f"{TABLE}name", ""), 1
            elif event == "end" and element.tag == f"{TABLE}table-row":
                repeats = int(element.get(f"{TABLE}number-rows-repeated", 1))
                if cells := _cells(element, number):
                    if repeats > bounds.COLUMNS or number > MOST_ROWS:
                        raise Unreadable("The file unpacks to too much", "Save its data as plain CSV.", row=number)
                    yield from ((name, (number + repeat, cells)) for repeat in range(repeats))
                number += repeats
                element.clear()


def _cells(row: Any, number: int) -> list[str]:
    cells: list[str] = []
    width = 0
    for cell in row:
        repeats = int(cell.get(f"{TABLE}number-columns-repeated", 1))
        if text := _text(cell):
            if width + repeats > bounds.COLUMNS:
                raise Unreadable("A row has too many columns", "Export at most 1,000 columns.", row=number)
            cells += [""] * (width - len(cells)) + [text] * repeats
        width += repeats
    return cells


def _text(cell: Any) -> str:
    for space in cell.iter(f"{TEXT}s"):
        space.text = " " * min(int(space.get(f"{TEXT}c", 1)), bounds.FIELD_CHARACTERS)
    shown = "\n".join("".join(paragraph.itertext()) for paragraph in cell.findall(f"{TEXT}p"))
    kind = cell.get(f"{OFFICE}value-type")
    if kind == "date":
        return str(cell.get(f"{OFFICE}date-value"))[:10]
    if kind not in ("float", "currency", "percentage") or re.fullmatch(r"0\d+", shown):
        return shown
    value = float(cell.get(f"{OFFICE}value"))
    if side := re.search(r"(?i)\b(dr|cr)\b", shown):
        return number_text(value if "-" in shown else abs(value), side[1])
    return number_text(value, "%" if kind == "percentage" else "")
