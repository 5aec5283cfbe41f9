"""What a mapping makes of a sheet: where each column's text comes from, its unit, and which rows are kept."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property

from almanac.extracts import derived
from almanac.extracts.cells import Cells
from almanac.extracts.chart import Chart
from almanac.extracts.header import Header, stated_unit
from almanac.extracts.tables import TABLES, Table
from almanac.extracts.values.spellings import Habits
from almanac.extracts.values.sql import trimmed
from almanac.settings.mapping import FileMapping
from almanac.warehouse import literal


@dataclass
class SheetReader:
    name: str
    header: Header
    mapping: FileMapping
    as_of: date
    chart: Chart

    @property
    def table(self) -> Table:
        return TABLES[self.mapping.kind]

    @cached_property
    def places(self) -> dict[str, int]:
        return {name: self.header.index_of(name) for name in self.table.columns if name in self.header.found}

    @cached_property
    def given(self) -> list[str]:
        """The columns that the file or its mapping gives."""
        named = {*self.places, *self.mapping.constants, *self.mapping.named_by_cases}
        return [name for name in self.table.columns if name in named]

    @cached_property
    def columns(self) -> list[str]:
        from_groups = ["ledger_group"] if self.table.name == "trial_balance" else []
        return list(dict.fromkeys([*self.given, *derived.derived_from(self.given), *from_groups]))

    @cached_property
    def amounts(self) -> dict[str, int]:
        return {name: index for name, index in self.places.items() if self.table.columns[name].kind == "amount"}

    @cached_property
    def filters(self) -> dict[str, int]:
        """The headings that choose rows, and where they are."""
        return {heading: self._index(heading) for heading in self.mapping.filter_headings}

    @cached_property
    def units(self) -> dict[str, str]:
        """Each amount's unit, where the mapping, its heading or the title says it is not the rupee."""
        in_title = stated_unit(" ".join(cell for _, cells in self.header.titles for cell in cells))
        units = {
            name: self.mapping.unit or stated_unit(self.header.headings[index]) or in_title or "rupee"
            for name, index in self.amounts.items()
        }
        return {name: unit for name, unit in units.items() if unit != "rupee"}

    @property
    def habits(self) -> Habits:
        return Habits(self.as_of, self.header.sheet.day_zero, self.mapping.decimal == "comma")

    def label(self, column: str) -> str:
        heading = self.mapping.columns.get(column)
        return f"{heading} ({column})" if heading else column

    def is_own_cell(self, name: str) -> bool:
        """Whether every row has it from one column of the file."""
        return name in self.places and name not in self.mapping.named_by_cases

    def text(self, name: str, cells: Cells) -> str:
        """Its SQL. Where several of `when` match a row, the last holds."""
        text = cells.text(self.places[name]) if name in self.places else literal(self.mapping.constants.get(name, ""))
        cases = [
            f"when {' and '.join(self._matches(*each, cells) for each in case.where.items())} then "
            + (literal(case.set[name]) if name in case.set else cells.text(self._index(case.columns[name])))
            for case in reversed(self.mapping.when)
            if name in case.names
        ]
        return f"case {' '.join(cases)} else {text} end" if cases else text

    def written(self, name: str, row: list[str]) -> str:
        """The same text for one row, to quote it."""
        for case in reversed(self.mapping.when):
            if name in case.names and all(
                row[self._index(heading)].strip().lower() in map(str.lower, values)
                for heading, values in case.where.items()
            ):
                return case.set[name] if name in case.set else row[self._index(case.columns[name])]
        return row[self.places[name]] if name in self.places else self.mapping.constants.get(name, "")

    def is_kept(self, cells: Cells) -> str:
        kept = [self._matches(*each, cells) for each in self.mapping.keep.items()]
        kept += [f"not {self._matches(*each, cells)}" for each in self.mapping.skip.items()]
        return " and ".join(kept) or "true"

    def _index(self, heading: str) -> int:
        return self.header.index_of(f"filter {heading}")

    def _matches(self, heading: str, values: list[str], cells: Cells) -> str:
        text = trimmed(f"coalesce({cells.text(self.filters[heading])}, '')")
        return f"(lower({text}) in ({', '.join(f'lower({literal(value)})' for value in values) or 'null'}) is true)"
