"""A mapping beside its file, as a set of answers that can each be corrected."""

import copy
import hashlib
import json
import tempfile
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from almanac.book.folders import Book
from almanac.book.settings.editing import SettingsFile
from almanac.book.settings.fields import as_name
from almanac.book.settings.mapping import FileMapping
from almanac.book.tables import TABLES, Table
from almanac.extracts.containers.sheet import Sheet
from almanac.extracts.faults import Unreadable
from almanac.extracts.sources import files_in, matches, standing_files
from almanac.onboarding import codes
from almanac.onboarding.grids import Grid, grids_in
from almanac.onboarding.leftovers import CODED
from almanac.onboarding.mapping_file import DOUBT, Guess, guessed_mappings
from almanac.onboarding.small_tables import as_read
from almanac.support.words import normal

Place = tuple[str, ...]
OPTIONS = ("file", "unit", "sign", "date_order", "decimal", "id_prefix")
# As an answer: the code stands for an empty cell. An empty answer removes the code.
BLANK = "(blank)"
SAMPLES, MOST_CODES = 4, 30


@dataclass(frozen=True)
class Mapped:
    # It names the mapping while others are added and dropped.
    key: str
    index: int
    guess: Guess
    is_guess: bool
    # The date's first file that it reads.
    path: Path | None

    @property
    def mapping(self) -> dict[str, Any]:
        return self.guess.mapping

    @property
    def table(self) -> Table:
        return TABLES[as_name(self.mapping["kind"])]

    @cached_property
    def grid(self) -> Grid | None:
        grids = _grids(self.path, self.path.stat().st_ctime_ns) if self.path else []
        if sheet := self.mapping.get("sheet"):
            grids = [each for each in grids if not each.sheet.is_workbook or matches(each.sheet.name.strip(), sheet)]
        wanted = {normal(heading) for heading in self.mapping.get("columns", {}).values()} | set(self.table.columns)
        return max(grids, key=lambda each: sum(bool(names & wanted) for names in each.names), default=None)

    @cached_property
    def headings(self) -> dict[str, list[str]]:
        """Each heading that a mapping can name, with the different values in its first rows."""
        grid = self.grid
        return {
            label: list(dict.fromkeys(filter(None, (row[index].strip() for row in grid.rows))))
            for index, label in enumerate(grid.labels if grid else [])
            if grid and label
        }

    def label_of(self, heading: str) -> str | None:
        """A file's heading can be named in several ways."""
        pairs = zip(self.grid.labels, self.grid.names, strict=True) if self.grid else ()
        return next((label for label, names in pairs if label and normal(heading) in names), None)

    def answers(self) -> dict[Place, str]:
        """A heading that is one of Almanac's own names counts, as it is read without being listed."""
        columns, constants = self.mapping.get("columns", {}), self.mapping.get("constants", {})
        found: dict[Place, str] = {}
        taken = {self.label_of(heading) for heading in columns.values()}
        for name in self.table.columns:
            if name in columns:
                found["columns", name] = self.label_of(columns[name]) or columns[name]
            elif constants.get(name):
                found["constants", name] = constants[name]
            elif name not in constants and (own := self.label_of(name)) and own not in taken:
                found["columns", name] = own
        for name, meanings in self.mapping.get("values", {}).items():
            found |= {("values", name, code): meaning or BLANK for code, meaning in meanings.items()}
        for number, case in enumerate(self.mapping.get("when", [])):
            found |= {("when", str(number), name): value for name, value in case.get("set", {}).items()}
        for rule in ("skip", "keep"):
            for heading, listed in self.mapping.get(rule, {}).items():
                found |= {(rule, heading, each): "yes" for each in ([listed] if isinstance(listed, str) else listed)}
        return found | {(name,): self.mapping[name] for name in OPTIONS if self.mapping.get(name)}

    def corrected(
        self, changes: Mapping[Place, str], as_of: date, has_account: Callable[[str], bool]
    ) -> tuple[Guess, dict[Place, str]]:
        """The mapping with every change that can be made, and why each other cannot."""
        guess, errors = self.guess, {}
        # Codes first, since a new heading drops those of the old one. Removals before what takes their place.
        for place, answer in sorted(changes.items(), key=lambda each: (each[0][0] != "values", bool(each[1]))):
            try:
                self._check(place, answer, as_of, has_account)
                guess = self._changed(guess, place, answer)
            except ValueError as fault:
                errors[place] = str(fault)
        return Guess(_pruned(guess.mapping), guess.doubts), errors

    def _check(self, place: Place, answer: str, as_of: date, has_account: Callable[[str], bool]) -> None:
        if place == ("file",) and not (answer and (self.path is None or matches(self.path.name, answer))):
            raise ValueError("It must fit the name of this date's file.")
        if place[0] not in ("columns", "constants", "values", "when") or answer in ("", BLANK, codes.UNKNOWN):
            return
        name = as_name(place[-1] if place[0] == "when" else place[1])
        if name not in self.table.columns:
            raise ValueError(f"This kind of file has no {name}.")
        if place[0] == "columns":
            if self.grid and answer not in self.headings:
                raise ValueError("The file has no such heading.")
        elif name == "gl_code" and self.table.name == "positions" and not has_account(answer):
            raise ValueError("The ledger has no such account.")
        else:
            as_read(self.table.columns[name], answer, as_of)

    def _changed(self, guess: Guess, place: Place, answer: str) -> Guess:
        if place[0] in ("when", "skip", "keep"):
            return Guess(_with_rule(guess.mapping, place, answer), guess.doubts)
        guess = guess.with_value(place, "" if answer == BLANK else answer or None)
        name = place[-1]
        if place[0] == "columns" and not answer and self.label_of(name):
            # Otherwise it would be read by its own name.
            return guess.with_value(("constants", name), "")
        if place[0] == "columns" and name in (*CODED, "interest_frequency") and self.table.name == "positions":
            found = self.headings.get(answer, [])
            for code, meaning in codes.translated(name, found if len(found) <= MOST_CODES else []).items():
                guess = guess.with_value(("values", name, code), meaning)
        return guess

    def lacking(self, guess: Guess) -> list[str]:
        """The columns that it needs and does not give."""
        answers = Mapped(self.key, self.index, guess, self.is_guess, self.path).answers()
        given = {place[-1] for place in answers if place[0] in ("columns", "constants", "when")}
        given |= {name for case in guess.mapping.get("when", []) for name in case.get("columns", {})}
        return [group[0] for group in self.table.needs if not given.intersection(group)] if self.grid else []


