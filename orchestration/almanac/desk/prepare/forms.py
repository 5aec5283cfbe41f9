"""A form carries what it showed, so that its changes can be told from those that others have made since."""

import json
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from pydantic import ValidationError
from starlette.exceptions import HTTPException

from almanac.desk.bodies import STALE
from almanac.desk.visits import Visit
from almanac.support.words import printable

Row = dict[str, str]
NOT_SAVED = "Nothing was saved. Correct what is marked, and save again."
OVERTAKEN = "Nothing was saved, as someone else has changed this since you opened it. Look at it, and save again."
SPARE_ROWS = 2
LONGEST_TEXT = 2000


@dataclass
class Form:
    # As the book has them.
    saved: Row
    # As they are shown.
    values: Row
    errors: Row = field(default_factory=dict)
    problem: str = ""
    is_overtaken: bool = False

    @property
    def seen(self) -> str:
        return json.dumps(self.saved)

    @property
    def changes(self) -> Row:
        return {name: value for name, value in self.values.items() if value != self.saved.get(name, "")}

    @property
    def status(self) -> int:
        return 409 if self.problem == OVERTAKEN else 422 if self.problem or self.errors else 200

    @property
    def summary(self) -> str:
        return self.problem or (NOT_SAVED if self.errors else "")


def _seen(visit: Visit) -> Any:
    try:
        return json.loads(visit.form["seen"])
    except (KeyError, ValueError, RecursionError):
        raise HTTPException(400, STALE) from None


def _is_row(value: object) -> bool:
    return isinstance(value, dict) and all(isinstance(each, str) for each in value.values())


def seen_values(visit: Visit) -> Row:
    if not _is_row(seen := _seen(visit)):
        raise HTTPException(400, STALE)
    return dict(seen)


def typed(text: str) -> str:
    return printable(text.replace("\r\n", " ")).strip()


def merged(visit: Visit, saved: Row, is_field: Callable[[str], bool]) -> Form:
    """What the book has now, with this user's changes. A field that both have changed is an error."""
    seen, form = seen_values(visit), Form(saved, dict(saved))
    form.is_overtaken = seen != saved
    for name in filter(is_field, visit.form):
        mine, was, now = typed(visit.form[name]), seen.get(name, ""), saved.get(name, "")
        if mine != typed(was):
            form.values[name] = mine
            if now not in (was, mine):
                form.problem = OVERTAKEN
                form.errors[name] = f"Someone else has made this {now or 'blank'}. Save again to replace that."
    return form


@dataclass
class Rows:
    saved: list[Row]
    rows: list[Row]
    # By row and column. A blank column is the whole row.
    errors: dict[tuple[int, str], str] = field(default_factory=dict)
    problem: str = ""
    spare: int = SPARE_ROWS

    @property
    def seen(self) -> str:
        return json.dumps(self.saved)

    @property
    def status(self) -> int:
        return 409 if self.problem == OVERTAKEN else 422 if self.problem or self.errors else 200

    @property
    def summary(self) -> str:
        return self.problem or (NOT_SAVED if self.errors else "")

    def refuse_repeats(self, key: Sequence[str]) -> None:
        keys = [tuple(row.get(name, "") for name in key) for row in self.rows]
        counts = Counter(keys)
        for number, each in enumerate(keys):
            if counts[each] > 1 and all(place[0] != number for place in self.errors):
                self.errors[number, ""] = "Another row is for the same thing. Keep one."


def merged_rows(visit: Visit, saved: list[Row], names: Sequence[str], key: Sequence[str]) -> Rows:
    """The book's rows, less those that this user removed or changed, with those that they typed."""
    seen = _seen(visit)
    if not isinstance(seen, list) or not all(map(_is_row, seen)):
        raise HTTPException(400, STALE)

    def whole(row: Mapping[str, str]) -> Row:
        return {name: typed(row.get(name, "")) for name in names}

    def keys_changed(rows: list[Row]) -> set[tuple[str, ...]]:
        changed = [row for row in [*rows, *was] if (row in rows) != (row in was)]
        return {tuple(row[name] for name in key) for row in changed}

    was, now, mine = [whole(row) for row in seen], [whole(row) for row in saved], []
    for place in dict.fromkeys(name.partition(".")[0] for name in visit.form if "." in name):
        row = whole({name: visit.form.get(f"{place}.{name}", "") for name in names})
        if any(row.values()) and f"{place}.remove" not in visit.form:
            mine.append(row)
    theirs = [row for row in now if row not in was and row not in mine]
    form = Rows(saved, [*(row for row in mine if row in now or row not in was), *theirs])
    if theirs and keys_changed(mine) & {tuple(row[name] for name in key) for row in theirs}:
        form.problem = OVERTAKEN
        for number, row in enumerate(form.rows):
            if row in theirs:
                form.errors[number, ""] = "Someone else has just saved this row."
    elif any(each in keys_changed(now) for row in mine if row not in was + now for each in [tuple(map(row.get, key))]):
        form.problem = OVERTAKEN
    if "more" in visit.form:
        form.spare = 10
    return form


def reason(invalid: ValidationError, number: int = 0) -> str:
    fault = invalid.errors()[number]
    text = str(fault["ctx"]["error"]) if fault["type"] == "value_error" else f"{fault['msg']}."
    text = text.replace("Input should be a valid decimal", "Give a number").replace("Input should", "It must")
    return text[:1].upper() + text[1:]
