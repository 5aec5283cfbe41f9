"""Which of a sheet's rows is which of ours: as the lender says, then by its labels, by its code, and by likeness."""

from collections import defaultdict
from collections.abc import Callable

from almanac.portal.labels import Label, label, likeness, summary_line
from almanac.portal.outline import Node, outline
from almanac.portal.row_file import Placement
from almanac.portal.statement import Statement
from almanac.portal.workbook import CODE, Grid
from almanac.support.errors import UnusableInput
from almanac.support.words import choose_from

# Rows under one parent are alike from here; from the lower figure if they also have the same number.
ALIKE, ALIKE_IF_NUMBERED_ALIKE = 0.8, 0.65


class Matching:
    def __init__(self, grid: Grid, ours: Statement, placements: list[Placement]) -> None:
        self.grid, self.ours, self.nodes = grid, ours, outline(grid.rows)
        self.labels = {code: label(row["label"]) for code, row in ours.rows.items()}
        self.notes: list[str] = []
        self.placed = {each.code: self._placed(each) for each in placements if each.statement == grid.statement}
        # Our code, and the sheet's row that is the same row.
        self.same: dict[str, Node] = {}
        self._match()
        # Where each of our rows goes.
        self.found = self.same | self.placed
        self._codes = {node: code for code, node in self.same.items()}
        self.notes += [
            f"Row {node.row.number}, '{node}', is added into '{self.parent(node)}', as our form has it."
            for node in self._codes
            if node.parent in self._codes and node.parent is not self.parent(node)
        ]
        sections = [code for code in ours.rows if ours.is_section(code)]
        if sum(code in self.found for code in sections) < len(sections) / 2:
            raise UnusableInput(
                f"{grid.place} has few of the {grid.statement}'s rows. Is this a workbook of another return?"
            )

    def parent(self, node: Node) -> Node | None:
        """By our own form, where the row is one of ours, since a moved row's number can mislead."""
        code = self._codes.get(node)
        if code and (known := self.found.get(self.ours.rows[code]["parent"])):
            return known
        return node.parent or self.found.get(self.ours.total_of(node.side))

    def _match(self) -> None:
        self._descend(self._by_label)
        shifted = [code for code, node in self.same.items() if node.row.code not in ("", code)]
        if shifted and CODE.fullmatch(shifted[0]):
            node = self.same[shifted[0]]
            self.notes.append(
                f"Its codes are not ours (row {node.row.number} is {node.row.code}, and our {shifted[0]}), "
                "so rows were found by their labels alone."
            )
        elif not shifted:
            self._by_code()
        self._descend(lambda codes, nodes: self._by_label(codes, nodes) or self._by_likeness(codes, nodes))

    def _descend(self, pair: Callable[[list[str], list[Node]], bool]) -> None:
        """Pairs the rows under each parent, until no more can be."""
        is_moving = True
        while is_moving:
            ours: dict[object, list[str]] = defaultdict(list)
            theirs: dict[object, list[Node]] = defaultdict(list)
            found, taken = self.same | self.placed, set(self.same.values())
            for code, row in self.ours.rows.items():
                if code not in self.same and code not in self.placed:
                    group = row["side"] if self.ours.is_section(code) else row["parent"] and found.get(row["parent"])
                    ours[group].append(code)
            for node in self.nodes:
                if node not in taken:
                    theirs[node.parent or node.side].append(node)
            is_moving = any([pair(ours[group], nodes) for group, nodes in theirs.items()])  # noqa: C419

    def _by_label(self, codes: list[str], nodes: list[Node]) -> bool:
        before = len(self.same)
        for code in codes:
            alike = [node for node in nodes if node.label.key == self.labels[code].key]
            if not self.ours.rows[code]["parent"]:
                alike = [node for node in nodes if summary_line(node.label) == self.ours.rows[code]["line"]]
            if len(alike) > 1:
                # Two that differ only within their brackets.
                whole = self.ours.rows[code]["label"]
                alike = [node for node in alike if node.row.code == code] or [
                    node
                    for node in alike
                    if _squeezed(node.row.text, node.label) == _squeezed(whole, self.labels[code])
                ]
            if len(alike) == 1:
                self.same[code] = alike[0]
        return len(self.same) > before

    def _by_code(self) -> None:
        coded = defaultdict(list)
        for node in self.nodes:
            coded[node.row.code].append(node)
        for code in self.ours.rows:
            if code not in self.same and code not in self.placed and len(coded[code]) == 1:
                (node,) = coded[code]
                self.same[code] = node
                if node.label.key != self.labels[code].key:
                    self._note(code, node, "code")

    def _by_likeness(self, codes: list[str], nodes: list[Node]) -> bool:
        def is_alike(code: str, theirs: Label) -> bool:
            ours, parent = self.labels[code], self.ours.rows[code]["parent"]
            beside = [each for each, row in self.ours.rows.items() if row["parent"] == parent and each != code]
            usual = {word for each in beside for word in self.labels[each].words}
            enough = ALIKE_IF_NUMBERED_ALIKE if ours.number == theirs.number else ALIKE
            return likeness(ours, theirs, usual) >= enough

        free = [node for node in nodes if node not in self.placed.values()]
        pairs = [(code, node) for code in codes for node in free if is_alike(code, node.label)]
        # A row that could be either of two is neither.
        sure = [pair for pair in pairs if sum(pair[0] == code or pair[1] is node for code, node in pairs) == 1]
        for code, node in sure:
            self.same[code] = node
            self._note(code, node, "wording")
        return bool(sure)

    def _note(self, code: str, node: Node, evidence: str) -> None:
        self.notes.append(
            f"Row {node.row.number}, '{node}', is taken by its {evidence} as {code}, '{self.ours.rows[code]['label']}'."
        )

    def _placed(self, placement: Placement) -> Node:
        if placement.code not in self.ours.rows:
            raise placement.fault("code", f"is not a row of ours. {choose_from(placement.code, self.ours.rows)}")
        row, steps = self.ours.rows[placement.code], placement.row.split(">")

        def fits(node: Node, is_exact: bool) -> bool:
            ends = node.lineage()[-len(steps) :]
            return len(ends) == len(steps) and all(
                _squeezed(step, label(step)) == _squeezed(each.row.text, each.label)
                if is_exact
                else label(step).key == each.label.key
                for step, each in zip(steps, ends, strict=True)
            )

        nodes = [node for node in self.nodes if node.side == (row["side"] if row["parent"] else "")]
        fitting = (
            [node for node in nodes if node.row.code and node.row.code == placement.row.upper()]
            or [node for node in nodes if fits(node, True)]
            or [node for node in nodes if fits(node, False)]
        )
        if not fitting:
            raise placement.fault(
                "row", f"is not on {placement.code}'s side of {self.grid.place}. Copy the row's code or its label."
            )
        if len(fitting) > 1:
            raise placement.fault(
                "row", f"fits {len(fitting)} rows of {self.grid.place}. Put its parents first, as in '{fitting[0]}'."
            )
        return fitting[0]


def _squeezed(text: str, said: Label) -> str:
    """Every letter and digit after the number."""
    return "".join(filter(str.isalnum, text.casefold())).removeprefix("ofwhich").removeprefix(said.number.casefold())
