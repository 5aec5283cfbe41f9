"""A trial balance's closing balances against its opening balances and movements."""

from collections.abc import Iterator
from decimal import Decimal

from almanac.extracts.faults import Fault
from almanac.extracts.furniture import IS_RECORD
from almanac.extracts.quoting import Found
from almanac.extracts.reader import SheetReader
from almanac.warehouse import Connection
from almanac.words import UNITS, grouped

# Each of the four figures may have been rounded for print: to a rupee, or to a hundredth of a larger unit.
SLACK_IN_RUPEES, SLACK_IN_UNITS = Decimal(2), Decimal("0.02")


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
    headings = [reader.header.headings[reader.places[side]] for side in ("debit", "credit") if side in reader.places]
    is_bare = not any(word in heading.lower() for heading in headings for word in ("clos", "bal", "net", "end"))
    is_moved = any(word in heading.lower() for heading in headings for word in ("transaction", "movement", "turnover"))
    is_beside_opening = has_opening(reader) and not has_movements(reader)
    if headings and is_bare and "balance" not in reader.given and (is_moved or is_beside_opening):
        yield Fault(
            "Debits and credits were read as balances, but may be movements",
            "The file has no closing balance. Export the trial balance with it shown.",
            reader.name,
            reader.header.last_row,
            value=", ".join(headings),
            is_warning=True,
        )
