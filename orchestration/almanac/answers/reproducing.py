"""The warehouse behind a published version: kept, or built again from the same inputs."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from datetime import date
from decimal import Decimal
from pathlib import Path

from almanac import project, warehouse
from almanac.book import Book
from almanac.errors import AlmanacError
from almanac.extracts.inputs import hash_inputs
from almanac.progress import Progress
from almanac.publishing import archive
from almanac.publishing.archive import Version
from almanac.publishing.catalogue import KINDS
from almanac.workbench import Workbench, stamps_in


class InputsChanged(AlmanacError):
    pass


def find_version(book: Book, as_of: date, name: str, number: int | None = None) -> Version:
    versions = archive.versions(book, as_of, name)
    if not versions:
        raise AlmanacError(f"No {name} is published for {as_of}. Run that date first; `almanac status` lists what is.")
    found = [version for version in versions if number in (None, version.number)]
    if not found:
        raise AlmanacError(f"{as_of} {name} has no v{number}. The latest is v{versions[-1].number}.")
    return found[-1]


@contextmanager
def warehouse_of(book: Book, version: Version, progress: Progress) -> Iterator[warehouse.Connection]:
    book = replace(book, standing_copies=tuple(sorted(version.standing_copies, key=lambda path: path.name)))
    bench = Workbench(book, version.as_of, progress)
    fingerprint = version.manifest["fingerprint"]
    with bench.held():
        folder = _kept(bench, fingerprint, version.name)
        if folder is None:
            if damage := version.standing_damage():
                raise InputsChanged(f"{damage[0]}. Restore it from a backup to explain this version.")
            inputs = hash_inputs(book, version.as_of, bench.settings)
            if changes := archive.changes_since(version.manifest, inputs.hashes, bench.settings.used_in_returns()):
                raise InputsChanged(
                    f"{version} cannot be built again: since then, {'; '.join(changes)}. Restore that to explain it."
                )
            # The same files under a later release.
            fingerprint = inputs.fingerprint
            folder = _kept(bench, fingerprint, version.name)
    if folder is None:
        from almanac.pipeline import runner

        progress.note(f"Building {version} again from its inputs, which have not changed.")
        if failure := runner.run(book, version.as_of, [version.name], progress, is_published=False).failure:
            raise failure
    with bench.held():
        folder = _kept(bench, fingerprint, version.name)
        if folder is None:
            raise InputsChanged(f"The inputs of {version} changed while it was being built again.")
        with closing(warehouse.connect(folder, bench.settings.resources)) as connection:
            _refuse_if_different(connection, book, version)
            yield connection


def _kept(bench: Workbench, fingerprint: str, name: str) -> Path | None:
    for folder in (bench.folder, bench.folder.with_name("superseded") / fingerprint):
        stamps = stamps_in(folder)
        if stamps.get("rules") == project.digest() and all(
            stamps.get(gate) == fingerprint for gate in KINDS[name].gates
        ):
            return folder
    return None


def _refuse_if_different(connection: warehouse.Connection, book: Book, version: Version) -> None:
    if version.manifest["rules_sha256"] == project.digest():
        return
    published = {
        (row["currency"], row["line"], row["bucket"]): Decimal(row["amount"]) for row in version.rows("cells.csv")
    }
    cells = KINDS[version.name].build(connection, book).files.get("cells.csv")
    rebuilt = {(row[0], row[1], row[3]): row[4] for row in (cells.rows if cells else [])}
    if any(rebuilt.get(key, 0) != amount for key, amount in published.items()):
        raise AlmanacError(
            f"{version} was published by Almanac {version.manifest['product_version']}, "
            f"whose figures this release does not "
            "reproduce. Explain it with that release, or run the date again to restate it."
        )
