"""The portal's rows, which split the lines of a form. Rounded, they add up to the figures that the form prints."""

from collections.abc import Mapping
from decimal import Decimal

from almanac.documents.document import Row
from almanac.documents.form import Cell, Form
from almanac.documents.rounding import Rounding, Unit

ZERO = Decimal(0)


class PortalForm:
    """Its cells are keyed by code. A row that has a `line` has the amounts of that line of the first form."""

    def __init__(self, rows: list[dict[str, str]], first: Form, amounts: Mapping[Cell, Decimal]) -> None:
        self.first, self.buckets = first, first.buckets
        self.lines = {row["code"]: row["line"] for row in rows if row["line"]}
        self.amounts: dict[Cell, Decimal] = {}
        for row in rows:
            if row["role"] in ("item", "sum"):
                own = {(row["code"], each): amounts.get((row["code"], each), ZERO) for each in self.buckets[:-1]}
                self.amounts |= own | {(row["code"], "total"): sum(own.values(), ZERO)}
        self._own = Form(
            [row | {"line": row["code"]} for row in rows if row["role"] in ("item", "sum")], self.buckets, {}
        )
        self._codes = {line: code for code, line in self.lines.items()}
        self._rows = rows
        self.amounts = self._by_code(first.amounts) | self.amounts

    def is_tied(self) -> bool:
        return all(self.amounts[cell] == amount for cell, amount in self._by_code(self.first.amounts).items())

    def figures(self, printed: Mapping[Cell, Decimal], unit: Unit) -> dict[Cell, Decimal]:
        """`printed` are the first form's."""
        rounding, given = Rounding[Cell](unit), self._by_code(printed)
        held = {code for (code, _), amount in self.amounts.items() if amount and code in self._own.lines}

        def enter(cell: Cell) -> Cell:
            if cell not in rounding.exact:
                addends = [each for each, _ in self._own.addends(cell) if each[0] in held]
                if addends:
                    rounding.add_up(cell, [(enter(each), 1) for each in addends])
                else:
                    rounding.exact[cell] = self.amounts[cell]
                if cell in given:
                    rounding.fixed[cell] = given[cell]
                elif cell[1] == "total":
                    # The form's figures are settled, so a row's total may have to give way.
                    rounding.loose.add(cell)
            return cell

        for cell in self.amounts:
            if cell[0] in held:
                enter(cell)
        return {cell: ZERO for cell in self.amounts if cell[0] in self._own.lines} | given | rounding.figures()

    def rows(self, figures: Mapping[Cell, Decimal]) -> list[Row]:
        """With the first form's headings and formulas. Each label ends in its code."""
        lines, side = [], ""
        for row in self._rows:
            if row["side"] not in ("", side):
                side = row["side"]
                lines += [
                    line for line in self.first.lines.values() if (line["role"], line["side"]) == ("heading", side)
                ]
            name, parent = (self.lines.get(code, code) for code in (row["code"], row["parent"]))
            lines.append(row | {"line": name, "parent": parent, "label": f"{row['label']}  [{row['code']}]"})
        named = {(self.lines.get(code, code), bucket): each for (code, bucket), each in figures.items()}
        return Form(lines, self.buckets, self.first.amounts).rows(named, {})

    def _by_code(self, cells: Mapping[Cell, Decimal]) -> dict[Cell, Decimal]:
        return {(self._codes[line], bucket): each for (line, bucket), each in cells.items() if line in self._codes}
