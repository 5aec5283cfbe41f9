"""The trail for people: an entry in words, and the whole as CSV."""

import json
import re
from collections.abc import Iterable
from typing import Any, TextIO

from almanac.book.audit.trail import Entry, entries
from almanac.book.folders import Book
from almanac.support.files import write_rows

COLUMNS = ("number", "at", "actor", "via", "action", "as_of", "summary", "details", "previous", "hash")
CHANGES_SHOWN = 5


def describe(entry: Entry) -> str:
    """Its details in a line, with hashes cut short, and only the first few of many changes."""
    parts = [
        _changes(value) if name == "changes" and _are_changes(value) else f"{name.replace('_', ' ')}: {_text(value)}"
        for name, value in entry.details.items()
        if value not in (None, "", [], {}) and name not in ("sha256", "checksum", "step")
    ]
    return re.sub(r"\b([0-9a-f]{12})[0-9a-f]{52}\b", r"\1", "; ".join(parts))


def export(book: Book, file: TextIO, chosen: Iterable[Entry] | None = None) -> None:
    """Every entry, or those chosen, as CSV. `details` is JSON, and leaves nothing out."""
    rows = (
        (
            *(each.number, each.at, each.actor, each.via, each.action, each.as_of or ""),
            *(_encodable(describe(each)), _encodable(json.dumps(each.details, ensure_ascii=False))),
            *(each.previous, each.hash),
        )
        for each in (entries(book) if chosen is None else chosen)
    )
    write_rows(file, COLUMNS, rows)


def _encodable(text: str) -> str:
    """A file's name need not be UTF-8."""
    return text.encode(errors="backslashreplace").decode()


def _are_changes(value: object) -> bool:
    return isinstance(value, list) and all(
        isinstance(each, dict) and each.keys() == {"name", "old", "new"} for each in value
    )


def _changes(changes: list[dict[str, Any]]) -> str:
    said = [
        f"{each['name']} added as {each['new']}"
        if each["old"] is None
        else f"{each['name']} removed, was {each['old']}"
        if each["new"] is None
        else f"{each['name']} changed from {each['old']} to {each['new']}"
        for each in changes[:CHANGES_SHOWN]
    ]
    return "; ".join(said) + (f"; and {len(changes) - len(said)} more" if len(changes) > len(said) else "")


def _text(value: object) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{name} ({_text(each)})" for name, each in value.items())
    return ", ".join(map(_text, value)) if isinstance(value, list) else str(value)
