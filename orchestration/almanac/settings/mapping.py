"""How to read a file that does not use Almanac's own names."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from almanac.extracts.tables import TABLES
from almanac.settings.fields import OneOrMore, Section, among, as_name, one_of
from almanac.words import UNITS, choose_from

ColumnName = Annotated[str, one_of("a column", lambda: {name for table in TABLES.values() for name in table.columns})]
Values = Annotated[list[str], OneOrMore]


class FileMapping(Section):
    file: str = Field(min_length=1)
    kind: Annotated[str, one_of("a kind of file", lambda: TABLES)]
    sheet: str | None = None
    columns: dict[ColumnName, str] = {}
    values: dict[ColumnName, dict[str, str]] = {}
    constants: dict[ColumnName, str] = {}
    # Row filters, by the file's own headings.
    skip: dict[str, Values] = {}
    keep: dict[str, Values] = {}
    id_prefix: str = ""
    unit: Annotated[str, among(*UNITS)] | None = None
    sign: Annotated[str, among("own_side", "debit_positive", "credit_positive")] = "own_side"
    decimal: Annotated[str, among("point", "comma")] = "point"
    date_order: Annotated[str, among("day_first", "month_first")] | None = None
    groups: bool | None = None
    guess: bool = False

    @model_validator(mode="after")
    def _columns_of_its_kind(self) -> Self:
        valid = TABLES[self.kind].columns
        for name in [*self.columns, *self.values, *self.constants]:
            if as_name(name) not in valid:
                raise ValueError(f"a {self.kind} file has no column {name}. {choose_from(name, valid)}")
        if both := self.columns.keys() & self.constants.keys():
            raise ValueError(f"{min(both)} is under both columns and constants. Keep one.")
        if self.groups and self.kind != "trial_balance":
            raise ValueError("only a trial balance has groups. Remove that setting.")
        return self
