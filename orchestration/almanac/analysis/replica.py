"""A book that holds only what one version read: its files, found by their hashes, and its manifest's settings."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import yaml
from filelock import Timeout

from almanac.archive import kept
from almanac.archive.manifests import SETTINGS_FILE, Version
from almanac.book.folders import Book
from almanac.book.settings.operations import Resources
from almanac.extracts.inputs import hash_of
from almanac.support.errors import AlmanacError
from almanac.support.locks import locked
from almanac.support.progress import Progress


class NotRebuilt(AlmanacError):
    """The version stands, but the contracts behind it cannot be shown."""


class InputsChanged(NotRebuilt):
    pass


@dataclass(frozen=True)
class Replica(Book):
    """Its warehouse and reports are its own. It shares the original's locks, logs and run history."""

    original: Book

    @property
    def state(self) -> Path:
        return self.original.state

    @property
    def known_as(self) -> Path:
        return self.original.root

    def warehouses(self) -> Path:
        return self.root / "warehouses"


@contextmanager
def replica_of(book: Book, version: Version, resources: Resources, progress: Progress) -> Iterator[Replica]:
    replica = Replica(book.warehouses() / "dates" / str(version.as_of) / "replica", book)
    # One folder under one lock, so that the next question clears away what a killed one left.
    lock = book.work(version.as_of) / "replica.lock"
    try:
        with locked(lock, seconds=0):
            pass
    except Timeout:
        progress.waiting(f"Waiting for another version of {version.as_of} to be built again.")
    with locked(lock):
        shutil.rmtree(replica.root, ignore_errors=True)
        try:
            replica.extracts(version.as_of).mkdir(parents=True)
            for name, file in _files_of(book, version).items():
                (replica.root / name).parent.mkdir(parents=True, exist_ok=True)
                (replica.root / name).symlink_to(file.absolute())
            if not replica.settings_file.exists():
                settings = version.manifest["settings"] | {"resources": resources.model_dump(exclude_defaults=True)}
                text = yaml.safe_dump(settings, sort_keys=False, allow_unicode=True)
                replica.settings_file.write_text(text, encoding="utf-8")
            yield replica
        finally:
            shutil.rmtree(replica.root, ignore_errors=True)


def _files_of(book: Book, version: Version) -> dict[str, Path]:
    """A kept copy is preferred, as nobody will write to it during the build."""
    standing = {digest: path for path, digest in version.standing_copies.items()}
    found, lost = {}, []
    for name, digest in version.manifest["inputs"].items():
        if Path(name).is_absolute() or ".." in Path(name).parts:
            raise NotRebuilt(f"The manifest of {version} names {name}, which is outside the book.")
        places = filter(None, (standing.get(digest), kept.copy_of(book, digest), book.root / name))
        if file := next((path for path in places if path.is_file() and hash_of(path) == digest), None):
            found[name] = file
        elif digest in standing:
            raise InputsChanged(f"{version.standing_damage()[0]}. Restore it from a backup to explain this version.")
        elif name != SETTINGS_FILE:
            lost.append(f"{name} was {'changed' if (book.root / name).exists() else 'removed'}")
    if lost:
        raise InputsChanged(
            f"{version} cannot be built again: since then, {'; '.join(lost)}, and no sound copy is kept. "
            "Restore that to explain it."
        )
    return found
