"""RBI's rules as Python sees them: the rulebook's files, the rows in force on a date, and the pages made from them."""

import hashlib
import json
import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache

from almanac.rulebook.tables import Row, read, tables

# They say when a row holds and where it is written, and not what it rules.
BOOKKEEPING = ("valid_from", "valid_to", "file_row")


@dataclass(frozen=True)
class Head:
    name: str
    family: str
    side: str
    traits: frozenset[str]
    description: str

    @property
    def is_off_balance(self) -> bool:
        return self.family == "off_balance_sheet"


def rows(table: str, **equal_to: str) -> list[Row]:
    """The rows of every date. Whatever has a reporting date asks `in_force`."""
    found = read(table)
    for column, value in equal_to.items():
        found = [row for row in found if row[column] == value]
    return found


def holds(row: Row, as_of: date) -> bool:
    """Both of a row's dates count, and an empty one is open."""
    day = as_of.isoformat()
    return (row.get("valid_from") or day) <= day <= (row.get("valid_to") or day)


def in_force(table: str, as_of: date | None, **equal_to: str) -> list[Row]:
    """Without a date, as when the settings are read, the rows of every date."""
    return [row for row in rows(table, **equal_to) if as_of is None or holds(row, as_of)]


def of_regime(table: str, regime: str, as_of: date | None = None) -> list[Row]:
    """The regime's own rows, those of its forms, or those that every regime shares."""
    if "regime" in tables()[table].types:
        return in_force(table, as_of, regime=regime)
    if "form" in tables()[table].types:
        forms = {row["form"] for row in in_force("forms", as_of, regime=regime)}
        return [row for row in in_force(table, as_of) if row["form"] in forms]
    return in_force(table, as_of)


def amended_on(regime: str) -> list[date]:
    """Each date whose rules are not those of the day before."""
    every = [row for table in tables() for row in of_regime(table, regime)]
    starts = {date.fromisoformat(row["valid_from"]) for row in every if row.get("valid_from")}
    ends = {date.fromisoformat(row["valid_to"]) + timedelta(days=1) for row in every if row.get("valid_to")}
    return sorted(starts | ends)


def amended_between(regime: str, first: date, second: date) -> list[date]:
    return [day for day in amended_on(regime) if min(first, second) < day <= max(first, second)]


def digest(regime: str, as_of: date) -> str:
    """Of the rules in force alone, so that an amendment leaves the digest of an earlier date as it was."""
    ruled = {
        table: [
            {name: value for name, value in row.items() if name not in BOOKKEEPING}
            for row in of_regime(table, regime, as_of)
        ]
        for table in tables()
    }
    return hashlib.sha256(json.dumps(ruled, sort_keys=True).encode()).hexdigest()


@cache
def heads() -> dict[str, Head]:
    return {
        row["head"]: Head(row["head"], row["family"], row["side"], frozenset(row["traits"].split()), row["description"])
        for row in rows("heads")
    }


def regimes() -> list[str]:
    return _names(rows("regimes"), "regime")


def statements(regime: str, as_of: date | None) -> list[str]:
    """Those for which the regime has a form."""
    return _names(in_force("forms", as_of, regime=regime), "statement")


def buckets(regime: str, statement: str, as_of: date | None) -> list[str]:
    return _names(in_force("buckets", as_of, regime=regime, statement=statement), "bucket")


def elections(regime: str, as_of: date | None) -> list[str]:
    """The choices that the regime's text leaves to the lender."""
    return _names(in_force("elections", as_of, regime=regime), "election")


def items(regime: str, as_of: date | None, **of_form: str) -> list[Row]:
    """The rows of the regime's forms that take amounts."""
    forms = _names(in_force("forms", as_of, regime=regime, **of_form), "form")
    return [line for form in forms for line in in_force("form_lines", as_of, form=form, role="item")]


def plan_lines(regime: str, as_of: date | None) -> list[str]:
    """What a row of the plan may name: an activity, or a row of the regime's dynamic statement."""
    activities = _names(of_regime("plan_lines", regime, as_of), "name")
    return activities + _names(items(regime, as_of, statement="dynamic"), "line")


def nameable_lines(regime: str) -> dict[str, list[str]]:
    """By head, the rows that a balance may be shown in. One chart serves every date, so those of any date count."""
    lines, found = items(regime, None), {}
    for name, head in heads().items():
        sides = {head.side}
        if "either_side" in head.traits:
            sides.add("inflow")
        if "notional" in head.traits:
            sides.add("other_products")
        found[name] = _names((line for line in lines if line["side"] in sides), "line")
    for rule in of_regime("portal_rules", regime):
        for named in re.findall(r"line:(\w+)", rule["tags"]):
            for name in rule["heads"].split():
                found[name] = list(dict.fromkeys([*found[name], named]))
    return found


def lines_over(regime: str, statement: str, days: Iterable[date]) -> list[Row]:
    """The rows that the statement had on any of these days, each in its latest words and in its place."""
    merged: list[Row] = []
    for day in sorted(days, reverse=True):
        at = 0
        for form in in_force("forms", day, regime=regime, statement=statement, is_foreign="false"):
            for line in in_force("form_lines", day, form=form["form"]):
                names = [each["line"] for each in merged]
                if line["line"] in names:
                    at = names.index(line["line"])
                else:
                    merged.insert(at, line)
                at += 1
    return merged


def _names(found: Iterable[Row], column: str) -> list[str]:
    return list(dict.fromkeys(row[column] for row in found))
