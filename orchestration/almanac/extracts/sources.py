"""Which files a reporting date has, and what each is."""

import re
from dataclasses import dataclass
from datetime import date
from fnmatch import fnmatchcase
from pathlib import Path

from almanac.book import Book
from almanac.extracts.tables import TABLES
from almanac.settings.mapping import FileMapping
from almanac.settings.model import Settings

DATA_SUFFIXES = {".csv", ".tsv", ".txt", ".psv", ".xlsx", ".xlsm", ".xls", ".ods", ".parquet", ".xml", ".gz", ".zip"}
SYSTEM_FILES = {"thumbs.db", "desktop.ini"}


@dataclass(frozen=True)
class Source:
    path: Path
    name: str
    mapping: FileMapping


def is_litter(name: str) -> bool:
    """Lock files, and what an operating system leaves in a folder."""
    return name.startswith((".", "~$")) or name.casefold() in SYSTEM_FILES


def files_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob("*") if path.is_file() and not is_litter(path.name))


def matches(name: str, pattern: str) -> bool:
    # Brackets are common in file names, so only * and ? are special.
    return fnmatchcase(name.casefold(), pattern.casefold().replace("[", "[[]"))


def find_sources(book: Book, as_of: date, settings: Settings) -> list[Source]:
    chart = [source for path in files_in(book.root) for source in _sources(path, settings, ["chart"])]
    others = [name for name in TABLES if name != "chart"]
    return chart + [source for path in files_in(book.extracts(as_of)) for source in _sources(path, settings, others)]


def _sources(path: Path, settings: Settings, kinds: list[str]) -> list[Source]:
    mappings = [mapping for mapping in settings.extracts if mapping.kind in kinds and matches(path.name, mapping.file)]
    if not mappings and path.suffix.casefold() in DATA_SUFFIXES:
        name = re.sub(r"[\s-]+", "_", path.name.strip().casefold())
        # A book's folder may hold an old chart beside the current one.
        named = [kind for kind in kinds if name.startswith("chart." if kind == "chart" else kind)]
        mappings = [FileMapping(file=path.name, kind=kind) for kind in named]
    return [Source(path, path.name, mapping) for mapping in mappings]
