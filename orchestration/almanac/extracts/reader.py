"""What a mapping makes of a sheet: where each column's text comes from, its unit, and which rows are kept."""

import re
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from almanac.book.settings.mapping import FileMapping, range_of
from almanac.book.tables import TABLES, Table
from almanac.extracts import derived
from almanac.extracts.cells import Cells
from almanac.extracts.chart import Chart
from almanac.extracts.header import Header, stated_unit
from almanac.extracts.values.spellings import NUMBERS, Habits, in_range
from almanac.extracts.values.sql import trimmed
from almanac.warehouse.database import literal

IN_RUPEES = re.compile(r"(?i)\bin\s*(rs\b\.?|rupees|₹|inr\b)\W*$")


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
        units = {}
        for name, index in self.amounts.items():
            heading = self.header.headings[index]
            own = stated_unit(heading, is_beside_debits=self.table.name == "trial_balance")
            own = own or ("rupee" if IN_RUPEES.search(heading) else None)
            units[name] = self.mapping.unit or own or in_title or "rupee"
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
        text = (
            cells.text(self.places[name])
            if name in self.places
            else self._own(name, self.mapping.constants.get(name, ""))
        )
        cases = [
            f"when {' and '.join(self._matches(*each, cells) for each in case.where.items())} then "
            + (self._own(name, case.set[name]) if name in case.set else cells.text(self._index(case.columns[name])))
            for case in reversed(self.mapping.when)
            if name in case.names
        ]
        return f"case {' '.join(cases)} else {text} end" if cases else text

    def written(self, name: str, row: list[str]) -> str:
        """The same text for one row, to quote it."""
        for case in reversed(self.mapping.when):
            if name in case.names and all(
                _is_among(row[self._index(heading)].strip().lower(), values) for heading, values in case.where.items()
            ):
                return case.set[name] if name in case.set else row[self._index(case.columns[name])]
        return row[self.places[name]] if name in self.places else self.mapping.constants.get(name, "")

    def is_kept(self, cells: Cells) -> str:
        kept = [self._matches(*each, cells) for each in self.mapping.keep.items()]
        kept += [f"not {self._matches(*each, cells)}" for each in self.mapping.skip.items()]
        return " and ".join(kept) or "true"

    def _index(self, heading: str) -> int:
        return self.header.index_of(f"filter {heading}")

    def _own(self, name: str, text: str) -> str:
        """A number in the mapping may have a decimal point, whatever the file's numbers have."""
        kind = self.table.columns[name].kind
        is_decimal = re.fullmatch(r"-?\d+\.\d\d?" if kind == "amount" else r"-?\d+\.\d+%?", text)
        return literal(
            text.replace(".", ",") if self.habits.has_decimal_comma and kind in NUMBERS and is_decimal else text
        )

    def _matches(self, heading: str, values: list[str], cells: Cells) -> str:
        text = trimmed(f"coalesce({cells.text(self.filters[heading])}, '')")
        codes = [f"lower({literal(code)})" for value in values for code in _spellings(value)]
        tests = [f"lower({text}) in ({', '.join(codes) or 'null'})"]
        tests += [in_range(text, span, self.habits) for value in values if (span := range_of(value))]
        return f"(({' or '.join(tests)}) is true)"


def _spellings(code: str) -> list[str]:
    """A whole number may have been saved as a decimal."""
    return [code, f"{code}.0", f"{code}.00"] if code.isdigit() else [code]


def _is_among(text: str, values: list[str]) -> bool:
    digits = re.sub("[,%]", "", text)
    spans = [span for value in values if (span := range_of(value)) and re.fullmatch(r"-?\d+(\.\d+)?", digits)]
    is_listed = any(text in _spellings(value.lower()) for value in values)
    return is_listed or any(low <= float(digits) <= high for low, high in spans)
