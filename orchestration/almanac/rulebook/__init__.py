"""RBI's rules as Python sees them: the rulebook's files, the rows in force on a date, and the pages made from them."""

from dataclasses import dataclass
from functools import cache

from almanac.rulebook.tables import Row, read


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
    return [row for row in read(table) if all(row[column] == value for column, value in equal_to.items())]


@cache
def heads() -> dict[str, Head]:
    return {
        row["head"]: Head(row["head"], row["family"], row["side"], frozenset(row["traits"].split()), row["description"])
        for row in rows("heads")
    }


def regimes() -> list[str]:
    return [row["regime"] for row in rows("regimes")]


def buckets(regime: str, statement: str) -> list[str]:
    return [row["bucket"] for row in rows("buckets", regime=regime, statement=statement)]


def elections(regime: str) -> list[str]:
    """The choices that the regime's text leaves to the lender."""
    return [row["election"] for row in rows("elections", regime=regime)]


def plan_lines(regime: str) -> list[str]:
    """What a row of the plan may name: an activity, or a row of the regime's dynamic statement."""
    forms = [row["form"] for row in rows("forms", regime=regime, statement="dynamic")]
    activities = [row["name"] for form in forms for row in rows("plan_lines", form=form)]
    return activities + [row["line"] for form in forms for row in rows("form_lines", form=form, role="item")]


@cache
def nameable_lines(regime: str, head: str) -> frozenset[str]:
    """The rows of the regime's forms that a balance under this head may be shown in."""
    found = heads()[head]
    sides = {found.side}
    if "either_side" in found.traits:
        sides.add("inflow")
    if "notional" in found.traits:
        sides.add("other_products")
    return frozenset(line["line"] for line in _items(regime) if line["side"] in sides)


@cache
def _items(regime: str) -> list[dict[str, str]]:
    forms = [row["form"] for row in rows("forms", regime=regime)]
    return [line for form in forms for line in rows("form_lines", form=form, role="item")]
