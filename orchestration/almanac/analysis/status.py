"""Where each date stands, and whether the archive is whole."""

from collections.abc import Iterator
from datetime import date, timedelta

from almanac.archive import kept, manifests, sign_offs
from almanac.book import audit, calendar
from almanac.book.attempts import last_attempt
from almanac.book.folders import Book
from almanac.book.settings.model import RETURNS, Settings
from almanac.extracts.sources import is_litter
from almanac.pipeline import arrivals
from almanac.pipeline.readiness import awaited_files, waits_for
from almanac.support.errors import AlmanacError
from almanac.support.words import counted

MISSED_FILINGS_SHOWN_DAYS = 366
STATES = {
    "running": "running, or killed",
    "refused": "extracts refused",
    "unreconciled": "reconciliation failed",
    "crash": "run stopped",
}


def status_rows(book: Book, settings: Settings, today: date) -> Iterator[list[str]]:
    first = max(arrivals.first_date(book, settings, today), today - timedelta(days=MISSED_FILINGS_SHOWN_DAYS))
    filed = {as_of for as_of, _, _ in calendar.filings(settings, first, today)}
    awaited = awaited_files(book, settings)
    for as_of in sorted({*filed, *book.extract_dates(), *book.return_dates()}):
        published, attempt = manifests.published_names(book, as_of), last_attempt(book, as_of)
        trouble = STATES.get(attempt.state) if attempt else None
        due = calendar.returns_due(settings, as_of) or published or settings.wanted_returns
        for name in (name for name in RETURNS if name in published or name in due):
            version, deadline = manifests.latest(book, as_of, name), calendar.deadline(settings.regime, name, as_of)
            filing = "" if deadline is None else str(deadline)
            if version:
                yield [
                    str(as_of),
                    name,
                    f"v{version.number}" + (f"; then {trouble}" if trouble else ""),
                    _breaches(version),
                    filing,
                ]
                continue
            if deadline:
                days = (deadline - today).days
                filing += f", {counted(-days, 'day')} LATE" if days < 0 else f", in {counted(days, 'day')}"
            waiting = "waiting for files" if awaited.get(as_of) else "not run" if as_of in awaited else "no extracts"
            is_left_out = attempt is not None and attempt.state == "done" and name in attempt.returns
            yield [str(as_of), name, trouble or ("left out for want of data" if is_left_out else waiting), "", filing]


def waiting_dates(book: Book, settings: Settings) -> list[str]:
    return [
        f"{as_of} {waits_for(missing)}"
        for as_of, missing in awaited_files(book, settings).items()
        if missing and as_of >= (settings.schedule.start or as_of)
    ]


def sign_off_lines(book: Book) -> Iterator[str]:
    """For the latest version of each return that anyone has submitted. They follow the table, whose columns stay."""
    for as_of in book.return_dates():
        for name in RETURNS:
            versions = manifests.versions(book, as_of, name)
            signed = [version for version in versions if sign_offs.folder_of(version).is_dir()]
            if signed and (last := sign_offs.state(book, signed[-1])).status != sign_offs.UNSIGNED:
                restated = f"unsigned, as it restates v{signed[-1].number}, which was " * (signed[-1] != versions[-1])
                yield f"Sign-off of {versions[-1]}: {restated}{last}"


def _breaches(version: manifests.Version) -> str:
    try:
        breached = [row for row in version.rows("limits.csv") if row["is_breached"] == "true"]
    except AlmanacError:
        return "damaged: run verify"
    return ", ".join(dict.fromkeys(_limit_name(row) for row in breached)) or "none"


def _limit_name(row: dict[str, str]) -> str:
    marks = [mark for mark in (row["currency"], row["source"]) if mark not in ("INR", "regulation")]
    return (row["bucket"] if row["bucket"] != "total" else row["measure"]) + (f" ({', '.join(marks)})" if marks else "")


def verify(book: Book) -> tuple[int, list[str]]:
    """How many versions there are, and everything wrong with them."""
    damage, folders = [], set()
    for as_of in book.return_dates():
        for name in manifests.published_names(book, as_of):
            versions = manifests.versions(book, as_of, name)
            missing = set(range(1, versions[-1].number)) - {version.number for version in versions}
            damage += [f"{as_of} {name} v{number} is missing" for number in sorted(missing)]
            damage += [each for version in versions for each in version.damage()]
            folders |= {version.folder for version in versions}
    root = book.root / "returns"
    # A run that was killed may have kept a standing file for a version that never appeared.
    folders_known = folders | set(book.standing_archive.glob("[0-9a-f]" * 64))
    strays = [path for path in root.rglob("*") if path.is_file() and path.parent not in folders_known]
    damage += [
        f"{path.relative_to(book.root)} belongs to no version"
        for path in sorted(strays)
        if not any(map(is_litter, path.relative_to(root).parts))
    ]
    damage += [*sign_offs.damage(book), *audit.damage(book), *kept.damage(book)]
    return len(folders), list(dict.fromkeys(damage))
