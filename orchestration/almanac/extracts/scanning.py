"""The one pass over a file. A plain spelling becomes its value, and any other is kept as text, to be spelt out."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

from almanac.extracts.cells import Cells
from almanac.extracts.containers.sheet import UNCALCULATED
from almanac.extracts.reader import SheetReader
from almanac.extracts.row_roles import Role, role
from almanac.extracts.values.names import SPREADSHEET_ERROR
from almanac.extracts.values.spellings import plain, stored
from almanac.extracts.values.sql import is_like, listed
from almanac.warehouse.database import Connection, literal, scalar

# A file of this size is sampled first, by this many rows.
SAMPLED_FROM_BYTES = 8 * 2**20
SAMPLED_ROWS = 2048


@dataclass(frozen=True)
class Scan:
    """Its table has each row's `role`, whether it `is_kept`, and for each column a value or else a text."""

    reader: SheetReader
    cells: Cells
    # The columns that store their text as NAME_text. Even an empty column is dear to store, so the rest share a list.
    often_spelt: Sequence[str] = ()

    @classmethod
    def planned(cls, connection: Connection, reader: SheetReader, cells: Cells) -> Self:
        if cells.size < SAMPLED_FROM_BYTES:
            return cls(reader, cells)
        first_rows = replace(cells, relation=f"(from {cells.relation} limit {SAMPLED_ROWS})")
        counts = ", ".join(f"count({name}_text)" for name in reader.given)
        sampled = cls(reader, first_rows, reader.given)._select()
        found = scalar(connection, f"select [{counts}] from ({sampled}) where role = {Role.RECORD}")
        return cls(reader, cells, [name for name, count in zip(reader.given, found, strict=True) if count])

    def into(self, table: str) -> str:
        columns = self.reader.table.columns
        types = {"role": "tinyint", "is_kept": "boolean", "is_readable": "boolean", "bad_filter": "tinyint"}
        types |= {name: columns[name].sql_type for name in self.reader.columns}
        types |= {f"{name}_text": "varchar" for name in self.often_spelt} | {"rare_texts": "varchar[]"}
        if "id" in self.reader.table.unique:
            # No two are alike, so compressing them takes long and saves little.
            types["id"] += " using compression uncompressed"
        defined = ", ".join(f"{name} {kind}" for name, kind in types.items())
        return f"create or replace table {table} ({defined}); insert into {table} by name {self._select()}"

    @property
    def texts(self) -> list[str]:
        """What to select beside the table's own columns, so that every column has its NAME_text."""
        return [f"rare_texts[{number}] as {name}_text" for number, name in enumerate(self._seldom_spelt, 1)]

    @property
    def has_text(self) -> str:
        return " or ".join(f"{name} is not null" for name in ["rare_texts", *map("{}_text".format, self.often_spelt)])

    @property
    def _seldom_spelt(self) -> list[str]:
        return [name for name in self.reader.given if name not in self.often_spelt]

    def _select(self) -> str:
        reader, cells = self.reader, self.cells
        first = [f"{role(reader, cells)} as role", f"{reader.is_kept(cells)} as is_kept"]
        first.append(f"{_bad_filter(reader, cells)} as bad_filter")
        second = ["role", "is_kept", "true as is_readable", "bad_filter"]
        is_left, left = {}, {}
        for name in reader.given:
            first += [f"{_cell(reader, name, cells)} as {name}_cell", f"{_plain(reader, name, cells)} as {name}_plain"]
            second.append(f"{finished(reader, name, f'{name}_plain')} as {name}")
            # A blank matters where a value is needed, or where the mapping gives it a meaning.
            is_blank_kept = name in reader.table.required or "" in reader.mapping.values.get(name, {})
            text = f"cast({name}_cell as varchar)"
            is_left[name] = f"{name}_plain is null" + ("" if is_blank_kept else f" and {text} != ''")
            left[name] = f"case when {is_left[name]} then coalesce({text}, '') end"
        second += [f"{left[name]} as {name}_text" for name in self.often_spelt]
        if rare := self._seldom_spelt:
            is_any_left = " or ".join(is_left[name] for name in rare)
            second.append(f"case when {is_any_left} then [{', '.join(left[name] for name in rare)}] end as rare_texts")
        return f"select {', '.join(second)} from (select {', '.join(first)} from {cells.relation})"


def unread(reader: SheetReader) -> list[str]:
    """The columns that are filled in afterwards."""
    return [name for name in reader.columns if name not in reader.given]


def finished(reader: SheetReader, name: str, value: str) -> str:
    if name == "id" and reader.mapping.id_prefix:
        return f"{literal(reader.mapping.id_prefix)} || {value}"
    return f"nullif({value}, 0)" if reader.table.columns[name].zero_is_blank else value


def _cell(reader: SheetReader, name: str, cells: Cells) -> str:
    return f"c{reader.places[name]}" if reader.is_own_cell(name) else reader.text(name, cells)


def _plain(reader: SheetReader, name: str, cells: Cells) -> str:
    column = reader.table.columns[name]
    if (
        name in reader.mapping.values
        or name in reader.units
        or (column.zero_is_blank and name in reader.table.required)
    ):
        return f"cast(null as {column.sql_type})"
    index = reader.places.get(name, 0)
    typed = stored(column, f"c{index}", cells.types[index], reader.habits) if reader.is_own_cell(name) else None
    return typed or plain(column, reader.text(name, cells), reader.habits)


def _bad_filter(reader: SheetReader, cells: Cells) -> str:
    """Which of the filters' cells, if any, has no value to choose the row by."""
    mapping, cases = reader.mapping, []
    for number, (heading, index) in enumerate(reader.filters.items()):
        choices = [mapping.keep, mapping.skip, *(case.where for case in mapping.when)]
        named = [value.lower() for each in choices for value in each.get(heading, [])]
        text = cells.text(index)
        is_error = is_like(text, f"(?s){SPREADSHEET_ERROR}|{UNCALCULATED}.*")
        cases.append(f"when {is_error} and lower({text}) not in ({listed(['', *named])}) then {number}")
    return f"case {' '.join(cases)} end" if cases else "null"
