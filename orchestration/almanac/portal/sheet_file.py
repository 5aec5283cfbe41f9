"""A worksheet's own XML, changed in place. A library that loads and saves a workbook would rewrite every part."""

import re
import shutil
import zipfile
from collections.abc import Iterator, Mapping
from decimal import Decimal
from pathlib import Path
from xml.dom.minidom import Element

from defusedxml import minidom
from defusedxml.ElementTree import fromstring
from openpyxl.formula.translate import Translator
from openpyxl.utils import coordinate_to_tuple, get_column_letter
from openpyxl.worksheet.cell_range import MultiCellRange

from almanac.extracts.containers.xlsx import TRUE, links_of

PERCENT_FORMATS = {"9", "10"}


def children(element: Element, name: str) -> list[Element]:
    return [each for each in element.childNodes if isinstance(each, Element) and each.localName == name]


def text_of(element: Element) -> str:
    return "".join(each.nodeValue or "" for each in element.childNodes)


class SheetFile:
    def __init__(self, path: Path, sheet: str) -> None:
        with zipfile.ZipFile(path) as archive:
            (part,) = [target for kind, target in links_of(archive, "").values() if kind == "officeDocument"]
            links = links_of(archive, part)
            (entry,) = [
                each
                for each in fromstring(archive.read(part)).iterfind("{*}sheets/{*}sheet")
                if each.get("name") == sheet
            ]
            self.member: str = next(links[link][1] for key, link in entry.items() if key.endswith("}id"))
            self.document = minidom.parseString(archive.read(self.member))
            styles = [archive.read(target) for kind, target in links.values() if kind == "styles"]
        self.unlocked, self.percentages = _styles(styles[0]) if styles else (set(), set())
        self.root: Element = self.document.documentElement
        (self.data,) = children(self.root, "sheetData")
        self.is_protected = any(each.getAttribute("sheet") in TRUE for each in children(self.root, "sheetProtection"))
        self.rows: dict[int, Element] = {}
        self.cells = dict(self._addressed())
        self.formulas = dict(self._formulas())
        merges = [
            each.getAttribute("ref")
            for group in children(self.root, "mergeCells")
            for each in children(group, "mergeCell")
        ]
        self.covered = {
            f"{get_column_letter(column)}{row}"
            for merge in MultiCellRange(" ".join(merges))
            for row, column in list(merge.cells)[1:]
        }

    def is_input(self, address: str) -> bool:
        is_open = not self.is_protected or self._style(address) in self.unlocked
        return is_open and address not in self.formulas and address not in self.covered

    def is_percentage(self, address: str) -> bool:
        return self._style(address) in self.percentages

    def is_hidden(self, row: int) -> bool:
        return self.rows[row].getAttribute("hidden") in TRUE

    def forget_number(self, address: str) -> None:
        """A formula's last result may rest on cells that have since been filled."""
        if self.cells[address].getAttribute("t") in ("", "n"):
            self.store(address, None)

    def number(self, address: str) -> Decimal:
        """Nil for text, and for an empty cell."""
        cell = self.cells.get(address)
        stored = children(cell, "v") if cell and cell.getAttribute("t") in ("", "n") else []
        return Decimal(text_of(stored[0]) or 0) if stored else Decimal(0)

    def validations(self) -> Iterator[tuple[MultiCellRange, str, Decimal | None]]:
        """Of those that an amount could fail: the cells, the kind of value that they allow, and the least."""
        for group in children(self.root, "dataValidations"):
            for rule in children(group, "dataValidation"):
                first = "".join(map(text_of, children(rule, "formula1")))
                is_floor = rule.getAttribute("operator") in ("", "between", "greaterThanOrEqual")
                least = Decimal(first) if is_floor and re.fullmatch(r"-?\d+\.?\d*", first) else None
                if least is not None or rule.getAttribute("type") == "whole":
                    yield MultiCellRange(rule.getAttribute("sqref")), rule.getAttribute("type"), least

    def store(self, address: str, value: Decimal | None) -> None:
        """An input's value, or the result that a formula shows until it is next calculated."""
        cell = self.cells.get(address) or self._added(address)
        for old in (*children(cell, "v"), *children(cell, "is")):
            cell.removeChild(old)
        if cell.hasAttribute("t"):
            cell.removeAttribute("t")
        if value is not None:
            stored = self._element("v")
            stored.appendChild(self.document.createTextNode(f"{value:f}"))
            cell.insertBefore(stored, next(iter(children(cell, "extLst")), None))

    def as_bytes(self) -> bytes:
        """It asks to be calculated on opening, which the workbook's own part could not without changing."""
        if not children(self.root, "sheetCalcPr"):
            parts = [each for each in self.root.childNodes if isinstance(each, Element)]
            self.root.insertBefore(self._element("sheetCalcPr"), next(iter(parts[parts.index(self.data) + 1 :]), None))
        children(self.root, "sheetCalcPr")[0].setAttribute("fullCalcOnLoad", "1")
        return bytes(self.document.toxml(encoding="UTF-8", standalone=True))

    def _addressed(self) -> Iterator[tuple[str, Element]]:
        """A row or a cell may leave out its address, and then follows the one before."""
        number = 0
        for row in children(self.data, "row"):
            number, column = int(row.getAttribute("r") or number + 1), 0
            self.rows[number] = row
            for cell in children(row, "c"):
                column = coordinate_to_tuple(cell.getAttribute("r"))[1] if cell.hasAttribute("r") else column + 1
                cell.setAttribute("r", f"{get_column_letter(column)}{number}")
                yield cell.getAttribute("r"), cell

    def _formulas(self) -> Iterator[tuple[str, str]]:
        shared: dict[str, Translator] = {}
        for address, cell in self.cells.items():
            for formula in children(cell, "f"):
                text, group = text_of(formula), formula.getAttribute("si")
                if text and group:
                    shared[group] = Translator(f"={text}", address)
                yield address, shared[group].translate_formula(address)[1:] if group in shared else text

    def _style(self, address: str) -> str:
        """A cell that is not written has its row's style, or else its column's."""
        if address in self.cells:
            return self.cells[address].getAttribute("s") or "0"
        number, column = coordinate_to_tuple(address)
        if self.rows[number].getAttribute("customFormat") in TRUE:
            return self.rows[number].getAttribute("s") or "0"
        for each in (each for group in children(self.root, "cols") for each in children(group, "col")):
            if int(each.getAttribute("min")) <= column <= int(each.getAttribute("max")):
                return each.getAttribute("style") or "0"
        return "0"

    def _added(self, address: str) -> Element:
        cell, place = self._element("c"), coordinate_to_tuple(address)
        cell.setAttribute("r", address)
        cell.setAttribute("s", self._style(address))
        row = self.rows[place[0]]
        later = [each for each in children(row, "c") if coordinate_to_tuple(each.getAttribute("r")) > place]
        row.insertBefore(cell, next(iter(later + children(row, "extLst")), None))
        if row.hasAttribute("spans"):
            row.removeAttribute("spans")
        self.cells[address] = cell
        return cell

    def _element(self, name: str) -> Element:
        qualified = f"{self.data.prefix}:{name}" if self.data.prefix else name
        element: Element = self.document.createElementNS(self.data.namespaceURI, qualified)
        return element


def copy_with(blank: Path, target: Path, parts: Mapping[str, bytes]) -> None:
    with zipfile.ZipFile(blank) as source, zipfile.ZipFile(target, "w") as copy:
        copy.comment = source.comment
        for member in source.infolist():
            if member.filename in parts:
                copy.writestr(member, parts[member.filename])
            else:
                with source.open(member) as read, copy.open(member, "w") as written:
                    shutil.copyfileobj(read, written)


def _styles(stored: bytes) -> tuple[set[str], set[str]]:
    """The numbers of those that are unlocked, and of those that show a fraction as per cent."""
    root = fromstring(stored)
    percents = PERCENT_FORMATS | {
        each.get("numFmtId")
        for each in root.iterfind("{*}numFmts/{*}numFmt")
        if "%" in re.sub(r'"[^"]*"|\\.', "", each.get("formatCode", ""))
    }
    styles = {str(number): each for number, each in enumerate(root.iterfind("{*}cellXfs/{*}xf"))}
    return (
        {
            number
            for number, style in styles.items()
            if any(each.get("locked", "1") not in TRUE for each in style.iterfind("{*}protection"))
        },
        {number for number, style in styles.items() if style.get("numFmtId") in percents},
    )
