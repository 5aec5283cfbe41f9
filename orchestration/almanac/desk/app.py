"""The desk's routes, put together."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.responses import Response

from almanac.book.folders import Book
from almanac.desk import access, home, trail
from almanac.desk.guards import Guards
from almanac.desk.logins import Logins
from almanac.desk.prepare import routes as prepare
from almanac.desk.review import contracts, files, moves, portal, sheets, signing
from almanac.desk.routing import get
from almanac.desk.site import Site
from almanac.desk.visits import Visit
from almanac.desk.warehouses import Warehouses


def not_found(visit: Visit) -> Response:
    raise HTTPException(404, "Check the address, or start again from the list of dates.")


PAGES = (access, home, prepare, sheets, contracts, moves, files, portal, signing, trail)
ROUTES = [*(route for module in PAGES for route in module.ROUTES), get("/{rest:path}", not_found)]


@asynccontextmanager
async def _lifespan(app: Starlette) -> AsyncIterator[None]:
    yield
    app.state.warehouses.stop()


def build_app(book: Book, site: Site | None = None) -> Starlette:
    site = site or Site()
    app = Starlette(routes=ROUTES, middleware=[Middleware(Guards, site=site)], lifespan=_lifespan)
    app.state.book, app.state.site, app.state.logins = book, site, Logins(book)
    app.state.warehouses = Warehouses(book)
    return app
