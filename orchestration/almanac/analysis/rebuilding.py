"""The warehouse behind a published version: kept, or built again from the same inputs."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from datetime import date
from pathlib import Path

from almanac.archive import manifests
from almanac.archive.manifests import Version
from almanac.book.folders import Book
from almanac.extracts.inputs import hash_inputs
from almanac.returns.catalogue import KINDS
from almanac.support import project
from almanac.support.errors import AlmanacError, UnusableInput
from almanac.support.progress import Progress
from almanac.warehouse import database
from almanac.warehouse.dated import DateWarehouse, stamps_in


class NotRebuilt(AlmanacError):
    """The version stands, but the contracts behind it cannot be shown."""


class InputsChanged(NotRebuilt):
    pass


def find_version(book: Book, as_of: date, name: str, number: int | None = None) -> Version:
    versions = manifests.versions(book, as_of, name)
    if not versions:
        raise AlmanacError(f"No {name} is published for {as_of}. Run that date first; `almanac status` lists what is.")
    found = [version for version in versions if number in (None, version.number)]
    if not found:
        raise AlmanacError(f"{as_of} {name} has no v{number}. The latest is v{versions[-1].number}.")
    return found[-1]


@contextmanager
def warehouse_of(book: Book, version: Version, progress: Progress) -> Iterator[database.Connection]:
    """By this release's rules, which may have corrected those that published the version."""
    book = replace(book, standing_copies=tuple(sorted(version.standing_copies, key=lambda path: path.name)))
    warehouse = DateWarehouse(book, version.as_of, progress)
    fingerprint = version.manifest["fingerprint"]
    try:
        settings = warehouse.settings
    except UnusableInput as fault:
        if not version.has_other_rules:
            raise
        raise NotRebuilt(f"This release refuses the book's settings.\n{fault}") from None
    with warehouse.held():
        folder = _kept(warehouse, fingerprint, version.name)
        if folder is None:
            if damage := version.standing_damage():
                raise InputsChanged(f"{damage[0]}. Restore it from a backup to explain this version.")
            inputs = hash_inputs(book, version.as_of, settings)
            if changes := version.changes(inputs.hashes, settings.used_in_returns()):
                raise InputsChanged(
                    f"{version} cannot be built again: since then, {'; '.join(changes)}. Restore that to explain it."
                )
            # The same files under a later release.
            fingerprint = inputs.fingerprint
            folder = _kept(warehouse, fingerprint, version.name)
    if folder is None:
        from almanac.pipeline import runner

        progress.rebuilding(version)
        if failure := runner.rebuild(book, version.as_of, settings, [version.name], progress).failure:
            if not version.has_other_rules:
                raise failure
            raise NotRebuilt(f"This release would not publish from the same files.\n{failure}")
    with warehouse.held():
        folder = _kept(warehouse, fingerprint, version.name)
        if folder is None:
            raise InputsChanged(f"The inputs of {version} changed while it was being built again.")
        with closing(database.connect(folder, warehouse.settings.resources)) as connection:
            yield connection


def _kept(warehouse: DateWarehouse, fingerprint: str, name: str) -> Path | None:
    for folder in (warehouse.folder, warehouse.folder.with_name("superseded") / fingerprint):
        stamps = stamps_in(folder)
        if stamps.get("rules") == project.digest() and all(
            stamps.get(gate) == fingerprint for gate in KINDS[name].gates
        ):
            return folder
    return None
