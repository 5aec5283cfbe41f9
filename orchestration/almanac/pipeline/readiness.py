"""The one test of whether a date's files are all there. The schedules, the sensors and `status` share it."""

import re
import time
from contextlib import suppress
from datetime import date
from pathlib import Path

from almanac.archive import manifests
from almanac.book.folders import Book
from almanac.book.settings.model import Settings
from almanac.extracts.file_names import is_same_export
from almanac.extracts.folder import by_role, is_standing_now, sources_gone
from almanac.extracts.sources import (
    CONTRACT_KINDS,
    Source,
    files_in,
    matches,
    own_sources,
    sources_among,
    standing_files,
)
from almanac.support.errors import AlmanacError
from almanac.support.words import printable

# Without one of these a book can still reconcile, and its ladders be wrong.
AWAITED_KINDS = (*CONTRACT_KINDS, "requirements")
TRIAL_BALANCE = "the trial balance"
OPENING_BYTES = 4096


def awaited_files(book: Book, settings: Settings, dates: list[date] | None = None) -> dict[date, list[str]]:
    """What each date with a folder still waits for. A date is held to the latest earlier one that waits for nothing."""
    awaited: dict[date, list[str]] = {}
    whole: tuple[date, list[Source]] | None = None
    for as_of in book.extract_dates() if dates is None else dates:
        sources, published = own_sources(book, as_of, settings), _last_published(book, as_of, settings)
        has_ledger = any(source.mapping.kind == "trial_balance" for source in sources)
        if published is not None and not sources:
            # Its extracts have been put away.
            continue
        if published is not None:
            missing = _withdrawn(published, sources, as_of, settings)
        elif whole:
            missing = _not_repeated(book, *whole, sources, as_of, settings)
        else:
            missing = _unmatched(book, sources, settings)
        awaited[as_of] = ([] if has_ledger else [TRIAL_BALANCE]) + [printable(each) for each in dict.fromkeys(missing)]
        if has_ledger and (not missing or as_of < (settings.schedule.start or as_of)):
            whole = as_of, sources
    return awaited


def reason_to_wait(book: Book, as_of: date, settings: Settings, awaited: dict[date, list[str]]) -> str | None:
    """None if the date may be run unattended."""
    missing = awaited.get(as_of, [TRIAL_BALANCE])
    if missing:
        return f"{as_of} {waits_for(missing)}"
    # A copy keeps its source's time of writing, but not its time of change.
    for path in [*files_in(book.extracts(as_of)), *standing_files(book)]:
        with suppress(FileNotFoundError):
            if abs(time.time() - path.stat().st_ctime) < settings.schedule.settle_seconds:
                return f"{as_of} waits for {printable(path.name)} to stop changing."
    return None


def waits_for(missing: list[str]) -> str:
    remedy = "" if TRIAL_BALANCE in missing else " If that is not coming, run the date by hand."
    return f"waits for {', '.join(missing)}.{remedy}"


def _awaited(sources: list[Source]) -> list[Source]:
    return [source for source in sources if source.mapping.kind in AWAITED_KINDS]


def _unmatched(book: Book, sources: list[Source], settings: Settings) -> list[str]:
    """The first date has only the mappings to go by."""
    names = [path.name for path in [*(source.path for source in sources), *standing_files(book)]]
    return [
        f"a file named {mapping.file}"
        for mapping in settings.extracts
        if mapping.kind in AWAITED_KINDS and not any(matches(name, mapping.file) for name in names)
    ]


def _not_repeated(
    book: Book, earlier: date, before: list[Source], now: list[Source], as_of: date, settings: Settings
) -> list[str]:
    before, now = _awaited(before), _awaited(now)
    gone = [each for each in sources_gone(before, earlier, now, as_of, settings) if not is_standing_now(book, each)]
    # A file under an unknown name may be a renamed export. A further part of a known one is not.
    unknown = [each for each in now if gone and not any(is_same_export(each.name, old.name) for old in before)]
    missing = []
    for role, sources in by_role(gone, settings).items():
        openings = [_opening(each.path) for each in by_role(unknown, settings).get(role, [])]
        for source in sources:
            if (opening := _opening(source.path)) and opening in openings:
                openings.remove(opening)
            else:
                missing.append(f"a file like {source.place_in(book)}")
    return missing


def _opening(path: Path) -> bytes | None:
    """A text file's first line without its dates, which is the same each time that it is exported."""
    with suppress(OSError), path.open("rb") as file:
        start = file.read(OPENING_BYTES)
        return None if b"\0" in start else re.sub(rb"[\d\s]", b"", start.partition(b"\n")[0])
    return None


def _last_published(book: Book, as_of: date, settings: Settings) -> list[Source] | None:
    """The date's own files, as the latest publication read them."""
    latest = []
    names = manifests.published_names(book, as_of)
    for name in names:
        with suppress(AlmanacError):
            latest.append(manifests.versions(book, as_of, name)[-1].manifest)
    inputs = max(latest, key=lambda each: each["published_at"])["inputs"] if latest else {}
    paths = [book.root / name for name in inputs if name.startswith(f"extracts/{as_of}/")]
    return sources_among(paths, settings) if names else None


def _withdrawn(published: list[Source], now: list[Source], as_of: date, settings: Settings) -> list[str]:
    """Corrected files often come one by one, after the old ones are deleted, and under any name."""
    before, present = by_role(_awaited(published), settings), by_role(now, settings)
    return [
        f"a file in place of {source.name}"
        for role, sources in before.items()
        if len(present.get(role, [])) < len(sources)
        for source in sources_gone(sources, as_of, present.get(role, []), as_of, settings)
    ]
