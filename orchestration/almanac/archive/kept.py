"""Copies of inputs, filed under their hashes, so that a version can be built again after its files are replaced."""

import fcntl
import hashlib
import os
import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from almanac.book.folders import Book
from almanac.support.errors import AlmanacError
from almanac.support.files import flush_to_disk, sha256
from almanac.support.locks import locked

# Linux's request for a copy that shares the original's blocks until either is written to.
FICLONE = 0x40049409
HASH = re.compile(r"[0-9a-f]{64}")


def folder_of(book: Book) -> Path:
    return book.controls / "kept"


def copy_of(book: Book, digest: str) -> Path:
    return folder_of(book) / digest


def keep(book: Book, path: Path) -> str | None:
    """Call it before replacing or removing a file, of whatever size. Gives its hash, or None if there is no file."""
    if not path.is_file():
        return None
    digest = sha256(path)
    copy = copy_of(book, digest)
    # The settings may hold secrets, and each manifest has all of them that bear on a figure.
    if path != book.settings_file and not (copy.is_file() and sha256(copy) == digest):
        _copy(book, path, digest, may_take_room=True)
    return digest


def keep_inputs(book: Book, hashes: Mapping[str, str], most_bytes: int) -> None:
    """For edits that Almanac will not see coming. Smallest first, and past `most_bytes` only if it takes no room."""
    total = 0
    for size, name in sorted(((book.root / name).stat().st_size, name) for name in hashes):
        total += size
        copy = copy_of(book, hashes[name])
        if not (copy.is_file() and copy.stat().st_size == size):
            _copy(book, book.root / name, hashes[name], may_take_room=total <= most_bytes)


def damage(book: Book) -> list[str]:
    """A copy may be deleted to free its room, but none may change."""
    return [
        f"{path.relative_to(book.root)} has been changed"
        for path in sorted(folder_of(book).glob("*"))
        if HASH.fullmatch(path.name) and sha256(path) != path.name
    ]


def _copy(book: Book, path: Path, digest: str, *, may_take_room: bool) -> None:
    """Never a hard link, which an edit in place would change too."""
    # One draft under one lock, so that the next copy clears away what a killed one left.
    draft = folder_of(book) / ".draft"
    with locked(folder_of(book) / ".lock"):
        draft.unlink(missing_ok=True)
        try:
            with path.open("rb") as source, draft.open("wb") as target:
                # No more readable than the original.
                os.fchmod(target.fileno(), os.fstat(source.fileno()).st_mode & 0o444 | 0o400)
                is_cloned = _clone(source, target)
                if not is_cloned and not may_take_room:
                    return
                copied = sha256(draft) if is_cloned else _pour(source, target)
            if copied != digest:
                raise AlmanacError(f"{path} changed after it was read. Nothing more was done. Try again.")
            flush_to_disk(draft)
            draft.replace(copy_of(book, digest))
            flush_to_disk(folder_of(book))
        finally:
            draft.unlink(missing_ok=True)


def _clone(source: BinaryIO, target: BinaryIO) -> bool:
    with suppress(OSError):
        fcntl.ioctl(target.fileno(), FICLONE, source.fileno())
        return True
    return False


def _pour(source: BinaryIO, target: BinaryIO) -> str:
    digest = hashlib.sha256()
    while block := source.read(1 << 20):
        digest.update(block)
        target.write(block)
    return digest.hexdigest()
