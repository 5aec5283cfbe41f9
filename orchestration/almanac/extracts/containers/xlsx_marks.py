"""What calamine does not tell of a sheet: formats, errors, formulas without a value, merges and hidden rows.

Few cells have any of these, so the XML is searched for them. Parsing it would take ten times calamine's read.
"""

import html
import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, reduce
from typing import IO, NamedTuple

from almanac.extracts import bounds
from almanac.extracts.containers.sheet import UNCALCULATED, Sheet
from almanac.extracts.faults import Unreadable

CELL = re.compile(rb'<c r="([A-Z]+)(\d+)"([^>]*)>')
FAR_CELL = re.compile(rb'<c r="([A-Z]{2,})\d+"[^>/]*>')
HIDDEN_ROW = re.compile(rb'<row r="(\d+)"[^>]* hidden="(?:1|true)"')
MERGE = re.compile(rb'<mergeCell [^>]*?ref="([A-Z]+)(\d+):[A-Z]+(\d+)"')
FORMULA = re.compile(rb"<f(?: [^>]*?)?(?:/>|>([^<]*)</f>)\s*(?:<v(?: [^>]*)?>([^<]*)</v>|(<is>))?")
ERROR = re.compile(rb' t="e"[^>]*(?<!/)>(?:(?!</c>).)*?<v>([^<]*)', re.DOTALL)
PLACED = re.compile(rb"<(row|c)((?:\s[^>]*)?)>")


class Style(NamedTuple):
    number_format: str
    indent: int


# By row and column: a cell's style, or the text that replaces its value.
Marks = dict[int, dict[int, Style | str]]


def find_marks(stored: IO[bytes], styles: dict[int, Style], sheet: Sheet, *, is_stale: bool) -> Marks:
    """Also fills in the sheet's merges and hidden rows."""
    marks: Marks = defaultdict(dict)
    styled = re.compile(b' s="(%s)"' % b"|".join(b"%d" % number for number in styles))
    zeros: list[tuple[int, int, str]] = []
    calculated: set[int] = set()
    width, height = 26, 0
    for block in _blocks(stored):
        for found in styled.finditer(block) if styles else ():
            if (cell := _cell_before(block, found.start())) and cell.end() >= found.end():
                marks[int(cell[2])][_column(cell[1])] = styles[int(found[1])]
        for found in FORMULA.finditer(block):
            if cell := _cell_before(block, found.start()):
                row, column, value = int(cell[2]), _column(cell[1]), (found[2] or b"").strip()
                text = f"{UNCALCULATED} ={html.unescape((found[1] or b'').decode(errors='replace')):.100}"
                if not (value or found[3] or b't="str"' in cell[3]):
                    marks[row][column] = text
                elif value in (b"0", b"0.0"):
                    zeros.append((row, column, text))
                else:
                    calculated.add(column)
        for found in ERROR.finditer(block):
            if (cell := _cell_before(block, found.start())) and cell.end() > found.start():
                marks[int(cell[2])][_column(cell[1])] = found[1].decode(errors="replace")
        if b" hidden=" in block:
            sheet.hidden_rows.update(map(int, HIDDEN_ROW.findall(block)))
        for letters, top, bottom in MERGE.findall(block):
            sheet.merges[int(top)][_column(letters)] = int(bottom)
        width = max([width, *(_column(letters) + 1 for letters in set(FAR_CELL.findall(block)))])
        if last := _cell_before(block, max(block.rfind(b"</c>"), 0)):
            height = max(height, int(last[2]))
    if width > bounds.COLUMNS:
        raise Unreadable("A row has too many columns", "Export at most 1,000 columns.")
    # Calamine holds the whole rectangle, however empty.
    if width * height > bounds.SHEET_CELLS:
        raise Unreadable("The file unpacks to too much", "Save its data as plain CSV.")
    for row, column, text in zeros:
        if column not in calculated:
            sheet.zero_columns.add(column)
            if is_stale:
                marks[row][column] = text
    return marks


def _cell_before(block: bytes, place: int) -> re.Match[bytes] | None:
    return CELL.match(block, max(block.rfind(b"<c ", 0, place), 0))


@cache
def _column(letters: bytes) -> int:
    return reduce(lambda number, letter: 26 * number + letter - 64, letters, 0) - 1


def _letters(column: int) -> bytes:
    return (_letters(column // 26 - 1) if column >= 26 else b"") + bytes([65 + column % 26])


def _blocks(stored: IO[bytes]) -> Iterator[bytes]:
    """Whole rows, spelt as Excel spells them: no prefix on a tag, and each row and cell with its place first."""
    row = column = 0

    def placed(tag: re.Match[bytes]) -> bytes:
        nonlocal row, column
        rest = re.sub(rb"\s+(\w+)\s*=\s*[\"']([^\"']*)[\"']", rb' \1="\2"', tag[2])
        given = re.search(rb' r="([A-Z]*)(\d+)"', rest)
        rest = rest.replace(given[0], b"") if given else rest
        if tag[1] == b"row":
            row, column = int(given[2]) if given else row + 1, -1
            return b'<row r="%d"%s>' % (row, rest)
        column = _column(given[1]) if given else column + 1
        return b'<c r="%s%d"%s>' % (_letters(column), row, rest)

    held = stored.read(1 << 20)
    root = re.search(rb"<(\w+:)?worksheet", held)
    prefix = root[1] if root and root[1] else b""
    while held:
        more = stored.read(1 << 20)
        end = held.rfind(b"</%srow>" % prefix) if more else len(held)
        if end <= 0 and len(held) > bounds.SHARED_TEXT_BYTES:
            raise Unreadable("The file unpacks to too much", "Save its data as plain CSV.")
        block, held = held[: max(end, 0)], held[max(end, 0) :] + more
        if prefix:
            block = block.replace(b"<" + prefix, b"<").replace(b"</" + prefix, b"</")
        if re.search(rb'<c(?! r=")[\s>/]', block) or re.search(rb'<row(?! r=")[\s>/]', block):
            block = PLACED.sub(placed, block.replace(b"<c/>", b"<c />").replace(b"<row/>", b"<row />"))
        elif (last := block.rfind(b'<row r="')) >= 0:
            row = int(block[last : last + 30].split(b'"')[1])
        yield block
