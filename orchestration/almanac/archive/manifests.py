"""Reading what is published under returns/."""

import csv
import hashlib
import json
import re
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Any

from almanac import rulebook
from almanac.book.folders import STANDING, Book
from almanac.extracts.sources import is_litter
from almanac.support import project
from almanac.support.errors import AlmanacError
from almanac.support.files import sha256

FORMAT_VERSION = 1
MANIFEST = "manifest.json"
SETTINGS_FILE = "almanac.yaml"
Manifest = dict[str, Any]


def checksum(manifest: Manifest) -> str:
    rest = {key: value for key, value in manifest.items() if key != "checksum"}
    return hashlib.sha256(json.dumps(rest, sort_keys=True).encode()).hexdigest()


@dataclass(frozen=True)
class Version:
    as_of: date
    name: str
    number: int
    folder: Path

    def __str__(self) -> str:
        return f"{self.as_of} {self.name} v{self.number}"

    @cached_property
    def manifest(self) -> Manifest:
        try:
            manifest: Manifest = json.loads((self.folder / MANIFEST).read_text(encoding="utf-8"))
            format_version = int(manifest["format_version"])
        except (OSError, ValueError, KeyError, TypeError):
            raise AlmanacError(f"{self}: {MANIFEST} is missing or cannot be read. Restore it from a backup.") from None
        if format_version > FORMAT_VERSION:
            raise AlmanacError(f"{self} was published by a later Almanac. Upgrade to read it.")
        if manifest.get("checksum") != checksum(manifest):
            raise AlmanacError(f"{self}: {MANIFEST} has been changed. Restore it from a backup.")
        return manifest

    @property
    def standing_copies(self) -> dict[Path, str]:
        """Where the archive keeps each standing file as this version read it, and its hash."""
        return standing_copies(Book(self.folder.parents[3]), self.manifest["inputs"])

    @property
    def has_other_rules(self) -> bool:
        """Whether another release published it."""
        return bool(self.manifest["rules_sha256"] != project.digest())

    @property
    def is_overruled(self) -> bool:
        """Whether the rulebook now says otherwise for its date. The first releases did not record what it said."""
        recorded = self.manifest.get("rulebook_digest")
        return recorded is not None and recorded != rulebook.digest(self.manifest["regime"], self.as_of)

    def changes(self, hashes: dict[str, str], settings: dict[str, Any]) -> list[str]:
        """How the book differs from what this version read. Releases may write out the same settings differently."""
        file = self.folder.parents[3] / SETTINGS_FILE
        is_same_file = self.has_other_rules and sha256(file) == self.manifest["inputs"].get(SETTINGS_FILE)
        return changes_since(self.manifest, hashes, self.manifest["settings"] if is_same_file else settings)

    def rows(self, file: str) -> list[dict[str, str]]:
        path = self.folder / file
        if file not in self.manifest["outputs"]:
            return []
        if not path.is_file() or sha256(path) != self.manifest["outputs"][file]:
            raise AlmanacError(f"{self}: {file} is not as it was published. Restore it from a backup.")
        with path.open(encoding="utf-8", newline="") as opened:
            return list(csv.DictReader(opened))

    def damage(self) -> list[str]:
        """Every way in which the folder differs from its manifest."""
        try:
            manifest = self.manifest
        except AlmanacError as fault:
            return [str(fault)]
        found = []
        if (manifest["as_of"], manifest["return"], manifest["version"]) != (str(self.as_of), self.name, self.number):
            found.append(f"it holds {manifest['as_of']} {manifest['return']} v{manifest['version']}")
        present = {path.name for path in self.folder.iterdir() if not is_litter(path.name)} - {MANIFEST}
        for file, digest in manifest["outputs"].items():
            if not (self.folder / file).is_file():
                found.append(f"{file} is missing")
            elif sha256(self.folder / file) != digest:
                found.append(f"{file} has been changed")
        found += [f"{file} is not in the manifest" for file in sorted(present - manifest["outputs"].keys())]
        return [f"{self}: {each}" for each in found] + self.standing_damage()

    def standing_damage(self) -> list[str]:
        found = []
        for path, digest in self.standing_copies.items():
            if not path.is_file() or sha256(path) != digest:
                state = "has been changed" if path.is_file() else "is missing"
                found.append(f"{self}: {path.relative_to(self.folder.parents[3])} {state}")
        return found


def is_standing(input_name: str) -> bool:
    return input_name.startswith(f"{STANDING}/")


def standing_copies(book: Book, hashes: dict[str, str]) -> dict[Path, str]:
    """A copy is filed under its hash, so every version that read the same bytes shares it."""
    return {
        book.standing_archive / digest / Path(name).name: digest for name, digest in hashes.items() if is_standing(name)
    }


def versions(book: Book, as_of: date, name: str) -> list[Version]:
    folders = [
        path
        for path in (book.returns(as_of) / name).glob("v*")
        if re.fullmatch(r"v[1-9]\d*", path.name) and path.is_dir()
    ]
    return sorted((Version(as_of, name, int(path.name[1:]), path) for path in folders), key=lambda each: each.number)


def latest(book: Book, as_of: date, name: str) -> Version | None:
    return next(reversed(versions(book, as_of, name)), None)


def published_names(book: Book, as_of: date) -> list[str]:
    return sorted(path.name for path in book.returns(as_of).glob("*") if versions(book, as_of, path.name))


def changes_since(manifest: Manifest, hashes: dict[str, str], settings: dict[str, Any]) -> list[str]:
    """How the inputs differ from those of a published version. The settings count by their values, not their file."""
    before = {name: digest for name, digest in manifest["inputs"].items() if name != SETTINGS_FILE}
    changed = [
        f"{name} was {'added' if name not in before else 'removed' if name not in hashes else 'changed'}"
        for name in sorted(before.keys() | hashes.keys())
        if before.get(name) != hashes.get(name)
    ]
    earlier = manifest["settings"]
    return changed + [
        f"the setting {name} was changed"
        for name in sorted(earlier.keys() | settings.keys())
        if earlier.get(name) != settings.get(name)
    ]
