"""A trial balance's closing balances against its opening balances and movements."""

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import combinations

from almanac.extracts.faults import Fault
from almanac.extracts.header import NUMBER, first_rows
from almanac.extracts.quoting import Found
from almanac.extracts.reader import SheetReader
from almanac.extracts.row_roles import IS_RECORD
from almanac.support.words import UNITS, grouped
from almanac.warehouse.database import Connection

# Each of the four figures may have been rounded for print: to a rupee, or to a hundredth of a larger unit.
SLACK_IN_RUPEES, SLACK_IN_UNITS = Decimal(2), Decimal("0.02")
MOST_COLUMNS_TRIED = 30


def net(reader: SheetReader, balance: str = "balance", debit: str = "debit", credit: str = "credit") -> str:
    own = {name: name if name in reader.given else "null" for name in (balance, debit, credit)}
    return f"coalesce({own[balance]}, coalesce({own[debit]}, 0) - coalesce({own[credit]}, 0))"


def has_movements(reader: SheetReader) -> bool:
    return {"debit_movement", "credit_movement"} <= set(reader.given)


def has_opening(reader: SheetReader) -> bool:
    return "opening" in reader.given or {"opening_debit", "opening_credit"} <= set(reader.given)


def is_closing_named(reader: SheetReader) -> bool:
    """Whether the mapping chose the closing balance. What disagrees with it is then a warning, not a refusal."""
    chosen = {"balance"} if "balance" in reader.given else {"debit", "credit"}
    return chosen <= reader.mapping.columns.keys()


def sign_closing(connection: Connection, reader: SheetReader, table: str) -> None:
    """With no opening, a debit and a credit that net to the balance are that balance, and they tell its side."""
    if has_movements(reader) and not has_opening(reader) and "balance" in reader.given and not is_closing_named(reader):
        moved = "coalesce(debit_movement, 0) - coalesce(credit_movement, 0)"
        is_same = f"abs({moved}) = abs(coalesce(balance, {moved}))"
        connection.execute(f"""
            update {table} set balance = {moved} where (select bool_and({is_same}) from {table} where {IS_RECORD})
        """)


def check_closing(connection: Connection, reader: SheetReader, table: str) -> Iterator[Found]:
    if not (has_opening(reader) and has_movements(reader)):
        return
    opening, closing = net(reader, "opening", "opening_debit", "opening_credit"), net(reader)
    debit, credit = "coalesce(debit_movement, 0)", "coalesce(credit_movement, 0)"
    slack = max([SLACK_IN_RUPEES, *(SLACK_IN_UNITS * UNITS[unit] for unit in reader.units.values())])
    # Only the closing is used, so the others may follow any habit of signs.
    gaps = [
        f"abs({closing} - ({sign}{opening} + {moved}))"
        for sign in ("", "-")
        for moved in (f"{debit} - {credit}", f"abs({debit}) - abs({credit})")
    ]
    rows = connection.execute(f"""
        select place, {opening} + abs({debit}) - abs({credit}), {closing} < 0 from {table}
        where {IS_RECORD} and problems not similar to '.*:[^r].*' and least({", ".join(gaps)}) > {slack}
    """)
    for place, expected, is_credit in rows.fetchall():
        yield Found(
            place,
            "balance" if "balance" in reader.given else "credit" if is_credit else "debit",
            "A closing balance is not the opening plus the movements",
            f"They give {grouped(abs(expected))} {'Cr' if expected < 0 else 'Dr'}. Export the trial balance again, "
            "or set `sign: credit_positive` if it shows credits so.",
            is_warning=is_closing_named(reader),
        )


def doubt_of_movements(reader: SheetReader) -> Iterator[Fault]:
    if "balance" in reader.given or not {"debit", "credit"} <= reader.places.keys() or has_movements(reader):
        return
    headings = [reader.header.headings[reader.places[side]] for side in ("debit", "credit")]
    if any(re.search("(?i)clos|end", heading) for heading in headings):
        return
    is_moved = any(re.search("(?i)transaction|movement|turnover", heading) for heading in headings)
    is_beside_opening = has_opening(reader) and not any(re.search("(?i)bal", heading) for heading in headings)
    remedy = "The file has no closing balance. Export the trial balance with it shown."
    if closing := _closing_by_arithmetic(reader):
        remedy = f"Added to an earlier column, they give {closing}. If that is the closing, map `balance` to it."
    if closing or is_moved or is_beside_opening:
        problem = "Debits and credits were read as balances, but may be movements"
        yield Fault(problem, remedy, reader.name, reader.header.last_row, value=", ".join(headings), is_warning=True)


def _closing_by_arithmetic(reader: SheetReader) -> str | None:
    """The heading of an unread column that, in the first rows, is another plus the debit less the credit."""
    header, debit, credit = reader.header, reader.places["debit"], reader.places["credit"]
    width = len(header.headings)
    rows = [
        [_roughly(text) for text in cells + [""] * width]
        for number, cells in first_rows(header.sheet)
        if number > header.last_row
    ]
    others = [index for index in range(width) if index not in (debit, credit) and any(row[index] for row in rows)]
    for first, last in combinations(others[:MOST_COLUMNS_TRIED], 2):
        is_sum = all(abs(abs(row[first] + row[debit] - row[credit]) - abs(row[last])) <= 0.02 for row in rows)
        if is_sum and any(row[first] and row[debit] != row[credit] for row in rows):
            return header.headings[last]
    return None


def _roughly(text: str) -> float:
    """Enough of an amount for a doubt. Nothing is published from it."""
    if not NUMBER.fullmatch(text.rstrip("- ")):
        return 0
    whole, _, fraction = re.sub(r"[^\d.]", "", text).strip(".").partition(".")
    return float(f"0{whole}.{fraction.replace('.', '')}") * (-1 if re.search(r"(?i)[(-]|cr", text) else 1)
