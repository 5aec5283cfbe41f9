"""How the latest run of a date ended. A run that is still `running` while its lock is free was killed."""

import json
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from datetime import date
from pathlib import Path

from almanac.book.folders import Book
from almanac.support.errors import AlmanacError
from almanac.support.files import replace_text

KILLED = "The run was killed before it finished. Nothing was left half-published."


@dataclass(frozen=True)
class Attempt:
    run_id: str
    # running, done, refused, unreconciled or crash
    state: str
    glance: str = ""
    returns: list[str] = field(default_factory=list)
    summary: str = ""
    crashes_in_a_row: int = 0


def event_of(failure: AlmanacError) -> str:
    return {2: "refused", 3: "unreconciled"}.get(failure.exit_status, "crash")


def last_attempt(book: Book, as_of: date) -> Attempt | None:
    with suppress(OSError, ValueError, TypeError):
        return Attempt(**json.loads(_path(book, as_of).read_text(encoding="utf-8")))
    return None


def record(book: Book, as_of: date, attempt: Attempt) -> None:
    with suppress(OSError):
        replace_text(_path(book, as_of), json.dumps(asdict(attempt)))


def _path(book: Book, as_of: date) -> Path:
    return book.work(as_of) / "attempt.json"
