"""Which dates have extracts that are waiting to be run, and which are late."""

from collections.abc import Iterator
from datetime import date, timedelta

from almanac.archive import manifests
from almanac.book import calendar
from almanac.book.attempts import last_attempt
from almanac.book.folders import STANDING, Book
from almanac.book.settings.model import Settings
from almanac.extracts.inputs import hash_of, input_files
from almanac.pipeline.readiness import awaited_files, waits_for
from almanac.support.errors import AlmanacError
from almanac.support.words import long_date

MOST_CRASHES = 3
LATE_REMEMBERED_DAYS = 60


def extract_hashes(book: Book, as_of: date, settings: Settings) -> dict[str, str]:
    return {
        name: hash_of(path) for name, path in input_files(book, as_of, settings).items() if name.startswith("extracts/")
    }


def returns_to_run(book: Book, as_of: date, settings: Settings, glance: str, hashes: dict[str, str]) -> list[str]:
    """What is not yet published from these extracts. A new chart or setting restates nothing by itself."""
    published = manifests.published_names(book, as_of)
    due = calendar.returns_due(settings, as_of) or published or settings.wanted_returns
    names = [
        name
        for name in settings.wanted_returns
        if (name in due or name in published) and not _is_from(book, as_of, name, hashes)
    ]
    attempt = last_attempt(book, as_of)
    if attempt is None or (attempt.glance != glance and attempt.state != "running"):
        return names
    if attempt.state == "done":
        return [name for name in names if name not in attempt.returns]
    return names if attempt.state == "crash" and attempt.crashes_in_a_row < MOST_CRASHES else []


def _is_from(book: Book, as_of: date, name: str, hashes: dict[str, str]) -> bool:
    version = manifests.latest(book, as_of, name)
    if version is None:
        return False
    # A standing file is kept up for the newest date, and must not reopen every filed one.
    folders = (f"extracts/{as_of}/", *([f"{STANDING}/"] if [as_of] == book.extract_dates()[-1:] else []))

    def watched(files: dict[str, str]) -> dict[str, str]:
        return {file: digest for file, digest in files.items() if file.startswith(folders)}

    try:
        return watched(version.manifest["inputs"]) == watched(hashes)
    except AlmanacError:
        # A damaged version is for a person to look at, not to be covered by a new one.
        return True


def first_date(book: Book, settings: Settings, today: date) -> date:
    return settings.schedule.start or min(
        [*book.extract_dates(), *book.return_dates()], default=today - timedelta(days=31)
    )


def late_extracts(book: Book, settings: Settings, today: date) -> Iterator[tuple[date, str]]:
    """Each date whose extracts are missing near a deadline. The text changes once more when the deadline passes."""
    first = max(first_date(book, settings, today), today - timedelta(days=LATE_REMEMBERED_DAYS))
    near: dict[tuple[date, date], list[str]] = {}
    for as_of, name, due in calendar.filings(settings, first, today - timedelta(days=1)):
        if (due - today).days <= settings.schedule.warn_days and not manifests.latest(book, as_of, name):
            near.setdefault((as_of, due), []).append(name)
    awaited = awaited_files(book, settings)
    for (as_of, due), names in near.items():
        if awaited.get(as_of) != []:
            passed = "was" if due < today else "is"
            waiting = f" The date {waits_for(awaited[as_of])}" if as_of in awaited else ""
            yield (
                as_of,
                f"Files are missing from extracts/{as_of}. "
                f"The filing deadline for {', '.join(names)} {passed} {long_date(due)}.{waiting}",
            )
    # A date with no deadline to come is late a few days after it should have run.
    last = today - timedelta(days=settings.schedule.lag_days + settings.schedule.warn_days)
    for as_of, missing in awaited.items():
        if missing and first <= as_of <= last and not _is_to_be_filed(book, as_of, settings):
            yield as_of, f"Files are missing from extracts/{as_of}. The date {waits_for(missing)}"


def _is_to_be_filed(book: Book, as_of: date, settings: Settings) -> bool:
    return any(not manifests.latest(book, as_of, name) for _, name, _ in calendar.filings(settings, as_of, as_of))
