"""The contracts and rules behind one cell of a ladder."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from almanac import rulebook
from almanac.analysis.shares import LABELLED, WANTED, group_slots, keep, weigh
from almanac.rulebook.pages import applies_to, treatment
from almanac.support.errors import UnusableInput
from almanac.support.words import choose_from
from almanac.warehouse.database import Connection, Record, query, scalar

GAP_SIDES = {
    "mismatch": ("inflow", "outflow"),
    "net_gap": ("inflow", "outflow", "other_products"),
    "cumulative_mismatch": ("inflow", "outflow", "other_products"),
    "cumulative_outflows": ("outflow",),
}
COLUMNS = ["id", "gl_code", "counterparty", "head", "flow", "line", "bucket", "amount", "rule", "citation", "file"]
OWN_DATES = {"rule": "When it falls due or can be called, wherever the SLS has it", "citation": "docs/statements.md"}


@dataclass(frozen=True)
class Cell:
    statement: str
    currency: str
    line: str
    bucket: str

    @property
    def is_of_portal(self) -> bool:
        return bool(re.fullmatch(r"Y\d+", self.line))


def checked(name: str, what: str, valid: list[str]) -> str:
    if name not in valid:
        raise UnusableInput(f"There is no {what} {name}. {choose_from(name, valid)}")
    return name


def slots_of(cell: Cell, form: str, buckets: list[str], as_of: date) -> tuple[list[str], list[str], int]:
    """The lines and buckets whose slots make the cell, and the sign with which the form prints them."""
    table, key = ("portal_rows", "code") if cell.is_of_portal else ("form_lines", "line")
    rows = rulebook.in_force(table, as_of, form=form)
    if not rows:
        raise UnusableInput(
            f"{cell.line} is a code of the portal's DNBS04B, and this {cell.statement} has no such rows."
        )
    lines = {row[key]: row for row in rows if row["role"] not in ("heading", "percent")}
    line = lines[checked(cell.line, "line of amounts named", list(lines))]["line"]
    if checked(cell.bucket, "bucket", [*buckets, "total"]) != "total":
        buckets = buckets[: buckets.index(cell.bucket) + 1] if line.startswith("cumulative") else [cell.bucket]

    def is_within(name: str) -> bool:
        return name == cell.line or bool(lines[name]["parent"] and is_within(lines[name]["parent"]))

    items = [name for name, row in lines.items() if is_within(name) or row["side"] in GAP_SIDES.get(line, ())]
    is_outflow = line == "cumulative_outflows" or lines[cell.line]["side"] in ("outflow", "other_products")
    return items, buckets, -1 if is_outflow else 1


def want_cell(connection: Connection, cell: Cell) -> None:
    """Puts the cell's slots in the temporary table WANTED, signed as the form prints them."""
    forms = {
        row["currency"]: row["form"] for row in query(connection, "from stg_forms where statement = ?", cell.statement)
    }
    buckets = scalar(
        connection, "select list(bucket order by ordinal) from stg_buckets where statement = ?", cell.statement
    )
    form = forms[checked(cell.currency, "statement in", list(forms))]
    items, buckets, sign = slots_of(cell, form, buckets, scalar(connection, "select as_of from stg_run"))
    keep(
        connection,
        "analysis_wanted_portal_slots" if cell.is_of_portal else WANTED,
        "* replace (amount * ? as amount)",
        "statement = ? and currency = ? and list_contains(?, line) and list_contains(?, bucket)",
        *(sign, cell.statement, cell.currency, items, buckets),
        name=WANTED,
    )


class Explanation:
    """Of the slots in the temporary table WANTED."""

    def __init__(self, connection: Connection, statement: str) -> None:
        self.connection = connection
        group_slots(connection)
        self._is_weighed = False
        self._worded: dict[tuple[int, int | None], Record] = {}
        (run,) = query(connection, "select regime, as_of from stg_run")
        rules = rulebook.in_force("slotting_rules", run["as_of"], regime=run["regime"], statement=statement)
        self._rules = {int(row["priority"]): row for row in rules}
        self._estimates = {row["estimate_id"]: row for row in query(connection, "from extracts.estimates")}

    def share_out(self) -> None:
        """Makes the view analysis_shares, which costs a pass over the contracts."""
        if not self._is_weighed:
            weigh(self.connection)
            self._is_weighed = True

    def total(self) -> Decimal:
        return Decimal(scalar(self.connection, f"select coalesce(sum(amount), 0) from {WANTED}"))

    def by_rule(self) -> list[Record]:
        sql = (
            "select head, flow, priority, estimate_id, sum(total) as amount from analysis_slot_groups group by all "
            "order by abs(amount) desc, head"
        )
        return [self.with_rule(row) for row in query(self.connection, sql)]

    def largest(self, count: int) -> list[Record]:
        self.share_out()
        top = f"from analysis_shares where amount != 0 order by abs(amount) desc, position_key limit {count}"
        return [
            self.with_rule(row)
            for row in query(self.connection, f"{LABELLED.format(top)} order by abs(amount) desc, id")
        ]

    def every_row(self) -> Iterator[list[object]]:
        self.share_out()
        result = self.connection.execute(
            f"{LABELLED.format('from analysis_shares where amount != 0')} order by abs(amount) desc, id"
        )
        names = [column[0] for column in result.description]
        while batch := result.fetchmany(10_000):
            for values in batch:
                row = self.with_rule(dict(zip(names, values, strict=True)))
                yield [row[name] for name in COLUMNS]

    def with_rule(self, row: Record) -> Record:
        if row["priority"] is None:
            return row | OWN_DATES
        if (key := (row["priority"], row["estimate_id"])) not in self._worded:
            self._worded[key] = rule_of(self._rules[key[0]], self._estimates.get(key[1]))
        return row | self._worded[key]


def explain_ladder(connection: Connection, cell: Cell) -> Explanation:
    want_cell(connection, cell)
    return Explanation(connection, cell.statement)


def rule_of(rule: dict[str, str], estimate: Record | None) -> Record:
    if estimate:
        return {
            "rule": f"Shared pro rata by the lender's estimate. {estimate['description']}",
            "citation": estimate["approval"] or "Settings",
        }
    condition = applies_to(rule)
    return {"rule": treatment(rule) + (f" [{condition}]" if condition else ""), "citation": rule["citation"]}
