"""How to read a file that does not use Almanac's own names."""

import re
from itertools import pairwise
from typing import Annotated, Any, Self

from pydantic import BaseModel, Field, model_validator

from almanac.book.settings.fields import OneOrMore, Section, among, as_name, one_of
from almanac.book.tables import TABLES
from almanac.support.words import UNITS, choose_from

ColumnName = Annotated[str, one_of("a column", lambda: {name for table in TABLES.values() for name in table.columns})]
Values = Annotated[list[str], OneOrMore]
RANGE = re.compile(r"(-?\d+(?:\.\d+)?)? ?\.\. ?(-?\d+(?:\.\d+)?)?")


def range_of(code: str) -> tuple[float, float] | None:
    """The ends of a code such as 91..455 or 456.., both included."""
    found = RANGE.fullmatch(code)
    return (float(found[1] or "-inf"), float(found[2] or "inf")) if found and any(found.groups()) else None


class Case(BaseModel):
    """Values for the rows that match, written as {Facility: [CP], set: {repayment: bullet}}."""

    model_config = Section.model_config
    where: dict[str, Values]
    set: dict[ColumnName, str] = {}
    columns: dict[ColumnName, str] = {}

    @model_validator(mode="before")
    @classmethod
    def _headings_apart(cls, given: Any) -> Any:
        if not isinstance(given, dict) or isinstance(given.get("where"), dict):
            return given
        own = {key: value for key, value in given.items() if key in ("set", "columns")}
        if not own or len(own) == len(given):
            raise ValueError("give a heading's values and `set:`, as in {Type: [CP], set: {repayment: bullet}}.")
        return own | {"where": {key: value for key, value in given.items() if key not in own}}

    @property
    def names(self) -> list[str]:
        return [*self.set, *self.columns]


class FileMapping(Section):
    file: str = Field(min_length=1)
    kind: Annotated[str, one_of("a kind of file", lambda: TABLES)]
    sheet: str | None = None
    columns: dict[ColumnName, str] = {}
    values: dict[ColumnName, dict[str, str]] = {}
    constants: dict[ColumnName, str] = {}
    when: list[Case] = []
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

    @property
    def filter_headings(self) -> list[str]:
        return list(dict.fromkeys([*self.skip, *self.keep, *(heading for case in self.when for heading in case.where)]))

    @property
    def named_by_cases(self) -> list[str]:
        return [name for case in self.when for name in case.names]

    @property
    def case_headings(self) -> list[str]:
        return [heading for case in self.when for heading in case.columns.values()]

    @model_validator(mode="after")
    def _ranges_apart(self) -> Self:
        for name, codes in self.values.items():
            spans = sorted((span, code) for code in codes if (span := range_of(code)))
            for (low, high), code in spans:
                if low > high:
                    raise ValueError(f"the range {code} of {name} ends before it starts. Write the lower end first.")
            for ((_, high), first), ((low, _), second) in pairwise(spans):
                if low <= high:
                    raise ValueError(f"the ranges {first} and {second} of {name} overlap. A range includes both ends.")
        return self

    @model_validator(mode="after")
    def _columns_of_its_kind(self) -> Self:
        valid = TABLES[self.kind].columns
        for name in [*self.columns, *self.values, *self.constants, *self.named_by_cases]:
            if as_name(name) not in valid:
                raise ValueError(f"a {self.kind} file has no column {name}. {choose_from(name, valid)}")
        for name in (name for case in self.when for name in case.columns):
            if valid[name].kind == "amount":
                raise ValueError(f"`when` cannot take {name} from another column. Map those rows on their own.")
        if both := self.columns.keys() & self.constants.keys():
            raise ValueError(f"{min(both)} is under both columns and constants. Keep one.")
        if self.groups and self.kind != "trial_balance":
            raise ValueError("only a trial balance has groups. Remove that setting.")
        return self
