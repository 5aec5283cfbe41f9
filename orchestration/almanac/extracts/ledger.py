"""Which rows of a trial balance are accounts, and the groups that they are in."""

from decimal import Decimal

from almanac.extracts import groups, movements, totals
from almanac.extracts.quoting import Found
from almanac.extracts.reader import SheetReader
from almanac.extracts.row_roles import Role, set_role
from almanac.support.words import UNITS
from almanac.warehouse.database import Connection, create_table


def settle_ledger(
    connection: Connection, reader: SheetReader, table: str, candidates: list[totals.Candidate]
) -> list[Found]:
    has_groups = reader.mapping.groups
    movements.sign_closing(connection, reader, table)
    places, wrong = totals.settle(reader, candidates, has_groups=bool(has_groups))
    lines = _lines(connection, reader, table, set(places))
    if has_groups is None and (has_groups := groups.shows_groups(lines, reader.chart.has)):
        places, wrong = totals.settle(reader, candidates, has_groups=True)
        lines = _lines(connection, reader, table, set(places))
    accounts, uneven = groups.accounts(lines, reader.chart.has, has_groups=bool(has_groups))
    set_role(connection, table, Role.RECORD, places)
    set_role(connection, table, Role.LAYOUT, [line.place for line in lines if line.place not in accounts])
    if named := [{"place": place, "names": " > ".join(names)} for place, names in accounts.items() if names]:
        create_table(connection, "files.groups", {"place": "bigint", "names": "varchar"}, named)
        connection.execute(f"""
            update {table} as file set ledger_group = coalesce(ledger_group, names)
            from files.groups where file.place = groups.place
        """)
    return [*wrong, *uneven, *movements.check_closing(connection, reader, table)]


def _lines(connection: Connection, reader: SheetReader, table: str, late_records: set[int]) -> list[groups.Line]:
    names = [name for name in ("gl_code", "name") if name in reader.given]
    # A value that cannot be read is still a value, and its row no heading.
    is_filled = [f"{name} is not null or contains(problems, '{name}:')" for name in reader.amounts]
    rows = connection.execute(f"""
        select role, place, coalesce({", ".join(names)}, ''), gl_code_indent, {names[-1]}_indent,
            {movements.net(reader)}, {" or ".join(is_filled) or "true"},
            gl_code is not null or not contains(problems, 'gl_code:blank')
        from {table} order by place
    """).fetchall()
    rows = [row[1:] for row in rows if row[0] == Role.RECORD or row[1] in late_records]
    rounding = Decimal("0.005") * max((UNITS[unit] for unit in reader.units.values()), default=0)
    is_by_code = len({row[2] for row in rows}) > 1
    return [
        groups.Line(place, name, by_code if is_by_code else by_name, net, has_amount, has_code, rounding)
        for place, name, by_code, by_name, net, has_amount, has_code in rows
    ]
