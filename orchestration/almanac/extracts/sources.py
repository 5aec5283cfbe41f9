"""Which files a reporting date has, and what each is."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from fnmatch import translate
from pathlib import Path

from almanac.book.folders import STANDING, Book
from almanac.book.settings.mapping import FileMapping
from almanac.book.settings.model import Settings
from almanac.book.tables import TABLES

DATA_SUFFIXES = {".csv", ".tsv", ".txt", ".psv", ".xlsx", ".xlsm", ".xls", ".ods", ".parquet", ".xml", ".gz", ".zip"}
SYSTEM_FILES = {"thumbs.db", "desktop.ini"}
CONTRACT_KINDS = ("positions", "schedules")
# The other kinds are true of one date only, and a stale one would give a figure that looks right.
STANDING_KINDS = (*CONTRACT_KINDS, "plan", "curve_history")
# Messages name a standing file with this before it.
STANDING_MARK = "standing/"


@dataclass(frozen=True)
class Source:
    path: Path
    name: str
    mapping: FileMapping

    @property
    def is_standing(self) -> bool:
        return self.name.startswith(STANDING_MARK)

    def place_in(self, book: Book) -> str:
        """Its name in a manifest."""
        return f"{STANDING}/{self.path.name}" if self.is_standing else self.path.relative_to(book.root).as_posix()


def is_litter(name: str) -> bool:
    """Lock files, and what an operating system leaves in a folder."""
    return name.startswith((".", "~$")) or name.casefold() in SYSTEM_FILES


def files_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob("*") if path.is_file() and not is_litter(path.name))


def wildcard(pattern: str) -> Callable[[str], bool]:
    # Brackets are common in names, so only * and ? are special.
    compiled = re.compile(translate(pattern.casefold().replace("[", "[[]")))
    return lambda name: compiled.match(name.casefold()) is not None


def matches(name: str, pattern: str) -> bool:
    return wildcard(pattern)(name)


def find_sources(book: Book, as_of: date, settings: Settings) -> list[Source]:
    chart = [source for path in files_in(book.root) for source in _sources(path, settings, ["chart"])]
    own = own_sources(book, as_of, settings)
    # Contracts are overridden one by one, once they are read.
    overridden = {source.mapping.kind for source in own} - set(CONTRACT_KINDS)
    return chart + own + [each for each in standing_sources(book, settings) if each.mapping.kind not in overridden]


def own_sources(book: Book, as_of: date, settings: Settings) -> list[Source]:
    return sources_among(files_in(book.extracts(as_of)), settings)


def sources_among(paths: list[Path], settings: Settings) -> list[Source]:
    """What these files of a date's folder are, by their names alone."""
    kinds = [name for name in TABLES if name != "chart"]
    return [source for path in paths for source in _sources(path, settings, kinds)]


def standing_files(book: Book) -> list[Path]:
    return files_in(book.standing)


def standing_sources(book: Book, settings: Settings) -> list[Source]:
    return [
        Source(path, STANDING_MARK + path.name, source.mapping)
        for path in standing_files(book)
        for source in _sources(path, settings, list(TABLES))
        if source.mapping.kind in STANDING_KINDS
    ]


def _sources(path: Path, settings: Settings, kinds: list[str]) -> list[Source]:
    mappings = [mapping for mapping in settings.extracts if mapping.kind in kinds and matches(path.name, mapping.file)]
    if not mappings and path.suffix.casefold() in DATA_SUFFIXES:
        name = re.sub(r"[\s-]+", "_", path.name.strip().casefold())
        # A book's folder may hold an old chart beside the current one.
        named = [kind for kind in kinds if name.startswith("chart." if kind == "chart" else kind)]
        mappings = [FileMapping(file=path.name, kind=kind) for kind in named]
    return [Source(path, path.name, mapping) for mapping in mappings]
