"""The folders of a lender's book."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from almanac.support.paths import cache_folder, name_for

STANDING = "extracts/standing"
# Beside the versions of each return.
SIGN_OFFS = ".sign-offs"


@dataclass(frozen=True)
class Book:
    root: Path

    @property
    def settings_file(self) -> Path:
        return self.root / "almanac.yaml"

    @property
    def state(self) -> Path:
        """Everything here can be deleted without losing a return."""
        return self.root / ".almanac"

    @property
    def known_as(self) -> Path:
        """What its runs are filed under, in a history that several books share."""
        return self.root

    @property
    def controls(self) -> Path:
        """Users, the audit trail and kept inputs. None of it can be made again."""
        return self.root / "controls"

    def warehouses(self) -> Path:
        """The folder for DuckDB's files, made if need be. DuckDB cannot write under a path with a question mark."""
        if "?" not in str(self.state.resolve()):
            self.state.mkdir(exist_ok=True)
            return self.state
        folder = cache_folder() / "books" / name_for(self.root)
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        return folder

    @property
    def standing(self) -> Path:
        """Files that serve every date."""
        return self.root / STANDING

    @property
    def standing_archive(self) -> Path:
        return self.root / "returns" / "standing"

    def extracts(self, as_of: date) -> Path:
        return self.root / "extracts" / as_of.isoformat()

    def returns(self, as_of: date) -> Path:
        return self.root / "returns" / as_of.isoformat()

    def reports(self, as_of: date) -> Path:
        return self.root / "reports" / as_of.isoformat()

    def work(self, as_of: date) -> Path:
        return self.state / "dates" / as_of.isoformat()

    def log(self, as_of: date) -> Path:
        return self.state / "logs" / f"{as_of}.log"

    def extract_dates(self) -> list[date]:
        return dates_in(self.root / "extracts")

    def return_dates(self) -> list[date]:
        return dates_in(self.root / "returns")


def dates_in(folder: Path) -> list[date]:
    found = []
    for path in folder.glob("*"):
        if path.is_dir() and re.fullmatch(r"\d{4}-\d\d-\d\d", path.name):
            with suppress(ValueError):
                found.append(date.fromisoformat(path.name))
    return sorted(found)
