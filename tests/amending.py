"""A copy of the rulebook that a test may amend."""

import shutil
from contextlib import contextmanager
from datetime import date

import pytest

from almanac.support import project
from harness import read_table, write_table

LAST_DAY, FIRST_DAY = date(2026, 9, 29), date(2026, 9, 30)


class Copy:
    """A table is read once, so make every change before the rules are used."""

    def __init__(self, root):
        self.root = root

    def amend(self, file, where, *new):
        """Ends the row that matches, and follows it with one that begins the next day for each set of changes."""
        self.edit(file, where, {"valid_to": LAST_DAY}, *({"valid_from": FIRST_DAY} | each for each in new))

    def add(self, file, before, **changes):
        """Begins a row above the one that matches, and like it but for the changes."""
        self.edit(file, before, {"valid_from": FIRST_DAY} | changes, {})

    def edit(self, file, where, *new):
        """Puts in the place of the row that matches one for each set of changes."""
        path = self.root / f"{file}.csv"
        rows = read_table(path)
        (at,) = [number for number, row in enumerate(rows) if where.items() <= row.items()]
        rows[at : at + 1] = [rows[at] | each for each in new]
        write_table(path, rows)


@contextmanager
def copied_rulebook(folder):
    with pytest.MonkeyPatch.context() as patch:
        # It is computed once, and must be of the real files.
        project.digest()
        patch.setattr(project, "RULEBOOK", shutil.copytree(project.RULEBOOK, folder / "rulebook"))
        yield Copy(project.RULEBOOK)
