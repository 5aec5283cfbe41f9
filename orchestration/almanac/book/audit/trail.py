"""The trail's file: one entry to a line, each holding the hash of the one before.

A small file beside it, the head, says where it ends. So an append reads no earlier line, and a cut-off tail shows.
"""

import hashlib
import json
import os
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime
from pathlib import Path
from typing import Any, NamedTuple

from almanac.book.audit.actors import current_actor
from almanac.book.folders import Book
from almanac.support.files import flush_to_disk, replace_text
from almanac.support.locks import locked

TRAIL, HEAD = "audit.jsonl", "audit.head"
FIRST_HASH = "0" * 64


@dataclass(frozen=True)
class Entry:
    number: int
    # In UTC, as ISO 8601.
    at: str
    actor: str
    # desk, terminal, dagster, or outside for a change that Almanac only found.
    via: str
    action: str
    as_of: str | None
    details: dict[str, Any]
    previous: str
    hash: str
    # The hash of what a killed writer left just before this line. It stays, as nothing is ever taken from the file.
    torn: str | None = None


class _Head(NamedTuple):
    number: int
    hash: str
    size: int


def trail_file(book: Book) -> Path:
    return book.controls / TRAIL


def record(book: Book, action: str, as_of: date | None = None, **details: object) -> Entry:
    """On the disk by the time it returns. A detail that JSON has no type for is kept as text."""
    with locked(book.controls / ".audit.lock"):
        head = _head(book)
        if head is None:
            head, is_lost = _Head(0, FIRST_HASH, 0), trail_file(book).exists()
            if is_lost:
                # Whatever was cut off with it can no longer be told, so the trail itself says so.
                head = _append(book, head, "trail_head_lost", None, {})[1]
            else:
                replace_text(book.controls / HEAD, json.dumps(head._asdict()))
        return _append(book, head, action, as_of, details)[0]


def _append(book: Book, head: _Head, action: str, as_of: date | None, details: object) -> tuple[Entry, _Head]:
    number, previous, torn, actor = head.number, head.hash, b"", current_actor()
    with trail_file(book).open("a+b") as file:
        # Only a killed writer leaves anything past the head. A file that was cut is continued from the head all the
        # same, so that the gap stays.
        file.seek(head.size)
        for line in file:
            found = _parse(line)
            if found and found.number > number:
                number, previous = found.number, found.hash
            torn = b"" if found else torn + line.strip()
        size = file.seek(0, os.SEEK_END)
        is_open = size > 0 and os.pread(file.fileno(), 1, size - 1) != b"\n"
        fields = {
            "number": number + 1,
            "at": datetime.now(UTC).isoformat(timespec="seconds"),
            "actor": actor.name,
            "via": actor.via,
            "action": action,
            "as_of": as_of and str(as_of),
            "details": json.loads(json.dumps(details, default=str)),
            "previous": previous,
        } | ({"torn": hashlib.sha256(torn).hexdigest()} if torn else {})
        text = json.dumps(fields | {"hash": _hash_of(fields)})
        file.write(b"\n" * is_open + text.encode() + b"\n")
        file.flush()
        os.fsync(file.fileno())
        entry = Entry(**json.loads(text))
        head = _Head(entry.number, entry.hash, file.tell())
    if not size:
        flush_to_disk(book.controls)
    replace_text(book.controls / HEAD, json.dumps(head._asdict()))
    return entry, head


def entries(book: Book) -> Iterator[Entry]:
    """Oldest first, as they stand in the file. Only `damage` says whether they can be trusted."""
    return filter(None, map(_parse, _lines(book)))


def damage(book: Book) -> list[str]:
    """Every break in the chain. It takes no lock: the head is read first, and the trail can only be ahead of it."""
    is_started, head = trail_file(book).exists(), _head(book)
    found = [f"{book.controls.name}/{HEAD} is missing or cannot be read"] if is_started and head is None else []
    problems: list[str] = []
    number, previous, highest, torn, torn_at, line = 0, FIRST_HASH, 0, b"", 0, b""
    for place, line in enumerate(_lines(book), 1):
        entry = _parse(line)
        if entry is None:
            torn, torn_at = torn + line.strip(), torn_at if torn else place
            continue
        if torn and entry.torn != hashlib.sha256(torn).hexdigest():
            problems.append(f"line {torn_at} is not an entry")
        if not _is_as_written(line):
            problems.append(f"line {place} has been changed")
        elif entry.number != number + 1:
            cause = "entries were removed or moved" if entry.number > number else "an entry was moved or repeated"
            problems.append(f"line {place} holds entry {entry.number} where {number + 1} is due: {cause}")
        elif entry.previous != previous:
            problems.append(f"line {place} does not follow from the entry before it, which was replaced")
        elif head and entry.number == head.number and entry.hash != head.hash:
            problems.append(f"line {place} is not the entry that was written there")
        number, previous, highest, torn = entry.number, entry.hash, max(highest, entry.number), b""
    if torn and line.endswith(b"\n"):
        problems.append(f"line {torn_at} is not an entry")
    if head and highest < head.number:
        problems.append(f"it ends at entry {highest}, though {head.number} were written: the rest was cut off")
    return found + [f"{book.controls.name}/{TRAIL}: {problem}" for problem in problems]


def _lines(book: Book) -> Iterator[bytes]:
    with suppress(FileNotFoundError), trail_file(book).open("rb") as file:
        yield from file


def _parse(line: bytes) -> Entry | None:
    with suppress(ValueError, TypeError, RecursionError):
        entry = Entry(**json.loads(line))
        texts = (entry.at, entry.actor, entry.via, entry.action, entry.as_of or "", entry.previous, entry.hash)
        if type(entry.number) is int and type(entry.details) is dict and all(type(each) is str for each in texts):
            return entry
    return None


def _hash_of(fields: dict[str, Any]) -> str:
    return hashlib.sha256(json.dumps(fields).encode()).hexdigest()


def _is_as_written(line: bytes) -> bool:
    """The hash is of the line's own bytes, up to the hash."""
    body, _, claimed = line.rstrip(b"\r\n").rpartition(b', "hash": ')
    return claimed == b'"%s"}' % hashlib.sha256(body + b"}").hexdigest().encode()


def _head(book: Book) -> _Head | None:
    with suppress(FileNotFoundError, ValueError, TypeError, KeyError):
        saved = json.loads((book.controls / HEAD).read_bytes())
        return _Head(int(saved["number"]), str(saved["hash"]), abs(int(saved["size"])))
    return None
