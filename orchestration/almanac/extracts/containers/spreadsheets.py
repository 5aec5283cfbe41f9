"""Excel workbooks. A cell becomes the text that keeps what its format shows: Dr or Cr, per cent, leading zeros."""

import re
import zipfile
from collections.abc import Iterator
from datetime import date, datetime
from decimal import Decimal
from functools import partial
from io import StringIO
from pathlib import Path
from typing import Any

from almanac.extracts import bounds
from almanac.extracts.containers.sheet import Row, Sheet
from almanac.extracts.faults import Unreadable

EXACT_DIGITS = 15
UNCALCULATED = re.compile(rb'<c r="([A-Z]+\d+)"(?![^>]*t="str")[^>]*><f[^>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>')


def number_text(value: float, number_format: str = "") -> str:
    number = Decimal(f"{value:.{EXACT_DIGITS}g}")
    if abs(number) >= 10**EXACT_DIGITS:
        return f"{value:.{EXACT_DIGITS - 1}E}"
    sections = number_format.split(";")
    has_own_section = value < 0 and len(sections) > 1
    section = sections[has_own_section]
    if side := re.search(r"(?i)\b(dr|cr)\b", section.replace("\\", "")):
        return f"{abs(number) if has_own_section else number:f} {side[1]}"
    if "%" in re.sub(r'"[^"]*"|\\.', "", section):
        return f"{number.scaleb(2):f}%"
    if re.fullmatch("00+", section) and value == int(value) and value >= 0:
        return f"{number:f}".zfill(len(section))
    return f"{number:f}"


def cell_text(value: object, number_format: str = "", indent: float = 0) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return number_text(value, number_format)
    if isinstance(value, date):
        return (value.date() if isinstance(value, datetime) else value).isoformat()
    return "  " * int(indent) + str(value)


def xlsx_sheets(path: Path) -> list[Sheet]:
    import openpyxl

    # Given a file object, openpyxl does not judge the file by its name.
    with path.open("rb") as file:
        names = [sheet.title for sheet in openpyxl.load_workbook(file, read_only=True).worksheets]

    def rows(name: str) -> Iterator[Row]:
        with path.open("rb") as file:
            sheet = openpyxl.load_workbook(file, read_only=True, data_only=True)[name]
            _refuse_uncalculated(path, sheet._worksheet_path)
            # Exporters often state a wrong size, which would cut the sheet short.
            sheet.reset_dimensions()
            for number, cells in enumerate(sheet.iter_rows(), 1):
                yield number, [_xlsx_text(cell) for cell in cells]

    return [Sheet(partial(rows, name), name, is_workbook=True) for name in names]


def _xlsx_text(cell: Any) -> str:
    if cell.value is None:
        return ""
    if isinstance(cell.value, str):
        return cell_text(cell.value, indent=cell.alignment.indent)
    return cell_text(cell.value, cell.number_format)


def _refuse_uncalculated(path: Path, member: str) -> None:
    with zipfile.ZipFile(path) as archive, archive.open(member) as sheet:
        carried = b""
        while block := sheet.read(1 << 20):
            if b"<f" in carried + block and (found := UNCALCULATED.search(carried + block)):
                raise Unreadable(
                    "A formula has no stored value", "Open the workbook in Excel and save it.", value=found[1].decode()
                )
            carried = block[-4096:]


def xls_sheets(path: Path) -> list[Sheet]:
    import xlrd

    if path.stat().st_size > bounds.SHARED_TEXT_BYTES:
        raise Unreadable("The file is too large", "Save its data as plain CSV.")
    workbook = xlrd.open_workbook(str(path), formatting_info=True, logfile=StringIO())

    def text(cell: Any) -> str:
        style = workbook.xf_list[cell.xf_index]
        if cell.ctype == xlrd.XL_CELL_DATE:
            return cell_text(xlrd.xldate_as_datetime(cell.value, workbook.datemode))
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return cell_text(bool(cell.value))
        shown = workbook.format_map[style.format_key].format_str or ""
        return cell_text(cell.value, shown, style.alignment.indent_level) if cell.value != "" else ""

    def rows(sheet: Any) -> Iterator[Row]:
        for index in range(sheet.nrows):
            yield index + 1, [text(cell) for cell in sheet.row(index)]

    return [Sheet(partial(rows, sheet), sheet.name, is_workbook=True) for sheet in workbook.sheets()]
