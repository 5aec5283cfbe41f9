"""A warning in brief: its problem, and the rupees at stake."""

import re
from collections.abc import Iterable
from decimal import Decimal

STAKE = re.compile(r"At stake: (?:about )?Rs (-?[\d,]*\d(?:\.\d+)?)(?: of [a-z ]+)?")


def problem_and_rest(warning: str) -> tuple[str, str]:
    """Its first sentence, and what follows. A stop within brackets, as in a row's label, ends no sentence."""
    for stop in re.finditer(r"\. ", warning):
        problem = warning[: stop.start() + 1]
        if problem.count("(") <= problem.count(")"):
            return problem, warning[len(problem) :]
    return warning, ""


def headline(warning: str) -> str:
    """The contracts that the warning names stay off the form, which is filed."""
    problem, rest = problem_and_rest(warning)
    stake = STAKE.search(rest)
    return f"{problem} {stake[0]}." if stake else problem


def ranked(warnings: list[str], more: Iterable[str]) -> list[str]:
    """Puts each of `more` after the last warning that states as large a stake. One that states none goes first."""
    merged = list(warnings)
    for warning in reversed(list(more)):
        stake = _stake(warning)
        larger = [at for at, each in enumerate(merged, 1) if stake and _stake(each) >= stake]
        merged.insert(max(larger, default=0), warning)
    return merged


def _stake(warning: str) -> Decimal:
    found = STAKE.search(warning)
    return Decimal(found[1].replace(",", "")) if found else Decimal(0)
