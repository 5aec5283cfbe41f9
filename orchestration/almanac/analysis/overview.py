"""Where some dates stand, and how near their limits. Only the dates asked about are read."""

from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from functools import cached_property

from filelock import Timeout

from almanac.analysis.status import MISSED_FILINGS_SHOWN_DAYS
from almanac.archive import manifests, sign_offs
from almanac.archive.manifests import Version
from almanac.book import calendar
from almanac.book.attempts import KILLED, last_attempt
from almanac.book.folders import Book
from almanac.book.settings.behaviour import BoardLimit
from almanac.book.settings.model import RETURNS, Settings
from almanac.pipeline.arrivals import first_date
from almanac.pipeline.readiness import TRIAL_BALANCE, awaited_files
from almanac.support.errors import AlmanacError
from almanac.warehouse.dated import date_lock

LIMITED = ("sls", "irs", "lcr")
# A date is held to the files of an earlier one, which is sought only this far back.
DATES_LOOKED_BACK = 12


@dataclass(frozen=True)
class Filing:
    name: str
    version: Version | None
    # A sign-off's status, or else damaged, left_out or missing.
    status: str
    deadline: date | None
    breaches: list[str]


@dataclass(frozen=True)
class Standing:
    as_of: date
    # running, killed, refused, unreconciled, crash, waiting, ready, damaged, sent_back, submitted, published or signed
    state: str
    detail: str
    filings: list[Filing]

    @property
    def deadline(self) -> Filing | None:
        """The first that is still to be signed, or else the first."""
        dated = [each for each in self.filings if each.deadline]
        return min(dated, key=lambda each: (each.status == sign_offs.APPROVED, str(each.deadline)), default=None)


def reporting_dates(book: Book, settings: Settings, today: date) -> list[date]:
    """Newest first, with those that should have been filed and have no folder."""
    first = max(first_date(book, settings, today), today - timedelta(days=MISSED_FILINGS_SHOWN_DAYS))
    due = {as_of for as_of, _, _ in calendar.filings(settings, first, today)}
    return sorted({*due, *book.extract_dates(), *book.return_dates()}, reverse=True)


def standings(book: Book, settings: Settings, dates: list[date]) -> list[Standing]:
    held = book.extract_dates()
    unpublished = [at for at, day in enumerate(held) if day in dates and not manifests.published_names(book, day)]
    within = held[max(unpublished[0] - DATES_LOOKED_BACK, 0) : unpublished[-1] + 1] if unpublished else []
    awaited = awaited_files(book, settings, within)
    return [_standing(book, settings, day, awaited.get(day, [TRIAL_BALANCE])) for day in dates]


def _standing(book: Book, settings: Settings, as_of: date, missing: list[str]) -> Standing:
    attempt, published = last_attempt(book, as_of), manifests.published_names(book, as_of)
    due = calendar.returns_due(settings, as_of) or published or settings.wanted_returns
    left_out = attempt.returns if attempt and attempt.state == "done" else []
    filings = [
        _filing(book, settings, as_of, name, name in left_out) for name in RETURNS if name in published or name in due
    ]
    if attempt and attempt.state == "running":
        state, detail = ("running", "") if _is_locked(book, as_of) else ("killed", KILLED)
    elif attempt and attempt.state != "done":
        state, detail = attempt.state, attempt.summary
    elif published:
        statuses = {each.status for each in filings if each.version or each.deadline}
        marks = {sign_offs.VOID: "damaged"} | {each: each for each in ("damaged", "sent_back", "submitted")}
        otherwise = "signed" if statuses == {sign_offs.APPROVED} else "published"
        state, detail = next((marks[each] for each in marks if each in statuses), otherwise), ""
    else:
        state, detail = ("waiting", f"For {', '.join(missing)}") if missing else ("ready", "")
    return Standing(as_of, state, detail, filings)


def _filing(book: Book, settings: Settings, as_of: date, name: str, was_asked: bool) -> Filing:
    version, deadline = manifests.latest(book, as_of, name), calendar.deadline(settings.regime, name, as_of)
    if version is None:
        return Filing(name, None, "left_out" if was_asked else "missing", deadline, [])
    try:
        return Filing(name, version, sign_offs.state(book, version).status, deadline, version.manifest["breaches"])
    except AlmanacError:
        return Filing(name, version, "damaged", deadline, [])


def _is_locked(book: Book, as_of: date) -> bool:
    try:
        with date_lock(book, as_of).acquire(timeout=0):
            return False
    except Timeout:
        return True


@dataclass(frozen=True)
class Limit:
    """A row of limits.csv."""

    version: Version
    currency: str
    source: str
    measure: str
    bucket: str
    value: Decimal | None
    limit: Decimal
    is_breached: bool

    @property
    def key(self) -> str:
        """The same on every date."""
        return ".".join([self.version.name, self.currency, self.source, self.measure, self.bucket])

    @cached_property
    def is_two_sided(self) -> bool:
        """Only the settings that the version used say so."""
        manifest = self.version.manifest
        written = manifest["settings"].get("limits", []) if self.source == "board" else []
        return any(
            (each.statement, f"{'cumulative_' * each.cumulative}gap_to_{each.against}")
            == (self.version.name, self.measure)
            and self.bucket in each.bucket_names(manifest["regime"], self.version.as_of)
            for each in (BoardLimit.model_validate(limit) for limit in written if limit.get("either_sign"))
        )

    @property
    def level(self) -> Decimal:
        """Where it lies on the value's own scale. Of one that holds either way, the nearer side."""
        is_above = self.version.name == "lcr" or ((self.value or 0) > 0 and self.is_two_sided)
        return self.limit if is_above else -self.limit

    @property
    def headroom(self) -> Decimal | None:
        """In percentage points."""
        if self.value is None:
            return None
        return self.limit - abs(self.value) if self.is_two_sided else self.value - self.level


def limits_on(book: Book, as_of: date, names: tuple[str, ...] = LIMITED) -> list[Limit]:
    """Tightest first: by headroom as a share of the limit. A damaged version gives none."""
    found = []
    for version in filter(None, (manifests.latest(book, as_of, name) for name in names)):
        try:
            rows = version.rows("limits.csv")
        except AlmanacError:
            continue
        for row in rows:
            named = row["currency"], row["source"], row["measure"], row["bucket"]
            value, limit = Decimal(row["value_pct"]) if row["value_pct"] else None, Decimal(row["limit_pct"])
            found.append(Limit(version, *named, value, limit, row["is_breached"] == "true"))
    return sorted(found, key=_looseness)


def _looseness(limit: Limit) -> tuple[bool, bool, Decimal]:
    return not limit.is_breached, limit.headroom is None, (limit.headroom or 0) / (limit.limit or Decimal(1))


def history(book: Book, key: str, last: date, count: int) -> list[Limit]:
    """Oldest first, on the last dates that have the limit's return."""
    name, found = key.partition(".")[0], list[Limit]()
    for day in reversed(book.return_dates() if name in LIMITED else []):
        if day <= last and count and manifests.latest(book, day, name):
            found += [each for each in limits_on(book, day, (name,)) if each.key == key]
            count -= 1
    return found[::-1]
