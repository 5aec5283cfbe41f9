"""The desk's routes, put together."""

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.responses import Response

from almanac.book.folders import Book
from almanac.desk import access, home
from almanac.desk.guards import Guards
from almanac.desk.logins import Logins
from almanac.desk.prepare import routes as prepare
from almanac.desk.routing import get
from almanac.desk.site import Site
from almanac.desk.visits import Visit


def not_found(visit: Visit) -> Response:
    raise HTTPException(404, "Check the address, or start again from the list of dates.")


ROUTES = [*access.ROUTES, *home.ROUTES, *prepare.ROUTES, get("/{rest:path}", not_found)]


def build_app(book: Book, site: Site | None = None) -> Starlette:
    site = site or Site()
    app = Starlette(routes=ROUTES, middleware=[Middleware(Guards, site=site)])
    app.state.book, app.state.site, app.state.logins = book, site, Logins(book)
    return app
