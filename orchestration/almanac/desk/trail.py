"""The audit trail, to read and to export."""

from collections import deque
from collections.abc import Callable
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from starlette.exceptions import HTTPException
from starlette.responses import Response

from almanac.book import audit, calendar
from almanac.desk.downloads import download, spooled
from almanac.desk.routing import get
from almanac.desk.visits import Visit, date_in

PAGE_ROWS = 50
FILTERS = ("actor", "action", "as_of", "from", "to", "q")


def _day(visit: Visit, name: str) -> date | None:
    text = visit.query.get(name, "")
    if text and not date_in(text):
        raise HTTPException(400, "Write a date as 2026-09-30.")
    return date_in(text)


def _midnight(day: date) -> str:
    """In India, as the trail writes it."""
    return datetime.combine(day, time(), ZoneInfo(calendar.TIMEZONE)).astimezone(UTC).isoformat()


def _chooser(visit: Visit) -> Callable[[audit.Entry], bool]:
    first, last, search = _day(visit, "from"), _day(visit, "to"), visit.query.get("q", "").strip().casefold()
    start, end = first and _midnight(first), last and _midnight(last + timedelta(days=1))
    equal = {name: value for name in ("actor", "action", "as_of") if (value := visit.query.get(name))}

    def is_chosen(entry: audit.Entry) -> bool:
        return (
            all(getattr(entry, name) == value for name, value in equal.items())
            and (not start or entry.at >= start)
            and (not end or entry.at < end)
            and (not search or search in f"{audit.describe(entry)} {entry.details}".casefold())
        )

    return is_chosen


def trail(visit: Visit) -> Response:
    audit.note_settings(visit.book)
    page, is_chosen, count = visit.number("page"), _chooser(visit), 0
    latest = deque[audit.Entry](maxlen=page * PAGE_ROWS)
    choices: dict[str, set[str]] = {"actor": set(), "action": set(), "as_of": set()}
    for entry in audit.entries(visit.book):
        for name, seen in choices.items():
            seen.add(getattr(entry, name) or "")
        if is_chosen(entry):
            latest.append(entry)
            count += 1
    return visit.page(
        "trail.html",
        entries=list(reversed(latest))[(page - 1) * PAGE_ROWS :],
        count=count,
        size=PAGE_ROWS,
        choices=choices,
        damage=audit.damage(visit.book),
        describe=audit.describe,
        is_filtered=any(map(visit.query.get, FILTERS)),
    )


def trail_csv(visit: Visit) -> Response:
    chosen = filter(_chooser(visit), audit.entries(visit.book))
    content = spooled(visit.book, lambda file: audit.export(visit.book, file, chosen))
    filters = {name: value[:200] for name in FILTERS if (value := visit.query.get(name))}
    name = f"audit-trail-{calendar.today()}{'-filtered' if filters else ''}.csv"
    return download(visit, name, content, None, filters=filters)


ROUTES = [get("/trail", trail), get("/trail.csv", trail_csv)]
