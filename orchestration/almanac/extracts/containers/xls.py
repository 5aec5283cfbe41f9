"""Excel's old format, through xlrd: calamine does not tell a cell's format, and these sheets are short."""

from collections.abc import Iterator
from functools import partial
from io import StringIO
from pathlib import Path
from typing import Any

from almanac.extracts import bounds
from almanac.extracts.containers.formats import cell_text
from almanac.extracts.containers.sheet import DAY_ZERO, DAY_ZERO_1904, Row, Sheet
from almanac.extracts.faults import Unreadable


def sheets(path: Path) -> list[Sheet]:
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
        return cell_text(cell.value, shown, style.alignment.indent_level)

    def rows(stored: Any) -> Iterator[Row]:
        for index in range(stored.nrows):
            yield index + 1, [text(cell) for cell in stored.row(index)]

    def sheet(stored: Any) -> Sheet:
        found = Sheet(
            partial(rows, stored),
            stored.name,
            is_workbook=True,
            is_hidden=bool(stored.visibility),
            day_zero=DAY_ZERO_1904 if workbook.datemode else DAY_ZERO,
            hidden_rows={index + 1 for index, row in stored.rowinfo_map.items() if row.hidden},
        )
        for top, below, column, _ in stored.merged_cells:
            found.merges[top + 1][column] = below
        return found

    return [sheet(stored) for stored in workbook.sheets()]
