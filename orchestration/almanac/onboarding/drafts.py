"""A mapping while it is being drafted."""

from dataclasses import dataclass, field
from datetime import date
from typing import Any

from almanac.book.settings.mapping import FileMapping
from almanac.book.tables import TABLES
from almanac.extracts.header import stated_unit
from almanac.extracts.sampling import Sample, read_sheet
from almanac.onboarding.codes import UNKNOWN
from almanac.onboarding.columns import Placed
from almanac.onboarding.grids import Grid
from almanac.onboarding.periods import DAY
from almanac.onboarding.profiles import Profile
from almanac.support.words import normal


@dataclass
class Draft:
    grid: Grid
    kind: str
    profiles: list[Profile]
    placed: Placed
    values: dict[str, dict[str, str]] = field(default_factory=dict)
    constants: dict[str, str] = field(default_factory=dict)
    when: list[dict[str, Any]] = field(default_factory=list)
    skip: dict[str, list[str]] = field(default_factory=dict)
    # The mapping's other settings, such as `sign`.
    more: dict[str, Any] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)

    @property
    def columns(self) -> dict[str, Profile]:
        return self.placed.columns

    @property
    def missing(self) -> list[str]:
        have = {*self.columns, *self.constants}
        return [group[0] for group in TABLES[self.kind].needs if not have.intersection(group)]

    @property
    def doubts(self) -> list[str]:
        lacking = [f"No heading was recognised as {name}." for name in self.missing if name != "gl_code"]
        dated = [
            f"The heading {values.label} holds a date. Rename it in the export, or change it here every month."
            for values in self.columns.values()
            if DAY.search(values.label)
        ]
        return list(dict.fromkeys([*lacking, *self.placed.doubts.values(), *self.remarks, *dated]))

    def mapping(self) -> dict[str, Any]:
        """Without `file`, `sheet` and what goes without saying."""
        order = list(TABLES[self.kind].columns)
        labels = [values.label for values in self.columns.values()]
        columns = {
            name: values.label
            for name, values in sorted(self.columns.items(), key=lambda each: order.index(each[0]))
            if normal(values.label) != name or labels.count(values.label) > 1
        }
        constants = self._silenced() | self.constants
        for name in self.missing:
            (constants if self.kind == "positions" and name == "gl_code" else columns)[name] = UNKNOWN
        values = {name: codes for name, codes in self.values.items() if codes and name in self.columns}
        settings = {"kind": self.kind, "columns": columns, "values": values, "constants": constants}
        settings |= {"when": self.when, "skip": self.skip, "unit": self._stated_unit()} | self.more
        return {key: value for key, value in settings.items() if value}

    def read(self, as_of: date, **changes: Any) -> Sample:
        """As far as it can be read: what is missing is made up. Raises `Unreadable`."""
        columns = {name: values.label for name, values in self.columns.items()} | changes.pop("columns", {})
        constants = self._silenced() | dict.fromkeys(self.missing, "0")
        constants = {name: value for name, value in constants.items() if name not in columns}
        settings = {"file": self.grid.path.name, "kind": self.kind, "columns": columns, "constants": constants}
        return read_sheet(self.grid.sheet, FileMapping.model_validate(settings | self.more | changes), as_of)

    def _stated_unit(self) -> str | None:
        """Accepting it confirms what the file says, if it says the same of every amount."""
        in_title, columns = stated_unit(" ".join(self.grid.titles)), TABLES[self.kind].columns
        amounts = [values for name, values in self.columns.items() if columns[name].kind == "amount"]
        units = {stated_unit(values.heading) or in_title for values in amounts}
        return units.pop() if len(units) == 1 else None

    def _silenced(self) -> dict[str, str]:
        """A heading that is one of Almanac's names would be read as that, even where it means something else."""
        used = {values.index for values in self.columns.values()}
        unused = {name for index, names in enumerate(self.grid.names) if index not in used for name in names}
        unwanted = unused - {*self.columns, *self.missing}
        return {name: "" for name in TABLES[self.kind].columns if name in unwanted and name != "balance"}
