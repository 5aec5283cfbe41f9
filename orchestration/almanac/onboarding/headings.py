"""What a heading says of its column."""

from dataclasses import dataclass
from functools import cache, lru_cache

from almanac.onboarding.wording import Clue, Wording, vocabulary

KINDS = ("trial_balance", "positions", "schedules")


@dataclass(frozen=True)
class Meaning:
    column: str
    marks: frozenset[str]
    # Its place among the clues.
    rank: int

    @property
    def strength(self) -> int:
        return 1 if "weak" in self.marks else 2 if "fair" in self.marks else 3


@cache
def _clues() -> tuple[Wording, dict[str, list[tuple[Clue, Meaning]]], dict[str, Clue]]:
    listed = vocabulary("columns")
    wording = Wording("headings", listed["lists"])
    by_kind = {
        kind: [
            (wording.clue(words), Meaning(column, frozenset(marks), rank))
            for rank, (column, words, *marks) in enumerate(listed[kind])
        ]
        for kind in KINDS
    }
    topics = {name: words for name, words in listed.items() if isinstance(words, str)} | listed["off_balance"]
    return wording, by_kind, {name: wording.clue(words) for name, words in topics.items()}


@lru_cache(5_000)
def words_of(heading: str) -> str:
    return _clues()[0].words(heading)


def meanings(kind: str, heading: str) -> list[Meaning]:
    """The columns that the heading could be, the likeliest first."""
    return [meaning for clue, meaning in _clues()[1][kind] if clue.fits(words_of(heading))]


def is_known(heading: str) -> bool:
    return words_of(heading).strip("_ ") != "" and any(meanings(kind, heading) for kind in KINDS)


def speaks_of(topic: str, heading: str) -> bool:
    return _clues()[2][topic].fits(words_of(heading))
