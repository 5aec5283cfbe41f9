"""What a sheet's own sums come to. Only plus, minus and SUM are followed, since totals are made of those."""

import re
from decimal import Decimal

from openpyxl.utils import rows_from_range

from almanac.portal.sheet_file import SheetFile

RANGE = r"[A-Z]{1,3}\d{1,5}(?::[A-Z]{1,3}\d{1,5})?"
ADDEND = re.compile(rf"([+-])(?:SUM\(({RANGE}(?:[,+]{RANGE})*)\)|({RANGE}))")
WRAPPED = re.compile(r"ROUND\((.*),[2-9]\)|\((.*)\)")


def results(sheet: SheetFile) -> dict[str, Decimal | None]:
    """Of every formula, or None where one cannot be followed."""
    found: dict[str, Decimal | None] = {}

    def value(address: str) -> Decimal | None:
        if address not in sheet.formulas:
            return sheet.number(address)
        if address not in found:
            # Set first, so that a circle of references ends.
            found[address] = None
            addends = _addends(sheet.formulas[address]) or []
            known = [sign * each for sign, cell in addends if (each := value(cell)) is not None]
            found[address] = sum(known, Decimal(0)) if addends and len(known) == len(addends) else None
        return found[address]

    for address in sheet.formulas:
        value(address)
    return found


def _addends(formula: str) -> list[tuple[int, str]] | None:
    text = re.sub(r"[\s$]", "", formula.upper())
    if wrapped := WRAPPED.fullmatch(text):
        text = wrapped[1] or wrapped[2]
    text = text if text.startswith(("+", "-")) else f"+{text}"
    if ADDEND.sub("", text):
        return None
    return [
        (-1 if sign == "-" else 1, address)
        for sign, summed, single in ADDEND.findall(text)
        for cells in re.split("[,+]", summed or single)
        for row in rows_from_range(cells)
        for address in row
    ]
