"""Every reporting date, where it stands, and the trend of the tightest limits."""

from datetime import date
from decimal import Decimal
from functools import lru_cache

from starlette.exceptions import HTTPException
from starlette.responses import Response

from almanac.analysis import overview
from almanac.analysis.cell import Cell
from almanac.book import calendar
from almanac.desk.pictures import picture
from almanac.desk.review.frame import address, cell_address
from almanac.desk.routing import get
from almanac.desk.visits import Visit
from almanac.documents.chart import render_chart
from almanac.documents.document import Chart, Series

PAGE_DATES, LIMITS_SHOWN, TREND_DATES = 15, 6, 12
# A date, the value, the limit's level, and whether it was breached.
Point = tuple[date, Decimal | None, Decimal, bool]


def limit_name(limit: overview.Limit) -> str:
    if limit.version.name == "lcr":
        return "Liquidity coverage ratio"
    gap, _, base = limit.measure.replace("_", " ").partition(" to ")
    currency = "" if limit.currency == "INR" else f" {limit.currency}"
    return f"{limit.version.name.upper()}{currency} {limit.bucket.replace('_', ' ')}: {gap} to {base}"


def limit_address(limit: overview.Limit) -> str:
    if limit.version.name == "lcr":
        return cell_address(limit.version, Cell("lcr", "INR", "lcr_pct", "weighted"))
    return address(limit.version, sheet="Limits")


def home(visit: Visit) -> Response:
    book, today, page = visit.book, calendar.today(), visit.number("page")
    dates = overview.reporting_dates(book, visit.settings, today)
    standings = overview.standings(book, visit.settings, dates[(page - 1) * PAGE_DATES : page * PAGE_DATES])
    published = [day for day in book.return_dates() if day <= standings[0].as_of] if standings else []
    limits = next(filter(None, (overview.limits_on(book, day) for day in published[: -TREND_DATES - 1 : -1])), [])
    limits = limits[:LIMITS_SHOWN]
    trends = {each.key: overview.history(book, each.key, each.version.as_of, 2)[:-1] for each in limits}
    return visit.page(
        "home.html",
        standings=standings,
        count=len(dates),
        size=PAGE_DATES,
        today=today,
        limits=limits,
        before=trends,
        drawn=next((each for each in limits if each.key == visit.query.get("limit")), limits[0] if limits else None),
        limit_name=limit_name,
        limit_address=limit_address,
        address=address,
    )


@lru_cache(maxsize=64)
def _drawn(title: str, whose: str, points: tuple[Point, ...]) -> str:
    days, values, levels, breaches = zip(*points, strict=True)
    series = [Series("Value", values, marks=["breach" * each for each in breaches]), Series(whose, levels, "limit")]
    drawn = render_chart(Chart(title, [f"{day.day} {day:%b %y}" for day in days], series, "%", "", cap=Decimal(500)))
    if not drawn.startswith("<svg"):
        # Raised, so that the failure is not remembered.
        raise HTTPException(404, "The trend cannot be drawn.")
    return str(drawn)


def trend(visit: Visit) -> Response:
    limits = overview.history(visit.book, visit.query.get("limit", ""), visit.as_of, TREND_DATES)
    if not limits:
        raise HTTPException(404, "No published return has that limit.")
    points = tuple((each.version.as_of, each.value, each.level, each.is_breached) for each in limits)
    whose = "RBI's limit" if limits[-1].source == "regulation" else "The board's limit"
    return picture(_drawn(limit_name(limits[-1]), whose, points))


ROUTES = [get("/", home), get("/trends/{as_of}.svg", trend)]
