"""Two published versions side by side, from their totals down to their contracts."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import chain, islice

from almanac import rulebook
from almanac.analysis.cell import checked
from almanac.analysis.movement import Movement, change, contracts_moved, moved
from almanac.archive import manifests
from almanac.archive.manifests import Version
from almanac.book.folders import Book
from almanac.support.errors import UnusableInput
from almanac.support.progress import Progress

TOTALS = ("total_outflows", "total_inflows", "cumulative_mismatch")


def version_before(book: Book, version: Version) -> Version:
    """Of the same date, or else the last of the date before."""
    published = [each for as_of in book.return_dates() for each in manifests.versions(book, as_of, version.name)]
    if published.index(version) == 0:
        raise UnusableInput(f"Nothing was published before {version}. Name a second date or version.")
    return published[published.index(version) - 1]


@dataclass
class Comparison:
    book: Book
    old: Version
    new: Version
    currency: str
    # None compares every bucket.
    bucket: str | None

    def __post_init__(self) -> None:
        if self.bucket:
            both = [*self.new.rows("cells.csv"), *self.old.rows("cells.csv")]
            checked(self.bucket, "bucket", list(dict.fromkeys(row["bucket"] for row in both)))
        if self.bucket == "total":
            self.bucket = None

    @property
    def is_ladder(self) -> bool:
        """Only a ladder has heads and contracts to compare."""
        return self.new.name in ("sls", "irs")

    @property
    def has_other_rules(self) -> bool:
        return self.old.has_other_rules or self.new.has_other_rules

    @property
    def keys(self) -> list[str]:
        """The columns that name a figure. The pack has metrics, where a form has cells."""
        return ["line", "bucket"] if "cells.csv" in self.new.manifest["outputs"] else ["metric"]

    def amendments(self) -> list[date]:
        """The days between the two from which RBI's rules changed."""
        return list(rulebook.amended_between(self.new.manifest["regime"], self.old.as_of, self.new.as_of))

    def causes(self) -> list[str]:
        """Why a date was restated. Between two dates there is none."""
        old, new = self.old, self.new
        if old.as_of != new.as_of:
            return []
        if new.number == old.number + 1:
            return list(new.manifest["changes"])
        inputs = {file: digest for file, digest in new.manifest["inputs"].items() if file != manifests.SETTINGS_FILE}
        return manifests.changes_since(old.manifest, inputs, new.manifest["settings"])

    def figures(self) -> list[Movement]:
        if self.keys == ["metric"]:
            return moved(self.old, self.new, "metrics.csv", self.keys)
        old, new = ({row["bucket"] for row in each.rows("cells.csv")} for each in (self.old, self.new))
        # Where a form has no such bucket, its running total is unknown and not nil.
        return [
            ((line, bucket), before if bucket in old else None, after if bucket in new else None)
            if line.startswith("cumulative")
            else ((line, bucket), before, after)
            for (line, bucket), before, after in self._moved("cells.csv", self.keys)
        ]

    def totals(self) -> list[Movement]:
        return [each for each in self.figures() if each[0][0] in TOTALS]

    def heads(self) -> list[Movement]:
        """Largest first."""
        heads = self._moved("slots.csv", ["head", "flow", "bucket"])
        return sorted(heads, key=lambda each: -abs(change(each) or Decimal(0)))

    def contracts(self, progress: Progress) -> Iterator[Movement]:
        """Largest first. If a version cannot be built again, that is raised here, before anything is listed."""
        found = contracts_moved(self.book, self.old, self.new, progress, currency=self.currency, bucket=self.bucket)
        return chain(list(islice(found, 1)), found)

    def _moved(self, file: str, keys: list[str]) -> list[Movement]:
        return moved(self.old, self.new, file, keys, currency=self.currency, bucket=self.bucket)
