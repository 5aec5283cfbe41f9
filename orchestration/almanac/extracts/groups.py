"""A trial balance that lists each group above its accounts, as Tally's does."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from almanac.extracts.containers.sheet import Row
from almanac.extracts.faults import Unreadable
from almanac.extracts.layout import Layout
from almanac.words import grouped

MOST_GROUPS = 10


@dataclass(frozen=True)
class _Line:
    row: Row
    name: str
    indent: int
    net: Decimal
    members: tuple["_Line", ...] = ()


def accounts_only(layout: Layout, is_in_chart: Callable[[str], bool]) -> Iterator[tuple[Row, list[str]]]:
    """Each account, with its groups from the nearest out.

    A group is the row above deeper ones. Without indents, it is not in the chart and equals the rows below it.
    """
    lines = [_line(layout, row) for row in layout.records()]
    is_indented = len({line.indent for line in lines}) > 1
    below: list[_Line] = []
    for line in reversed(lines):
        members = _deeper(line, below) if is_indented else 0 if is_in_chart(line.name) else _adding_up(line, below)
        if members and (total := sum(member.net for member in below[-members:])) != line.net:
            remedy = f"The rows under it add up to {grouped(total)}. Export the trial balance with every ledger shown."
            layout.report(Unreadable("A group disagrees with its accounts", remedy), line.row[0], "gl_code", line.name)
        first = len(below) - members
        below[first:] = [replace(line, members=tuple(below[first:]))]
    pending: list[tuple[_Line, list[str]]] = [(line, []) for line in below]
    while pending:
        line, groups = pending.pop()
        pending += [(member, [line.name, *groups[:MOST_GROUPS]]) for member in line.members]
        if not line.members:
            yield line.row, groups


def shows_groups(layout: Layout, is_in_chart: Callable[[str], bool]) -> bool:
    """Whether most rows that have deeper ones below them are their totals. Stray spaces do not add up like that."""
    below: list[_Line] = []
    proofs = []
    for line in reversed([_line(layout, row) for row in layout.records()]):
        members = [below.pop() for _ in range(_deeper(line, below))]
        if members and line.net:
            is_by_chance = len(members) == 1 and is_in_chart(line.name)
            proofs.append(sum(each.net for each in members) == line.net and not is_by_chance)
        below.append(line)
    return 2 * sum(proofs) > len(proofs)


def _line(layout: Layout, row: Row) -> _Line:
    name = row[1][layout.key or 0]
    amounts = {column: layout.number(row[1], index) or Decimal(0) for column, index in layout.amounts.items()}
    net = amounts.get("balance", amounts.get("debit", Decimal(0)) - amounts.get("credit", Decimal(0)))
    return _Line(row, name.strip(), len(name) - len(name.lstrip()), net)


def _deeper(line: _Line, below: list[_Line]) -> int:
    return next((count for count, each in enumerate(reversed(below)) if each.indent <= line.indent), len(below))


def _adding_up(line: _Line, below: list[_Line]) -> int:
    total = Decimal(0)
    for count, each in enumerate(reversed(below), 1):
        total += each.net
        if total == line.net and line.net:
            return count
    return 0
