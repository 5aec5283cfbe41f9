"""Guesses from headings, codes and account names. None is used until it has been accepted."""

import re
from collections.abc import Iterable
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from almanac import rulebook
from almanac.extracts.containers.sheet import Row
from almanac.extracts.header import NUMBER, TALLEST_HEADER, UNIT_SUFFIX, normal, stacks_of
from almanac.extracts.tables import TABLES


@cache
def clues() -> dict[str, Any]:
    return dict(yaml.safe_load((Path(__file__).parent / "clues.yaml").read_text(encoding="utf-8")))


def guess_layout(rows: list[Row]) -> tuple[str, dict[str, str]] | None:
    """The kind of file, and the heading of each column that was recognised."""
    is_words = [not any(NUMBER.fullmatch(cell) for cell in cells) for _, cells in rows]
    candidates = []
    for top in range(len(rows)):
        for end in range(top + 1, min(top + TALLEST_HEADER, len(rows)) + 1):
            if not is_words[end - 1]:
                break
            stacks = stacks_of(rows[top:end])
            for kind in clues()["columns"]:
                if columns := _columns(kind, stacks):
                    # Positions and schedules share most headings, and only a schedule has a due date.
                    merit = len(columns) + 2 * (kind == "schedules" and "rate" not in _columns("positions", stacks))
                    candidates.append(((merit, kind == "trial_balance", top - end), kind, columns))
    return max(candidates, key=lambda each: each[0])[1:] if candidates else None


def _columns(kind: str, stacks: list[list[str]]) -> dict[str, str]:
    table = TABLES[kind]
    found: dict[str, str] = {}
    taken: set[int] = set()
    own_names = [[name, name] for name in table.columns if name not in ("balance", "debit", "credit", "principal")]
    for column, pattern in own_names + clues()["columns"][kind]:
        for index, stack in enumerate(stacks):
            headings = [
                " ".join(stack[start:end]) for start in range(len(stack)) for end in range(len(stack), start, -1)
            ]
            heading = next(
                (each for each in headings if re.fullmatch(pattern, UNIT_SUFFIX.sub("", normal(each)))), None
            )
            if heading and column not in found and index not in taken:
                found[column] = heading
                taken.add(index)
    if kind == "trial_balance":
        if "gl_code" not in found and "name" in found:
            found["gl_code"] = found.pop("name")
        if "debit" in found and "credit" in found:
            found.pop("balance", None)
    # A dump of one product often has no account column. The account is then found by its total.
    needs = [group for group in table.needs if "head" not in group]
    return found if all(found.keys() & group for group in needs) else {}


def guess_value(column: str, code: str) -> str | None:
    return next(
        (value for value, pattern in clues()["values"].get(column, []) if re.fullmatch(pattern, normal(code))), None
    )


def guess_head(names: Iterable[str], balance: Decimal) -> str | None:
    """`names` is the account's own, then its groups'."""
    side = "inflow" if balance > 0 else "outflow"
    for name in names:
        if normal(name) in rulebook.heads() and rulebook.heads()[normal(name)].side == side:
            return normal(name)
        for head, pattern, *is_either in clues()["heads"]:
            if (is_either or not balance or rulebook.heads()[head].side == side) and re.search(
                pattern, name, re.IGNORECASE
            ):
                return str(head)
    return None
