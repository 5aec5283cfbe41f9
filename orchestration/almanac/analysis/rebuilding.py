"""The warehouse behind a published version: kept, or built again from the same inputs."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import date
from pathlib import Path

from almanac.analysis.replica import InputsChanged, NotRebuilt, Replica, replica_of
from almanac.archive import manifests
from almanac.archive.manifests import Version
from almanac.book.folders import Book
from almanac.book.settings.operations import Resources
from almanac.book.settings.reading import read_settings
from almanac.extracts.inputs import hash_inputs
from almanac.returns.catalogue import KINDS
from almanac.support import project
from almanac.support.errors import AlmanacError, UnusableInput
from almanac.support.progress import Progress
from almanac.warehouse import database
from almanac.warehouse.dated import DateWarehouse, stamps_in

__all__ = ["InputsChanged", "NotRebuilt", "find_version", "warehouse_of"]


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
    warehouse, resources = DateWarehouse(book, version.as_of, progress), _resources(book)
    fingerprint = version.manifest["fingerprint"]
    with warehouse.held():
        folder = _kept(warehouse, fingerprint, version.name)
    if folder is None:
        with replica_of(book, version, resources, progress) as replica:
            fingerprint = _build(warehouse, replica, version)
    with warehouse.held():
        folder = _kept(warehouse, fingerprint, version.name)
        if folder is None:
            raise InputsChanged(f"The inputs of {version} changed while it was being built again.")
        with closing(database.connect(folder, resources)) as connection:
            yield connection


def _resources(book: Book) -> Resources:
    """A slip in today's settings need not hide an earlier version."""
    try:
        return read_settings(book).resources
    except UnusableInput:
        return Resources()


def _build(warehouse: DateWarehouse, replica: Replica, version: Version) -> str:
    """Apart from the date's current warehouse, which stays as it is. Gives the fingerprint that it is kept under."""
    try:
        settings = read_settings(replica)
    except UnusableInput as fault:
        raise NotRebuilt(f"This release refuses the book's settings.\n{fault}") from None
    # A later release gives the same files another fingerprint.
    inputs = hash_inputs(replica, version.as_of, settings)
    used = version.manifest["settings"] if version.has_other_rules else settings.used_in_returns()
    if changes := manifests.changes_since(version.manifest, inputs.hashes, used):
        raise InputsChanged(f"{version} cannot be built again: as its inputs now read, {'; '.join(changes)}.")
    with warehouse.held():
        names = [name for name in KINDS if _kept(warehouse, inputs.fingerprint, name)]
    if version.name in names:
        return inputs.fingerprint
    from almanac.pipeline import runner

    warehouse.progress.rebuilding(version)
    if failure := runner.rebuild(replica, version.as_of, settings, [*names, version.name], warehouse.progress).failure:
        if not version.has_other_rules:
            raise failure
        # The replica's reports go with it.
        said = "\n".join(line for line in str(failure).splitlines() if str(replica.root) not in line)
        raise NotRebuilt(f"This release would not publish from the same files.\n{said}")
    with warehouse.held():
        warehouse.shelve(DateWarehouse(replica, version.as_of, warehouse.progress).folder)
    return inputs.fingerprint


def _kept(warehouse: DateWarehouse, fingerprint: str, name: str) -> Path | None:
    for folder in (warehouse.folder, warehouse.folder.with_name("superseded") / fingerprint):
        stamps = stamps_in(folder)
        if stamps.get("rules") == project.digest() and all(
            stamps.get(gate) == fingerprint for gate in KINDS[name].gates
        ):
            return folder
    return None
