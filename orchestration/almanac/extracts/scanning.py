"""The one pass over a file. A plain spelling becomes its value, and any other is kept as text, to be spelt out."""

from almanac.extracts.cells import Cells
from almanac.extracts.containers.sheet import UNCALCULATED
from almanac.extracts.furniture import role
from almanac.extracts.reader import SheetReader
from almanac.extracts.values.names import SPREADSHEET_ERROR
from almanac.extracts.values.spellings import plain, stored
from almanac.extracts.values.sql import is_like, listed
from almanac.warehouse.database import literal


def scan(reader: SheetReader, cells: Cells) -> str:
    """For each column, NAME or else NAME_text. For each row, its `role` and whether it `is_kept`."""
    first = [f"{role(reader, cells)} as role", f"{reader.is_kept(cells)} as is_kept"]
    second = ["role", "is_kept", "true as is_readable", "bad_filter"]
    first.append(f"cast({_bad_filter(reader, cells)} as tinyint) as bad_filter")
    for name in reader.given:
        first += [f"{_text(reader, name, cells)} as {name}_cell", f"{_plain(reader, name, cells)} as {name}_plain"]
        text = f"cast({name}_cell as varchar)"
        # A blank matters where a value is needed, or where the mapping gives it a meaning.
        is_blank_kept = name in reader.table.required or "" in reader.mapping.values.get(name, {})
        left = f"coalesce({text}, '')" if is_blank_kept else f"nullif({text}, '')"
        second.append(f"{finished(reader, name, f'{name}_plain')} as {name}")
        second.append(f"case when {name}_plain is null then {left} end as {name}_text")
    second += [f"cast(null as {reader.table.columns[name].sql_type}) as {name}" for name in unread(reader)]
    return f"select {', '.join(second)} from (select {', '.join(first)} from {cells.relation})"


def unread(reader: SheetReader) -> list[str]:
    """The columns that are filled in afterwards."""
    return [name for name in reader.columns if name not in reader.given]


def finished(reader: SheetReader, name: str, value: str) -> str:
    if name == "id" and reader.mapping.id_prefix:
        return f"{literal(reader.mapping.id_prefix)} || {value}"
    return f"nullif({value}, 0)" if reader.table.columns[name].zero_is_blank else value


def _text(reader: SheetReader, name: str, cells: Cells) -> str:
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
