"""The identity of a run's inputs."""

import hashlib
import json
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from almanac.book.folders import Book
from almanac.book.settings.model import Settings
from almanac.extracts import bounds
from almanac.extracts.sources import find_sources
from almanac.support import project
from almanac.support.files import sha256


@dataclass(frozen=True)
class Inputs:
    hashes: dict[str, str]
    # Of the files, the settings that change a figure, and the rules.
    fingerprint: str


def input_files(book: Book, as_of: date, settings: Settings) -> dict[str, Path]:
    return dict(sorted({source.place_in(book): source.path for source in find_sources(book, as_of, settings)}.items()))


def hash_of(path: Path) -> str:
    """A file that the reader will refuse for its size is not worth minutes of hashing."""
    size = path.stat().st_size
    return f"unread, {size} bytes" if size > bounds.FILE_BYTES else sha256(path)


def hash_inputs(book: Book, as_of: date, settings: Settings) -> Inputs:
    hashes = {name: hash_of(path) for name, path in input_files(book, as_of, settings).items()}
    identity = json.dumps([hashes, settings.used_in_returns(), project.digest()], sort_keys=True)
    return Inputs(hashes, hashlib.sha256(identity.encode()).hexdigest())


def glance(book: Book, as_of: date, settings: Settings) -> str:
    """Changes whenever an input is written to, and costs no reading."""
    seen = [
        (name, status.st_size, status.st_mtime_ns, status.st_ctime_ns)
        for name, path in input_files(book, as_of, settings).items()
        for status in [path.stat()]
    ]
    identity = json.dumps([seen, settings.used_in_returns(), project.digest()], sort_keys=True)
    return hashlib.sha256(identity.encode()).hexdigest()
