"""Every reporting date, and where it stands."""

from starlette.responses import Response

from almanac.desk.routing import get
from almanac.desk.visits import Visit


def home(visit: Visit) -> Response:
    dates = sorted({*visit.book.extract_dates(), *visit.book.return_dates()}, reverse=True)
    return visit.page("home.html", dates=dates)


ROUTES = [get("/", home)]
