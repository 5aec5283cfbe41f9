"""Which row of a sheet is under which, as its numbering shows: 6., then (i), then (a)."""

import re
from dataclasses import dataclass, field

from almanac.portal.labels import Label, label, summary_line
from almanac.portal.workbook import SheetRow
from almanac.support.words import printable

FIRSTS = {"1", "a", "i", "A", "I"}
HEADINGS = {"outflow": "outflow", "liabilityoutflow": "outflow", "liability": "outflow"}
HEADINGS |= {"inflow": "inflow", "assetinflow": "inflow", "asset": "inflow"}


@dataclass(eq=False)
class Node:
    row: SheetRow
    label: Label
    # Empty for the totals and gaps.
    side: str
    parent: "Node | None" = None
    children: list["Node"] = field(default_factory=list)

    def lineage(self) -> list["Node"]:
        return [*(self.parent.lineage() if self.parent else []), self]

    def __str__(self) -> str:
        return " > ".join(printable(" ".join(each.row.text.split())) for each in self.lineage())


def outline(rows: list[SheetRow]) -> list[Node]:
    nodes: list[Node] = []
    # The open levels, from the outermost: the style of each one's numbers, and its latest row.
    levels: list[tuple[str, Node]] = []
    side = "outflow"
    for row in rows:
        said = label(row.text)
        is_numbered = said.number.isdigit() or said.number.islower()
        if said.key in HEADINGS and not is_numbered:
            side, levels = HEADINGS[said.key], []
            continue
        if (line := summary_line(said)) or not side:
            side, levels = {"total_outflows": "inflow", "total_inflows": ""}.get(line or "", side), []
            nodes.append(Node(row, said, ""))
            continue
        node, style = Node(row, said, side), _style(said.number, levels)
        styles = [each for each, _ in levels]
        if style == "digits":
            levels = [(style, node)]
        elif style in styles:
            levels[styles.index(style) :] = [(style, node)]
        elif style and (said.number in FIRSTS or style == "dotted" or _opens_level(row, rows, style)):
            levels.append((style, node))
        # A row with no number, or a stray one, stands beside the row before it.
        node.parent = levels[-2][1] if len(levels) > 1 else None
        if node.parent:
            node.parent.children.append(node)
        nodes.append(node)
    return nodes


def _style(number: str, levels: list[tuple[str, Node]]) -> str:
    if not number or number.isdigit():
        return number and "digits"
    if "." in number:
        return "dotted"
    case = "lower" if number.islower() else "upper"
    letter = next((node.label.number for style, node in levels if style == f"{case} letters"), "")
    # The (i) after an (h) is a letter.
    is_next_letter = len(number) == len(letter) == 1 and ord(number) == ord(letter) + 1
    return f"{case} roman" if re.fullmatch("(?i)[ivx]+", number) and not is_next_letter else f"{case} letters"


def _opens_level(row: SheetRow, rows: list[SheetRow], style: str) -> bool:
    """Rows that were moved about begin with any number, but the next one is numbered in the same way."""
    following = rows[rows.index(row) + 1 :][:1]
    return any(_style(label(each.text).number, []) == style for each in following)
