"""The contracts and rules behind a cell of a statement beside the ladders."""

from collections.abc import Iterator
from decimal import Decimal

from almanac.analysis.cell import COLUMNS, Cell, Explanation, checked, explain_ladder
from almanac.warehouse.database import Connection, Record, query, scalar

# Items that come from the SLS's slots are shared among contracts as those are. The rest name their own.
SLOTTED = """
create or replace temp table analysis_wanted_slots as
select 'sls' as statement, basis, piece_id, line, bucket, head, flow, due_after, due_by, amount
from chosen where piece_id is not null
"""


class CompanionExplanation(Explanation):
    def __init__(self, connection: Connection) -> None:
        connection.execute(SLOTTED)
        super().__init__(connection, "sls")
        blank = dict.fromkeys(COLUMNS) | {"citation": "docs/statements.md"}
        direct = query(connection, "from chosen where piece_id is null and amount != 0 order by abs(amount) desc")
        self._direct: list[Record] = [blank | row | {"flow": row["flow"] or "balance"} for row in direct]

    def total(self) -> Decimal:
        return super().total() + Decimal(sum(row["amount"] for row in self._direct))

    def by_rule(self) -> list[Record]:
        grouped: dict[tuple[str, str], Record] = {}
        for row in self._direct:
            grouped.setdefault((row["head"], row["rule"]), row | {"amount": 0})["amount"] += row["amount"]
        return [*super().by_rule(), *grouped.values()]

    def largest(self, count: int) -> list[Record]:
        return sorted([*super().largest(count), *self._direct], key=lambda row: -abs(row["amount"]))[:count]

    def every_row(self) -> Iterator[list[object]]:
        yield from ([row[name] for name in COLUMNS] for row in self._direct)
        yield from super().every_row()


def explain_cell(connection: Connection, cell: Cell) -> Explanation:
    if cell.statement in ("sls", "irs"):
        return explain_ladder(connection, cell)
    checked(cell.currency, "statement in", ["INR"])
    items, cells = f"{cell.statement}_items", f"{cell.statement}_cells"
    form = query(connection, "from stg_companion_lines where statement = ? and items is not null", cell.statement)
    lines = {row["line"]: (row["items"], row["side"]) for row in form}
    for row in query(connection, f"select distinct line from {items}"):
        lines.setdefault(row["line"], ([row["line"]], "stock"))
    if cell.statement == "dynamic":
        gap = lines["total_inflows"][0] + lines["total_outflows"][0], "inflow"
        lines |= {"mismatch": gap, "cumulative_mismatch": gap}
    names, side = lines[checked(cell.line, "line that adds up contracts named", list(lines))]
    offered = scalar(
        connection, f"select list(bucket order by bucket_ordinal) from {cells} where line = ?", cell.line
    ) or ["total"]
    checked(cell.bucket, "column of amounts named", [each for each in offered if not each.startswith(("pct", "count"))])
    is_summed = cell.bucket == "total" or cell.line == "cumulative_mismatch"
    buckets = offered[: offered.index(cell.bucket) + 1] if is_summed else [cell.bucket]
    connection.execute(
        f"""
        create or replace temp table chosen as select * replace (money(amount * $1) as amount) from {items}
        where list_contains($2, line) and list_contains($3, bucket)
        """,
        [-1 if side == "outflow" else 1, names, buckets],
    )
    return CompanionExplanation(connection)
