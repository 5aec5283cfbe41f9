"""The rows under a header as a relation of text, in c0, c1 and so on. A row's place is its order in that relation."""

import csv
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from itertools import islice, takewhile
from pathlib import Path

from almanac.extracts import bounds
from almanac.extracts.containers.delimited import tail
from almanac.extracts.containers.opening import reading
from almanac.extracts.containers.parquet import exact_path
from almanac.extracts.containers.sheet import MERGED, Row
from almanac.extracts.faults import Unreadable
from almanac.extracts.header import Header
from almanac.warehouse.database import Connection, literal

CSV = "auto_detect = false, quote = '\"', escape = '\"', compression = 'none', hive_partitioning = false"
# A thread takes a quarter of this at a time. With less than a row group in that, DuckDB copies every row once more.
BUFFER_BYTES = 64_000_000


@dataclass(frozen=True)
class Cells:
    # An empty cell is '' or null.
    relation: str
    types: list[str]
    # Of the file that the relation reads, in bytes.
    size: int
    # The same rows as written, with their numbers in the file.
    rows: Callable[[], Iterator[Row]]
    # Titles and headings come before this place.
    first: int = 0
    # Where the rows have too few values, if the last is one of them and has no line ending.
    short: list[int] = field(default_factory=list)

    def text(self, index: int) -> str:
        return f"c{index}" if self.types[index] == "VARCHAR" else f"cast(c{index} as varchar)"


def of_parquet(connection: Connection, header: Header, path: Path) -> Cells:
    names = ", ".join(f"c{index}" for index in range(len(header.stacks)))
    relation = f"read_parquet({exact_path(path)}, hive_partitioning = false) as file ({names})"
    types = [row[1] for row in connection.execute(f"describe select * from {relation}").fetchall()]
    return Cells(relation, types, path.stat().st_size, lambda: islice(header.sheet.rows(), 1, None), header.last_row)


def in_place(header: Header, path: Path, delimiter: str) -> Cells | None:
    """DuckDB splits the file itself, and raises an error at a row that it might split otherwise than `csv` does."""
    width = len(header.stacks)

    def rows() -> Iterator[Row]:
        return (row for row in header.sheet.rows() if row[1])

    with reading():
        above = [number for number, _ in takewhile(lambda row: row[0] <= header.last_row, rows())]
        usual = max([width, *(len(cells) for _, cells in islice(rows(), len(above), len(above) + 1))])
    if header.sheet.is_unended:
        last = tail(path).decode(errors="replace").replace("\r", "\n").rpartition("\n")[2]
        if len(next(csv.reader([last], delimiter=delimiter))) < usual:
            return None
    skipped = int(above == [1])
    columns = ", ".join(f"c{index}: 'varchar'" for index in range(usual + 1))
    # No cell is taken for null, so a null is one that the row does not have.
    overflows = " or ".join([f"c{usual} is not null", *(f"c{index} != ''" for index in range(width, usual))])
    relation = f"""(
        select * from read_csv(
            {exact_path(path)}, columns = {{{columns}}}, header = {bool(skipped)}, delim = {literal(delimiter)}, {CSV},
            null_padding = true, nullstr = chr(1) || chr(2),
            max_line_size = {bounds.LINE_CHARACTERS}, buffer_size = {BUFFER_BYTES}
        ) where case when {overflows} then error('A row is too wide') else true end
    )"""
    size, first = path.stat().st_size, len(above) - skipped
    return Cells(relation, ["VARCHAR"] * width, size, lambda: islice(rows(), skipped, None), first)


def spooled(header: Header, amounts: Collection[int], spool: Path, report: Callable[[Unreadable], None]) -> Cells:
    """The container's rows, written out for DuckDB."""
    sheet, width = header.sheet, len(header.stacks)
    whole = max(index for index, heading in enumerate(header.headings) if heading) + 1
    place, short = -1, []
    with spool.open("w", encoding="utf-8", errors="replace", newline="") as file, reading():
        write = csv.writer(file, lineterminator="\r\n").writerow
        for place, (number, cells) in enumerate(_fitted(header, _unmerged(header, amounts), report)):
            if not place:
                # Rows that end in a delimiter have one more value.
                whole = max(whole, len(cells)) if sheet.delimiter else whole
            if len(cells) < whole and sheet.is_unended:
                short.append(place)
            if len(cells) != width:
                cells = cells[:width] + [""] * (width - len(cells))
            write([*cells, number])

    def rows() -> Iterator[Row]:
        with spool.open(encoding="utf-8", newline="") as file:
            yield from ((int(cells[-1]), cells[:-1]) for cells in csv.reader(file))

    columns = ", ".join(f"c{index}: 'varchar'" for index in range(width + 1))
    relation = f"read_csv({exact_path(spool)}, columns = {{{columns}}}, header = false, new_line = '\\r\\n', {CSV})"
    return Cells(relation, ["VARCHAR"] * width, spool.stat().st_size, rows, 0, short if short[-1:] == [place] else [])


def _unmerged(header: Header, amounts: Collection[int]) -> Iterator[Row]:
    """A cell merged over rows holds for each of them, unless it is an amount: that could as well be their sum."""
    sheet, last_heading = header.sheet, header.last_row
    running: dict[int, tuple[int, str]] = {}
    for number, cells in sheet.rows():
        if number <= last_heading or not any(cells):
            continue
        if running:
            running = {column: merge for column, merge in running.items() if merge[0] >= number}
            cells = cells + [""] * (max(running, default=0) + 1 - len(cells))
            for column, (_, text) in running.items():
                cells[column] = f"{MERGED} {text}" if column in amounts else text
        if number in sheet.merges:
            for column, bottom in sheet.merges[number].items():
                if bottom > number and "".join(cells[column : column + 1]).strip():
                    running[column] = bottom, cells[column]
        yield number, cells


def _fitted(header: Header, rows: Iterator[Row], report: Callable[[Unreadable], None]) -> Iterator[Row]:
    """Without the rows of a text file that overflow its header: a comma in a value has moved the rest along."""
    width, delimiter, usual = len(header.stacks), header.sheet.delimiter, 0
    titles = {tuple(cells) for _, cells in header.titles}
    for number, cells in rows:
        usual = usual or (len(cells) if len(cells) >= width else 0)
        if len(cells) > width:
            extra = "".join(cells[width:]).strip()
            if extra and len(cells) > bounds.COLUMNS:
                raise Unreadable("A row has too many columns", "Export at most 1,000 columns.", row=number)
            has_values = sum(map(bool, cells)) > 1 and tuple(cells) not in titles
            if delimiter and (extra or len(cells) != usual) and has_values:
                remedy = "Put quotes round a value that holds a comma."
                report(
                    Unreadable("A row has more values than the header", remedy, row=number, value=delimiter.join(cells))
                )
                continue
        yield number, cells