def _with_rule(mapping: dict[str, Any], place: Place, answer: str) -> dict[str, Any]:
    changed, (rule, which, last) = copy.deepcopy(mapping), place
    if rule == "when":
        changed["when"][int(which)]["set"][last] = answer
        return changed
    listed = changed.setdefault(rule, {}).get(which, [])
    others = [each for each in ([listed] if isinstance(listed, str) else listed) if each != last]
    changed[rule][which] = [*others, last] if answer else others
    return changed


def _pruned(level: dict[str, Any]) -> dict[str, Any]:
    pruned = {key: _pruned(each) if isinstance(each, dict) else each for key, each in level.items()}
    return {key: each for key, each in pruned.items() if each not in ({}, [])}


@lru_cache(16)
def _grids(path: Path, _: int) -> list[Grid]:
    with suppress(Unreadable), tempfile.TemporaryDirectory() as scratch:
        # A sheet may hold its whole workbook in memory.
        return [
            replace(each, sheet=Sheet(lambda: iter(()), each.sheet.name, is_workbook=each.sheet.is_workbook))
            for each in grids_in(path, Path(scratch))
        ]
    return []


def mappings_of(book: Book, as_of: date) -> list[Mapped]:
    """Those that read one of the date's files, and every guess, since any guess stops a run."""
    guesses, found, seen = dict(guessed_mappings(book)), [], list[str]()
    paths = [*files_in(book.extracts(as_of)), *standing_files(book)]
    for index, written in enumerate(SettingsFile(book).get("extracts") or []):
        model = FileMapping.model_validate(written)
        mapping = {as_name(name): value for name, value in written.items() if as_name(name) != "guess" and value != ""}
        for part in mapping.keys() & {"columns", "constants", "values"}:
            mapping[part] = {as_name(name): value for name, value in mapping[part].items()}
        seen.append(json.dumps([model.file, model.sheet, model.kind]))
        key = hashlib.sha256(f"{seen[-1]}{seen.count(seen[-1])}".encode()).hexdigest()[:12]
        path = next((each for each in paths if matches(each.name, model.file)), None)
        if path or model.guess:
            doubts = guesses[index].doubts if model.guess else []
            found.append(Mapped(key, index, Guess(mapping, doubts), model.guess, path))
    return found


def save_corrected(book: Book, mapped: Mapped, guess: Guess | None, *, is_accepted: bool) -> None:
    """None drops the mapping. The caller is inside `editing`."""
    file, place = SettingsFile(book), ("extracts", mapped.index)
    is_guess = guess is not None and (bool(guess.gaps()) or (mapped.is_guess and not is_accepted))
    if not is_guess:
        file.remove_comments(place, DOUBT)
    file.set(place, guess and guess.mapping | ({"guess": "true"} if is_guess else {}))
    file.save()
