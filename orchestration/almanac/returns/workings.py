"""The sheets behind a form: its assumptions, its bridge and its accounts."""

from collections import defaultdict
from collections.abc import Mapping
from decimal import Decimal
from heapq import nlargest
from itertools import groupby
from operator import itemgetter

from almanac.documents.document import Csv, Figure, Row, Table, Term
from almanac.returns.limits import units_note
from almanac.returns.printed import Printed
from almanac.support.words import counted, grouped, shortened
from almanac.warehouse.database import Connection, Record, query

SIDES = {"outflow": "Outflows", "inflow": "Inflows", "other_products": "Other products"}
ACCOUNTS_LISTED = 2000
MATERIAL_RUPEES = 1000
MATERIAL_SHARE = Decimal("0.0001")


def assumptions_table(assumptions: list[Record], printed: Mapping[str, Printed]) -> Table:
    units = {currency: each.quoted_in(each.unit) for currency, each in printed.items()}
    rows = [
        Row(
            [
                each["head"],
                "The lender" if each["kind"] == "lender" else "Default",
                each["treatment"],
                each["currency"],
                units[each["currency"]].figure(each["amount"]),
                each["reference"] or "Settings",
            ]
        )
        for each in assumptions
    ]
    return Table(
        "Assumptions",
        "Assumptions and defaults used",
        ["Head", "Set by", "Treatment", "Currency", "Amount", "Approval or source"],
        rows,
        unit=units_note(printed, {each["currency"] for each in assumptions}),
        notes=["A default can be replaced by an assumption in the settings." if rows else "None was needed."],
    )


def read_bridge(connection: Connection, statement: str) -> list[Record]:
    """Each side's items, then the form's total."""
    sql = """
        select * from (
            select currency, side, ordinal, item, description, amount from rec_bridge_items where statement = $1
            union all
            select currency, side, 1000, 'form_total', 'Total in the form', form_total
            from rec_bridge where statement = $1
        )
        order by currency != 'INR', currency, list_position(['outflow', 'inflow'], side), ordinal, description
    """
    return query(connection, sql, statement)


def bridge_table(bridge: list[Record]) -> Table:
    rows: list[Row] = []
    for (currency, side), group in groupby(bridge, lambda item: (item["currency"], item["side"])):
        *items, total = group
        rows.append(Row([SIDES[side] + ("" if currency == "INR" else f", in {currency}")], "heading"))
        first = len(rows)
        rows += [Row([item["description"], Figure(item["amount"])]) for item in items]
        added = sum((item["amount"] for item in items), Decimal(0))
        terms = tuple(Term(row, 1) for row in range(first, len(rows)))
        rows += [
            Row(["Sum of these items", Figure(added, terms=terms)], "sum"),
            Row([total["description"], Figure(total["amount"])], "sum"),
            Row(
                ["Difference", Figure(total["amount"] - added, terms=(Term(len(rows) + 1, 1), Term(len(rows), 1, -1)))],
                "total",
            ),
        ]
    return Table(
        "Bridge",
        "From the balance sheet to the form's totals",
        ["Item", "Amount"],
        rows,
        unit="Exact amounts, in ₹ unless a heading names another currency",
        notes=["Each item is computed from the ledger or the contracts. None is a balancing figure."],
    )


def read_accounts(connection: Connection) -> list[Record]:
    return query(connection, "select * from rec_accounts order by gl_code")


def tolerance_warnings(accounts: list[Record]) -> list[str]:
    """Each account passes alone, so many small differences, or a wide tolerance, can add up to a large one."""
    out = [abs(each["difference"]) for each in accounts if each["difference"]]
    held = sum(abs(each["ledger"]) for each in accounts if each["contracts"])
    if sum(out) <= max(MATERIAL_RUPEES, held * MATERIAL_SHARE):
        return []
    return [
        f"Contracts differ from the ledger by Rs {grouped(sum(out), places=0)} in all, within the tolerance of "
        f"{counted(len(out), 'account')}. The return follows the contracts. See the accounts, and lower tolerance."
    ]


def _abridged(accounts: list[Record]) -> list[Record]:
    """Those that differ most and then the largest, and a row for the rest of each head."""
    if len(accounts) <= ACCOUNTS_LISTED:
        return accounts
    listed = nlargest(ACCOUNTS_LISTED, accounts, key=lambda each: (abs(each["difference"]), abs(each["ledger"])))
    codes, by_head = {each["gl_code"] for each in listed}, defaultdict(list)
    for each in accounts:
        if each["gl_code"] not in codes:
            by_head[each["head"]].append(each)
    amounts = ("ledger", "contracts", "contracts_amount", "adjustments", "declared", "difference")
    return sorted(listed, key=itemgetter("gl_code")) + [
        {"gl_code": "", "name": counted(len(rest), "other account"), "head": head}
        | {name: sum(filter(None, map(itemgetter(name), rest)), Decimal(0)) for name in amounts}
        for head, rest in sorted(by_head.items())
    ]


def accounts_table(accounts: list[Record]) -> Table:
    rows = [
        Row(
            [
                shortened(each["gl_code"]),
                shortened(each["name"]),
                each["head"],
                Figure(each["ledger"]),
                Figure(Decimal(each["contracts"]) or None, places=0),
                Figure(each["contracts_amount"]),
                Figure(each["adjustments"] + each["declared"] or None),
                Figure(each["difference"] if each["contracts"] else None),
            ]
        )
        for each in _abridged(accounts)
    ]
    columns = [
        "Account",
        "Name",
        "Head",
        "Ledger",
        "Contracts",
        "Their amount",
        "Adjustments and declared",
        "Difference",
    ]
    notes = ["An account without contracts is slotted from its balance."]
    if len(accounts) > ACCOUNTS_LISTED:
        notes.append(f"reconciliation.csv lists all {counted(len(accounts), 'account')}.")
    return Table("Accounts", "Each account against its contracts", columns, rows, "Exact amounts, in ₹", notes)


def reconciliation_csv(accounts: list[Record], bridge: list[Record]) -> Csv:
    header = ["section", "currency", "side", "item", "description", "amount", "contracts", "explained", "difference"]
    rows: list[list[object]] = [
        [
            *("account", "INR", each["side"], each["gl_code"], each["name"], each["ledger"], each["contracts_amount"]),
            *(each["adjustments"] + each["declared"], each["difference"]),
        ]
        for each in accounts
    ]
    rows += [["bridge", *(each[name] for name in header[1:6]), None, None, None] for each in bridge]
    return Csv(header, rows)
