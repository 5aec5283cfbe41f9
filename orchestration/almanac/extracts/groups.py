"""A trial balance that lists each group above its accounts, as Tally's does, or under bare headings, as Zoho's does."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from almanac.extracts.quoting import Found
from almanac.support.words import grouped

MOST_GROUPS = 10
IsInChart = Callable[[str], bool]


@dataclass(frozen=True)
class Line:
    place: int
    name: str
    indent: int
    net: Decimal
    has_amount: bool
    has_code: bool
    # How far printing may have moved it.
    rounding: Decimal
    members: tuple["Line", ...] = ()

    def is_sum_of(self, members: list["Line"]) -> bool:
        return abs(sum(each.net for each in members) - self.net) <= self.rounding * (len(members) + 1)


def shows_groups(lines: list[Line], is_in_chart: IsInChart) -> bool:
    """Whether most rows that have deeper ones below them are their totals. Stray spaces do not add up like that."""
    below: list[Line] = []
    proofs = []
    for line in reversed(lines):
        members = [below.pop() for _ in range(_deeper(line, below))]
        if members and line.net:
            is_by_chance = len(members) == 1 and is_in_chart(line.name)
            proofs.append(line.is_sum_of(members) and not is_by_chance)
        below.append(line)
    return 2 * sum(proofs) > len(proofs)


def accounts(
    lines: list[Line], is_in_chart: IsInChart, *, has_groups: bool
) -> tuple[dict[int, list[str]], list[Found]]:
    """The place of each account, with its groups from the nearest out; and the groups that do not add up.

    A group is the row above deeper ones. Without indents, it is not in the chart and equals the rows below it.
    A heading has no amount, and either no code or deeper rows below it.
    """
    is_indented = len({line.indent for line in lines}) > 1
    below: list[Line] = []
    faults = []
    for line in reversed(lines):
        if not line.has_amount and not (line.has_code and is_in_chart(line.name)):
            members = _deeper(line, below) or (0 if line.has_code else _up_to_a_heading(below))
            line = replace(line, net=sum((member.net for member in below[len(below) - members :]), Decimal(0)))
        elif not has_groups:
            members = 0
        else:
            members = _deeper(line, below) if is_indented else 0 if is_in_chart(line.name) else _adding_up(line, below)
        if members and not line.is_sum_of(below[-members:]):
            total = sum(member.net for member in below[-members:])
            remedy = f"The rows under it add up to {grouped(total)}. Export the trial balance with every ledger shown."
            faults.append(Found(line.place, "gl_code", "A group disagrees with its accounts", remedy))
        first = len(below) - members
        below[first:] = [replace(line, members=tuple(below[first:]))]
    return dict(_leaves(below)), faults


def _leaves(tops: list[Line]) -> Iterator[tuple[int, list[str]]]:
    pending: list[tuple[Line, list[str]]] = [(line, []) for line in tops]
    while pending:
        line, groups = pending.pop()
        pending += [(member, [line.name, *groups[:MOST_GROUPS]]) for member in line.members]
        if not line.members and (line.has_code or line.has_amount):
            yield line.place, groups


def _deeper(line: Line, below: list[Line]) -> int:
    return next((count for count, each in enumerate(reversed(below)) if each.indent <= line.indent), len(below))


def _up_to_a_heading(below: list[Line]) -> int:
    is_heading = (not each.has_amount and not each.has_code for each in reversed(below))
    return next((count for count, found in enumerate(is_heading) if found), len(below))


def _adding_up(line: Line, below: list[Line]) -> int:
    total = Decimal(0)
    for count, each in enumerate(reversed(below), 1):
        total += each.net
        if total == line.net and line.net:
            return count
    return 0
