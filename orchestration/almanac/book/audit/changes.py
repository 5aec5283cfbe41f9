"""What changed in the settings, the chart and the extracts since Almanac last looked, whoever changed it."""

import csv
import hashlib
import json
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from datetime import date
from pathlib import Path

from filelock import Timeout

from almanac.book.audit.actors import OUTSIDE, acting_as, current_actor
from almanac.book.audit.trail import record
from almanac.book.folders import Book
from almanac.book.settings.operations import SECRET
from almanac.book.settings.reading import compose, plain
from almanac.support.encodings import encoding_of
from almanac.support.errors import UnusableInput
from almanac.support.files import replace_text, sha256
from almanac.support.locks import is_held, locked
from almanac.support.words import normal

Values = dict[str, str]
HIDDEN = "(secret)"
# Of a channel, only these are shown. Elsewhere, whatever looks like a channel under a misspelt heading is hidden.
OPEN_IN_ALERTS = {"email", "sender", "host", "port", "security", "events"}
SECRET_NAMES = {"webhook", "slack", "teams", "apprise", "password", "token", "secret"}


def editing_lock(book: Book) -> Path:
    return book.controls / ".editing.lock"


def note_settings(book: Book) -> None:
    """A change is the actor's if the caller is inside `editing`. Otherwise its author is unknown."""
    if is_held(editing_lock(book)):
        _note_both(book)
        return
    # Whoever holds the lock notes the changes.
    with suppress(Timeout), locked(editing_lock(book), seconds=0):
        note_found(book)


def note_start(book: Book, as_of: date, **details: object) -> None:
    """The first settings and chart are the actor's."""
    with locked(editing_lock(book)):
        record(book, "book_started", as_of, **details)
        _note_both(book)


def note_found(book: Book) -> None:
    """The caller holds the editing lock, and has changed nothing yet."""
    finder = current_actor().name
    with acting_as("unknown", OUTSIDE):
        _note_both(book, found_by=finder)


def note_inputs(book: Book, as_of: date, hashes: Mapping[str, str]) -> None:
    """Records the start of a run, with the files that are new, changed or gone since the date was last read."""
    note_settings(book)
    path = book.controls / "seen" / f"{as_of}.jsonl"
    changes = _differences(_seen_values(path) or {}, hashes)
    record(book, "run_started", as_of, changes=changes)
    if changes:
        _save(path, "", hashes)


def _note_both(book: Book, **details: str) -> None:
    _note(book, book.settings_file, "settings", _settings_values, details)
    _note(book, book.root / "chart.csv", "chart", _chart_values, details)


def _note(book: Book, file: Path, what: str, read: Callable[[Book], Values], details: Mapping[str, str]) -> None:
    path = book.controls / "seen" / f"{what}.jsonl"
    digest = sha256(file) if file.is_file() else ""
    if digest == _seen_digest(path):
        return
    before = _seen_values(path)
    try:
        values = read(book) if digest else {}
    except (UnusableInput, csv.Error):
        # The next readable file is compared with the last readable one.
        values, details = before or {}, {**details, "problem": "the file cannot be read"}
    action = f"{what}_first_seen" if before is None else f"{what}_changed"
    record(book, action, None, file=file.name, sha256=digest, changes=_differences(before or {}, values), **details)
    _save(path, digest, values)


def _differences(old: Mapping[str, str], new: Mapping[str, str]) -> list[dict[str, str | None]]:
    def shown(value: str | None) -> str | None:
        return HIDDEN if value and value.startswith(HIDDEN) else value

    return [
        {"name": name, "old": shown(old.get(name)), "new": shown(new.get(name))}
        for name in {**new, **old}
        if old.get(name) != new.get(name)
    ]


def _settings_values(book: Book) -> Values:
    return {".".join(place): _masked(place, value) for place, value in _leaves(plain(compose(book)), ())}


def _leaves(value: object, place: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], str]]:
    if isinstance(value, dict | list):
        for name, each in value.items() if isinstance(value, dict) else enumerate(value, 1):
            yield from _leaves(each, (*place, HIDDEN if _holds_secret(str(name)) else str(name)))
    else:
        yield place, str(value)


def _holds_secret(name: str) -> bool:
    """With no space after its colon, a setting's value ends up in its name."""
    setting, _, value = name.partition(":")
    return "://" in name or (bool(value) and normal(setting) in SECRET_NAMES)


def _masked(place: tuple[str, ...], value: str) -> str:
    """A secret is remembered by a slow hash, only to tell that it has changed. The trail gets neither."""
    names = {normal(part) for part in place}
    is_closed = normal(place[0]) == "alerts" and not names & OPEN_IN_ALERTS
    if value and not SECRET.fullmatch(value) and (is_closed or names & SECRET_NAMES or "://" in value):
        secret, salt = (each.encode(errors="replace") for each in (value, ".".join(place)))
        return HIDDEN + hashlib.scrypt(secret, salt=salt, n=2**14, r=8, p=1, dklen=8).hex()
    return value


def _chart_values(book: Book) -> Values:
    """Each account's row as one value, so that a new chart makes one change for each account."""
    path, values, times = book.root / "chart.csv", {}, dict[str, int]()
    with path.open(encoding=encoding_of(path), errors="replace", newline="") as file:
        first = file.readline()
        file.seek(0)
        rows = csv.reader(file, delimiter=max(",;\t|", key=first.count))
        header = [normal(name) for name in next(rows, [])]
        key = header.index("gl_code") if "gl_code" in header else 0
        for row in filter(any, rows):
            code = row[key].strip() if key < len(row) else ""
            times[code] = times.get(code, 0) + 1
            names = header + [f"column {number + 1}" for number in range(len(header), len(row))]
            cells = [(names[index], cell.strip()) for index, cell in enumerate(row) if index != key and cell.strip()]
            name = code if times[code] == 1 else f"{code} ({times[code]})"
            values[name] = "; ".join(f"{column}: {cell}" for column, cell in sorted(cells))
    return values


def _save(path: Path, digest: str, values: Mapping[str, str]) -> None:
    """The file's hash has a line of its own, so that looking at an unchanged file reads no values."""
    replace_text(path, f"{json.dumps(digest)}\n{json.dumps(values)}\n")


def _seen_digest(path: Path) -> str:
    with suppress(FileNotFoundError, ValueError), path.open("rb") as file:
        return str(json.loads(file.readline()))
    return ""


def _seen_values(path: Path) -> Values | None:
    with suppress(FileNotFoundError, ValueError, TypeError, IndexError):
        return dict(json.loads(path.read_bytes().splitlines()[1]))
    return None
