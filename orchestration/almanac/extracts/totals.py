"""Total rows: each is checked against the rows above it, and never counted."""

from collections import deque
from dataclasses import dataclass
from decimal import Decimal
from itertools import chain

from almanac.extracts.quoting import Found
from almanac.extracts.reader import SheetReader
from almanac.extracts.row_roles import Role
from almanac.support.words import UNITS, grouped
from almanac.warehouse.database import Connection

TOTALS_REMEMBERED = 5000
Sums = dict[str, Decimal]


@dataclass(frozen=True)
class Candidate:
    place: int
    role: int
    stated: Sums
    # Of the records above it: their `count`, each amount, and the `debits` of a balance.
    above: Sums


def candidates(connection: Connection, reader: SheetReader, table: str) -> list[Candidate]:
    summed = {name: f"{name}_net" for name in reader.amounts} | {"count": "1"}
    summed["debits"] = "greatest(balance_net, 0)" if "balance" in reader.amounts else "0"
    sums = [
        f"coalesce(sum({value}) filter (role = {Role.RECORD}) over (order by place rows unbounded preceding), 0)"
        for value in summed.values()
    ]
    # A ledger totals an account with its sub-accounts anywhere in its list, so each row may start a total.
    is_nested = reader.table.name == "trial_balance"
    rows = connection.execute(f"""
        select place, role, [{", ".join(f"{name}_net" for name in reader.amounts)}], [{", ".join(sums)}]
        from {table} qualify role >= {Role.TOTAL} or {is_nested} order by place
    """).fetchall()
    return [
        Candidate(
            place,
            role,
            {name: amount for name, amount in zip(reader.amounts, stated, strict=True) if amount is not None},
            dict(zip(summed, above, strict=True)),
        )
        for place, role, stated, above in rows
    ]


def settle(reader: SheetReader, rows: list[Candidate], *, has_groups: bool) -> tuple[list[int], list[Found]]:
    """The places of those that are records after all, and the totals that are wrong."""
    records, faults = [], []
    late = dict.fromkeys([*reader.amounts, "count", "debits"], Decimal(0))
    # The sums at each earlier total: a total may cover a page, a branch or the file.
    top, marks, starts = dict(late), deque[Sums](maxlen=TOTALS_REMEMBERED), deque[Sums](maxlen=TOTALS_REMEMBERED)
    for row in rows:
        sums = {name: row.above[name] + late[name] for name in late}
        if row.role == Role.RECORD:
            starts.append(sums)
            continue
        is_labelled = row.role == Role.TOTAL
        earlier = chain([top], reversed(marks), reversed(starts) if is_labelled else [])
        # Group rows count everything more than once. The trial balance's own check stands in.
        is_right = has_groups or any(_agrees(reader, row.stated, sums, mark) for mark in earlier)
        if not is_labelled and not (row.stated and sums["count"] and is_right):
            records.append(row.place)
            added = row.stated | {"count": Decimal(1), "debits": max(row.stated.get("balance", Decimal(0)), Decimal(0))}
            late = {name: amount + added.get(name, 0) for name, amount in late.items()}
            continue
        if not is_right:
            name = max(row.stated, key=lambda name: abs(abs(row.stated[name]) - abs(sums[name])))
            remedy = f"The rows above it add up to {grouped(sums[name] / _unit(reader, name))}."
            remedy += " Export the whole file again."
            faults.append(Found(row.place, name, "A total row disagrees with its rows", remedy))
        marks.append(sums)
    return records, faults


def _unit(reader: SheetReader, name: str) -> int:
    return UNITS[reader.units.get(name, "rupee")]


def _agrees(reader: SheetReader, stated: Sums, sums: Sums, mark: Sums) -> bool:
    # The total may be of figures that were rounded for print.
    slack = Decimal("0.005") * (1 + 3 * Decimal(sums["count"]).sqrt())
    return all(
        abs(abs(amount) - abs(sums[name] - mark[name])) <= slack * _unit(reader, name)
        or (name == "balance" and abs(abs(amount) - sums["debits"]) <= slack * _unit(reader, name))
        for name, amount in stated.items()
    )
