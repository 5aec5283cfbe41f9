"""Which heading is which column, from its words and the values under it."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from almanac.book.tables import TABLES, Column
from almanac.extracts.header import UNIT_SUFFIX
from almanac.onboarding import codes
from almanac.onboarding.headings import Meaning, meanings, speaks_of, words_of
from almanac.onboarding.profiles import NEARLY_ALL, Profile
from almanac.support.words import normal

HIGHEST_RATE, MOST_UNDATED = 60, 5
# Those that terms.py sorts out.
TERMS = ("repayment", "frequency", "interest_frequency")
TESTS: dict[str, Callable[[Profile], bool]] = {
    "dated": lambda values: not values.filled or (values.is_date and not values.is_number),
    "small": lambda values: not values.filled or (values.is_number and values.typical < 5000),
    "few": lambda values: not values.is_unique,
    "past": lambda values: values.share_of_days(lambda days: days <= 0) >= NEARLY_ALL,
    "future": lambda values: values.share_of_days(lambda days: days > 0) >= 0.5,
    "near": lambda values: values.share_of_days(lambda days: -31 <= days <= 95) >= NEARLY_ALL,
    "far": lambda values: values.share_of_days(lambda days: days > 45) >= 0.15,
    "unique": lambda values: values.is_unique,
    "repeated": lambda values: len(set(values.filled)) < len(values.filled) or len(values.texts) < 30,
}


@dataclass
class Placed:
    columns: dict[str, Profile] = field(default_factory=dict)
    # Those with too little evidence, and what there is.
    doubts: dict[str, str] = field(default_factory=dict)
    # Other headings that could have been each column.
    rivals: dict[str, list[Profile]] = field(default_factory=dict)
    spare: list[Profile] = field(default_factory=list)

    def put(self, name: str, values: Profile, doubt: str = "") -> None:
        self.columns[name] = values
        self.spare = [each for each in self.spare if each is not values]
        self.doubts.pop(name, None)
        if doubt:
            self.doubts[name] = doubt

    def drop(self, name: str) -> None:
        self.columns.pop(name, None)
        self.doubts.pop(name, None)


def own_name(heading: str) -> str:
    return UNIT_SUFFIX.sub("", normal(heading))


def place_columns(kind: str, profiles: list[Profile]) -> Placed:
    placed, offers = Placed(spare=list(profiles)), []
    for values in profiles:
        for place, meaning in enumerate(_meanings(kind, values)):
            if meaning.column == "none":
                if not place:
                    placed.spare.remove(values)
                break
            # A heading's second meaning is never better than another heading's first.
            offers.append(((min(place, 1), -meaning.strength, meaning.rank, values.index), meaning, values))
    for _, meaning, values in sorted(offers, key=lambda offer: offer[0]):
        if meaning.column in placed.columns:
            rivals = placed.rivals.setdefault(meaning.column, [])
            rivals += [] if values in (*rivals, placed.columns[meaning.column]) else [values]
        elif values in placed.spare:
            doubt = f"{values.label} may not be {meaning.column}: its heading is not plain."
            placed.put(meaning.column, values, doubt if meaning.strength == 1 else "")
    return placed


def _meanings(kind: str, values: Profile) -> list[Meaning]:
    columns, own = TABLES[kind].columns, own_name(values.heading)
    found = meanings(kind, values.heading)
    # These are also everyday words, which a lender may mean otherwise.
    if own in columns and own not in ("principal", "balance", "debit", "credit", "head", "line", "instrument", *TERMS):
        found = [Meaning(own, frozenset(), -1), *found]
    return [
        each
        for each in found
        if (_passes(each, values) if each.column == "none" else _fits(columns[each.column], each, values))
    ]


def _passes(meaning: Meaning, values: Profile) -> bool:
    return all(TESTS[mark](values) for mark in meaning.marks & TESTS.keys())


def _fits(column: Column, meaning: Meaning, values: Profile) -> bool:
    if not values.filled:
        return meaning.strength == 3 and column.kind in ("date", "amount", "count") and not meaning.marks
    if not _passes(meaning, values):
        return False
    if column.name.endswith("dr_cr"):
        return codes.share_known("dr_cr", sorted(set(values.filled))) == 1
    if "coded" in meaning.marks:
        if column.name == "gl_code":
            return all(re.search(r"\d", text) and not re.search(r"[a-z]{4}", text) for text in values.filled[::3])
        return not values.is_number and codes.share_known(column.name, values.codes) >= 0.6
    if column.kind == "date" and meaning.strength == 3 and not values.is_number and not values.is_date:
        return any(days is not None for days in values.days) and len(values.undated) <= MOST_UNDATED
    return is_of_kind(column, values)


def is_of_kind(column: Column, values: Profile) -> bool:
    if column.kind == "date":
        # A balance of 46,000 reads as a date too.
        could_be_amount = speaks_of("amount_heading", values.heading) and "date" not in words_of(values.heading)
        return values.is_date and not (values.is_number and could_be_amount)
    if column.kind == "percent":
        highest = 100 if column.name in ("share_pct", "hqla_haircut") else HIGHEST_RATE
        return values.is_number and values.share_of_numbers(lambda number: 0 <= number <= highest) >= NEARLY_ALL
    if column.kind == "count":
        highest = 12 if column.name == "advance_instalments" else column.highest
        return values.is_number and values.share_of_numbers(lambda each: each % 1 == 0 and 0 <= each <= highest) == 1
    if column.kind == "tenure":
        return not values.is_date and all(re.match(r"\d", text) for text in values.filled) and values.typical < 20_000
    if column.kind in ("amount", "factor"):
        return values.is_number
    if column.kind in ("choice", "flag", "currency"):
        return bool(values.codes) and len(values.codes) < 30 and not values.is_date
    is_sum = values.is_number and values.share_of_numbers(lambda number: number % 1 != 0) > 0.2
    return not is_sum and (values.is_number or not values.is_date)
