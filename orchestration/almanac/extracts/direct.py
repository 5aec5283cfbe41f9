"""Clean CSV and Parquet go straight into DuckDB. At the first doubtful value the file goes to the careful reader."""

import duckdb

from almanac.extracts import bounds
from almanac.extracts.cells import cell_reader
from almanac.extracts.containers.parquet import exact_path
from almanac.extracts.faults import Unreadable
from almanac.extracts.records import SheetReader
from almanac.extracts.tables import EARLIEST_YEAR, LONGEST_TENOR_YEARS, Column
from almanac.warehouse import Connection, literal

DIRECT_TABLES = ("positions", "schedules")
NUMERIC_TYPES = ("DECIMAL", "DOUBLE", "BIGINT", "INTEGER", "SMALLINT", "TINYINT")
# No space or invisible mark at either end.
CLEAN_TEXT = r"(?s)[^\pZ\pC](.*[^\pZ\pC])?"
# Nothing that a spreadsheet makes of a number, and no label of a row of totals.
DOUBTFUL_ID = r"^[^0-9A-Za-z]|[^!-~]$|\.0$|^[0-9][.,][0-9]+[eE]|[eE]\+|(?i:total|forward|carried|^[bc]/f)"
USUAL_FREQUENCIES = [
    "1D",
    "7D",
    "14D",
    "15D",
    "28D",
    "30D",
    "1W",
    "2W",
    "4W",
    "1M",
    "2M",
    "3M",
    "4M",
    "6M",
    "12M",
    "1Y",
]


def load_directly(connection: Connection, reader: SheetReader, target: str) -> bool:
    """Whether the whole file was clean, and is now the table `target`."""
    if not _is_plain(reader):
        return False
    try:
        relation, types = _relation(connection, reader)
        values = [_value(reader, name, f"c{index}", types[index]) for name, index in reader.places.items()]
        values += [_constant(reader, name, text) for name, text in reader.mapping.constants.items()]
        connection.execute(f"create table {target} as select {', '.join(values)}, true as is_readable from {relation}")
    except (duckdb.InvalidInputException, duckdb.ConversionException, duckdb.OutOfRangeException, Unreadable):
        return False
    return True


def _is_plain(reader: SheetReader) -> bool:
    mapping, header = reader.mapping, reader.header
    return (
        header.sheet.path is not None
        and mapping.kind in DIRECT_TABLES
        and header.last_row <= 1
        and not (mapping.values or mapping.skip or mapping.keep or reader.units)
        and (mapping.sign, mapping.decimal) == ("own_side", "point")
        and not {"tenure", "instalments_left", "flat_rate", "dr_cr"}.intersection(reader.columns)
    )


def _relation(connection: Connection, reader: SheetReader) -> tuple[str, list[str]]:
    sheet = reader.header.sheet
    assert sheet.path is not None
    names = [f"c{index}" for index in range(len(reader.header.stacks))]
    if sheet.delimiter is None:
        relation = f"read_parquet({exact_path(sheet.path)}, hive_partitioning = false) as file ({', '.join(names)})"
        return relation, [row[1] for row in connection.execute(f"describe select * from {relation}").fetchall()]
    columns = ", ".join(f"{name}: 'varchar'" for name in names)
    return (
        f"read_csv({exact_path(sheet.path)}, columns = {{{columns}}}, header = true, auto_detect = false,"
        f" delim = {literal(sheet.delimiter)}, quote = '\"', escape = '\"', compression = 'none',"
        f" hive_partitioning = false, max_line_size = {bounds.LINE_CHARACTERS})"
    ), ["VARCHAR"] * len(names)


def _constant(reader: SheetReader, name: str, text: str) -> str:
    column = reader.table.columns[name]
    if column.kind == "amount" or name == "id":
        raise Unreadable("Left to the careful reader", "")
    value = cell_reader(
        column, reader.mapping, reader.as_of, is_month_first=reader.mapping.date_order == "month_first"
    )(text)
    return f"cast({'null' if value is None else literal(value)} as {column.sql_type}) as {name}"


def _value(reader: SheetReader, name: str, cell: str, stored_as: str) -> str:
    column = reader.table.columns[name]
    is_clean, value = _typed(column, cell, stored_as, reader.as_of.year)
    if column.zero_is_blank:
        value = f"nullif({value}, 0)"
    if name == "id" and reader.mapping.id_prefix:
        value = f"{literal(reader.mapping.id_prefix)} || {value}"
    blank = "" if name in reader.table.required else f"when {cell} is null then null"
    return f"case {blank} when {is_clean} then {value} else error('not clean') end as {name}"


def _typed(column: Column, cell: str, stored_as: str, year: int) -> tuple[str, str]:
    """When a value is clean, and the value. Whatever passes here reads the same in the careful reader."""
    text = cell if stored_as == "VARCHAR" else f"cast({cell} as varchar)"
    if column.kind in ("id", "text"):
        is_clean = f"regexp_full_match({text}, '{CLEAN_TEXT}')"
        if column.kind == "id":
            is_clean = f"not regexp_matches({text}, '{DOUBTFUL_ID}')"
        return f"{is_clean} and strlen({text}) between 1 and {bounds.FIELD_CHARACTERS}", text
    if column.kind == "date":
        in_range = f"between '{EARLIEST_YEAR}-01-01' and '{year + LONGEST_TENOR_YEARS}-12-31'"
        if stored_as == "DATE":
            return f"{cell} {in_range}", cell
        return f"{text} like '____-__-__' and {text} {in_range}", f"cast({text} as date)"
    if column.kind == "frequency":
        return f"upper({text}) in ({', '.join(map(literal, USUAL_FREQUENCIES))})", f"lower({text})"
    if column.kind == "choice":
        return f"{text} in ({', '.join(map(literal, column.choices))})", text
    if column.kind == "currency":
        return f"regexp_full_match({text}, '[A-Z]{{3}}')", text
    if column.kind == "flag":
        return f"{text} in ('true', 'false')", f"{text} = 'true'"
    return _number(column, cell, text, stored_as)


def _number(column: Column, cell: str, text: str, stored_as: str) -> tuple[str, str]:
    is_numeric = stored_as.startswith(NUMERIC_TYPES)
    value = f"cast({cell if is_numeric else text} as {column.sql_type})"
    in_range = f"{value} between {column.lowest} and {column.highest}"
    if is_numeric:
        return f"{in_range} and cast({value} as {stored_as}) = {cell}", value
    if column.kind == "amount":
        sign = "-?" if column.lowest < 0 else ""
        return rf"regexp_full_match({text}, '{sign}[0-9]{{1,15}}(\.[0-9]{{1,2}}0*)?')", value
    # A cast rounds a fraction, and reads 1_0 as 10.
    is_plain = f"regexp_full_match({text}, '[0-9]+')" if column.kind == "count" else f"not contains({text}, '_')"
    return f"{is_plain} and {in_range}", value
