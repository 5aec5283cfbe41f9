"""Lines of a ladder that moved far since the last date, by more than the ledger and the passing of time explain."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from typing import Any

from almanac import rulebook
from almanac.archive import manifests
from almanac.archive.manifests import Version
from almanac.book.calendar import is_month_end
from almanac.book.folders import Book
from almanac.documents.document import Return
from almanac.documents.headlines import ranked
from almanac.support.dates import add_term
from almanac.support.errors import AlmanacError
from almanac.support.files import csv_cell
from almanac.support.words import grouped, long_date
from almanac.warehouse.database import Connection, Record, query

# What is unexplained must exceed both: of the line, and of all that the ladder holds on its larger side.
SHARE_OF_LINE, SHARE_OF_LADDER = Decimal("0.25"), Decimal("0.01")
# New business has more of its interest still to come than the book that it joins.
INTEREST_LEEWAY = 3
ZERO = Decimal(0)
# Credit and debit accounts that have left the trial balance, so that their heads are not known.
CLOSED = ("closed credits", "closed debits")
# (currency, line), then (head, flow).
Lines = dict[tuple[str, str], dict[tuple[str, str], Decimal]]


@dataclass
class Ledger:
    """The accounts that are under one head today."""

    then: Decimal = ZERO
    now: Decimal = ZERO


def with_moves(content: Return, connection: Connection, book: Book, regime: str) -> Return:
    if content.name not in ("sls", "irs"):
        return content
    days = [day for day in reversed(book.return_dates()) if day < content.document.as_of]
    earlier = next(filter(None, (manifests.latest(book, day, content.name) for day in days)), None)
    try:
        is_comparable = earlier and earlier.manifest["regime"] == regime
        found = list(_moves(content, earlier, connection, regime)) if earlier and is_comparable else []
    except AlmanacError as fault:
        found = [f"The lines were not compared with the last date's. {fault}"]
    return replace(content, document=replace(content.document, warnings=ranked(content.document.warnings, found)))


def _moves(content: Return, earlier: Version, connection: Connection, regime: str) -> Iterator[str]:
    old, new = earlier.rows("slots.csv"), _records(content, "slots.csv")
    then, now = _lines(old), _lines(new)
    begun = _buckets_begun(regime, content.name, earlier.as_of, content.document.as_of)
    fell_due = _lines([row for row in old if row["bucket"] in begun])
    labels = {
        (row["currency"], row["line"]): row["label"]
        for row in [*earlier.rows("cells.csv"), *_records(content, "cells.csv")]
    }
    sizes, ledgers = _sizes(then, now), None
    amended = ", ".join(map(long_date, rulebook.amended_between(regime, earlier.as_of, content.document.as_of)))
    for key in sorted(then.keys() | now.keys(), key=lambda key: -abs(_total(now[key]) - _total(then[key]))):
        before, after = _total(then[key]), _total(now[key])
        allowed = max(SHARE_OF_LINE * max(abs(before), abs(after)), SHARE_OF_LADDER * sizes[key[0]])
        if abs(after - before) <= allowed:
            continue
        ledgers = _ledgers(earlier, connection) if ledgers is None else ledgers
        kept, unexplained = ledgers if key[0] == "INR" else None, ZERO
        for part in then[key].keys() | now[key].keys():
            unexplained += _unexplained(*part, then[key][part], now[key][part], fell_due[key][part], kept)
        if abs(unexplained) > allowed:
            yield (
                f"A large move is unexplained: the {content.name.upper()} line {key[1]} ({labels.get(key, key[1])}) "
                f"was {key[0]} {grouped(abs(before))} on {long_date(earlier.as_of)} and is {grouped(abs(after))}. "
                f"Neither the ledger nor what fell due accounts for {grouped(abs(unexplained))} of that. "
                + (f"At stake: Rs {grouped(abs(unexplained), places=0)}. " if key[0] == "INR" else "")
                + (f"RBI's rules were amended from {amended}, which may explain it. " if amended else "")
                + "Check for a file that is missing or cut short, and for a changed column, chart or assumption."
            )


def _unexplained(
    head: str, flow: str, then: Decimal, now: Decimal, fell_due: Decimal, ledgers: dict[str, Ledger] | None
) -> Decimal:
    """Of the move in one head's flow. Amounts are signed, inflows and debits positive."""
    is_in_ledger = head in rulebook.heads() and not rulebook.heads()[head].is_off_balance
    causes = [] if is_in_ledger and flow == "principal" else [-fell_due]
    if is_in_ledger:
        if ledgers is None:
            # The ledger is not kept by currency.
            return ZERO
        own, closed = ledgers.get(head, Ledger()), ledgers.get(CLOSED[then > 0], Ledger())
        if flow == "principal":
            causes += [own.now - own.then, -closed.then]
        elif flow == "provision":
            # They are netted from the head that they are made for, and booked under their own.
            causes += [each.now - each.then for name, each in ledgers.items() if _is_provision(name)]
        else:
            held = [(then, own.then or closed.then), (now, own.now)]
            per_rupee = max((amount / balance for amount, balance in held if balance), key=abs, default=ZERO)
            causes += [INTEREST_LEEWAY * per_rupee * moved for moved in (own.now - own.then, -closed.then)]
    least, most = sum(min(each, ZERO) for each in causes), sum(max(each, ZERO) for each in causes)
    return now - then - min(max(now - then, least), most)


