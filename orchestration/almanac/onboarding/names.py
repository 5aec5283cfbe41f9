"""What the name of an account, or of a ledger group, says of its head."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from almanac import rulebook
from almanac.onboarding.wording import Clue, Wording, vocabulary

DEBIT, CREDIT, NIL = 1, -1, 0
RESULT = "profit_and_loss"


@dataclass(frozen=True)
class Reading:
    head: str
    marks: frozenset[str] = frozenset()
    doubt: str = ""

    @property
    def is_weak(self) -> bool:
        return "weak" in self.marks

    @property
    def is_income_or_expense(self) -> bool:
        return self.head == RESULT and "result" not in self.marks

    def holds_on(self, side: int) -> bool:
        if side == NIL or "either" in self.marks:
            return True
        if self.marks & {"debit", "credit"}:
            return ("debit" if side == DEBIT else "credit") in self.marks
        return (side == side_of(self.head)) != ("adjusts" in self.marks)


@dataclass(frozen=True)
class Scope:
    """The heads that belong in a group. The first on an account's side is its default."""

    group: str
    heads: tuple[str, ...]
    is_firm: bool = False
    is_broad: bool = False

    def default(self, side: int) -> str | None:
        return next((head for head in self.heads if head == RESULT or side in (NIL, side_of(head))), None)


def side_of(head: str) -> int:
    return DEBIT if rulebook.heads()[head].side == "inflow" else CREDIT


def family_of(head: str) -> str:
    return rulebook.heads()[head].family


def heads_in(names: list[str]) -> tuple[str, ...]:
    """Heads, with each family replaced by its own."""
    heads = rulebook.heads()
    return tuple(head for name in names for head in heads if name in (head, heads[head].family))


@cache
def _clues() -> tuple[Wording, list[tuple[Clue, Reading]], list[tuple[Clue, list[str], list[str]]]]:
    listed = vocabulary("heads")
    wording = Wording("accounts", listed["lists"])
    names = [
        (
            wording.clue(words),
            Reading(head, frozenset(each for each in marks if " " not in each), "".join(m for m in marks if " " in m)),
        )
        for head, words, *marks in listed["clues"]
    ]
    return wording, names, [(wording.clue(words), heads, marks) for words, heads, *marks in listed["groups"]]


@lru_cache(200_000)
def words_of(name: str) -> str:
    return _clues()[0].words(name)


@lru_cache(50_000)
def readings(words: str, side: int, is_bank: bool) -> tuple[Reading, ...]:
    """Every head that the words could mean on this side of the ledger, the likeliest first."""
    other_lender = "company" if is_bank else "bank"
    return tuple(
        reading
        for clue, reading in _clues()[1]
        if other_lender not in reading.marks and reading.holds_on(side) and clue.fits(words)
    )


@lru_cache(5_000)
def scope_of(group: str, side: int, is_bank: bool) -> Scope | None:
    # Groups are often numbered, as in "Schedule 3 - Deposits".
    words = " ".join(re.sub(r"\b(_|\d+|schedule|note|[a-z](?= .{4}))\b", "", words_of(group)).split())
    for clue, heads, marks in _clues()[2]:
        if clue.fits(words) and (not {"debit", "credit"} & set(marks) or Reading("", frozenset(marks)).holds_on(side)):
            return Scope(group, heads_in(heads), "firm" in marks, "broad" in marks)
    found = next((each for each in readings(words, side, is_bank) if not each.is_weak), None)
    if found is None:
        return None
    kin = [] if found.head == RESULT else [family_of(found.head), "other_assets", "other_liabilities"]
    return Scope(group, heads_in([found.head, *kin]), is_firm=not found.doubt)


@cache
def narrowed_by(head: str) -> tuple[str, ...]:
    return heads_in(vocabulary("heads")["narrows"].get(head, []))