def _is_provision(head: str) -> bool:
    return head.endswith("_provision") or head in ("interest_suspense", "claims_received")


def _ledgers(earlier: Version, connection: Connection) -> dict[str, Ledger]:
    """An account counts under today's head on both dates, so that a change in the chart explains nothing."""
    ledgers: dict[str, Ledger] = defaultdict(Ledger)
    heads: dict[object, str] = {}
    for row in query(connection, "select gl_code, head, balance from stg_accounts where head is not null"):
        heads[row["gl_code"]] = heads[csv_cell(row["gl_code"])] = row["head"]
        ledgers[row["head"]].now += row["balance"]
    for row in earlier.rows("reconciliation.csv"):
        if row["section"] == "account":
            balance = Decimal(row["amount"]) * (1 if row["side"] == "inflow" else -1)
            # A pool is listed as its accounts' codes.
            if head := next(filter(None, map(heads.get, [row["item"], *row["item"].split(" + ")])), None):
                ledgers[head].then += balance
            else:
                ledgers[CLOSED[balance > 0]].then += balance
    return ledgers


def _buckets_begun(regime: str, statement: str, earlier: date, as_of: date) -> set[str]:
    """The earlier ladder's buckets that hold a day up to this date."""
    begun = set()
    for bucket in rulebook.buckets(regime, statement, earlier):
        begun.add(bucket)
        if not bucket[0].isdigit() or add_term(earlier, bucket, day=31 if is_month_end(earlier) else None) >= as_of:
            break
    return begun


def _records(content: Return, file: str) -> list[Record]:
    return [dict(zip(content.files[file].header, row, strict=True)) for row in content.files[file].rows]


def _lines(slots: list[dict[str, Any]]) -> Lines:
    lines: Lines = defaultdict(lambda: defaultdict(Decimal))
    for row in slots:
        lines[row["currency"], row["line"]][row["head"], row["flow"]] += Decimal(row["amount"])
    return lines


def _total(line: dict[tuple[str, str], Decimal]) -> Decimal:
    return sum(line.values(), ZERO)


def _sizes(*ladders: Lines) -> dict[str, Decimal]:
    sides: dict[tuple[str, int, bool], Decimal] = defaultdict(Decimal)
    for index, lines in enumerate(ladders):
        for (currency, _), line in lines.items():
            sides[currency, index, _total(line) > 0] += abs(_total(line))
    return {key[0]: max(size for other, size in sides.items() if other[0] == key[0]) for key in sides}
