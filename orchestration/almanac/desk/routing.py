"""The one way to declare a route, so that none can lack a check."""

import logging
from collections.abc import Callable
from contextlib import closing, nullcontext
from urllib.parse import urlencode

import duckdb
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route

from almanac.book.audit import acting_as
from almanac.desk.bodies import FORM_BYTES, Body
from almanac.desk.visits import Visit
from almanac.desk.warehouses import NotYet
from almanac.support.errors import AlmanacError

Handler = Callable[[Visit], Response]
Roles = frozenset[str]
EVERYONE: Roles = frozenset({"viewer", "maker", "checker"})
MAKERS: Roles = frozenset({"maker"})
CHECKERS: Roles = frozenset({"checker"})
STAFF = MAKERS | CHECKERS
# Only the login page, and what it is drawn with.
PUBLIC: Roles = frozenset()
PUBLIC_FORM_BYTES = 8192
HEADINGS = {403: "That is not allowed", 404: "There is no such page", 413: "That is too large", 500: "The desk failed"}
LOG = logging.getLogger("almanac.desk")


class GuardedRoute(Route):
    def __init__(self, method: str, path: str, handler: Handler, roles: Roles, upload_bytes: int) -> None:
        super().__init__(path, self._answer, methods=[method], name=handler.__name__)
        self.method, self.handler, self.roles, self.upload_bytes = method, handler, roles, upload_bytes

    async def _answer(self, request: Request) -> Response:
        visit = Visit(request)
        try:
            if self.roles:
                visit.login = await run_in_threadpool(visit.logins.find, visit.cookie("login"))
                if visit.login is None:
                    return self._to_login(visit)
                if visit.user.role not in self.roles:
                    needed = " or ".join(sorted(self.roles, reverse=True))
                    raise HTTPException(403, f"This needs a {needed}, and you are a {visit.user.role}.")
            if self.method == "GET":
                return await run_in_threadpool(self._handle, visit)
            token = visit.login.token if visit.login else visit.cookie("form")
            most_bytes = self.upload_bytes or (FORM_BYTES if self.roles else PUBLIC_FORM_BYTES)
            with closing(Body(visit.book, token, most_bytes, takes_files=bool(self.upload_bytes))) as body:
                await body.read(request)
                visit.form, visit.uploads = body.form, body.uploads
                return await run_in_threadpool(self._handle, visit)
        except ClientDisconnect:
            return Response(status_code=400)
        except Exception as fault:
            return await run_in_threadpool(fault_page, visit, fault)

    def _handle(self, visit: Visit) -> Response:
        with acting_as(visit.user.name) if visit.login else nullcontext():
            return self.handler(visit)

    def _to_login(self, visit: Visit) -> Response:
        url = visit.request.url
        wanted = url.path + (f"?{url.query}" if url.query else "")
        if self.method != "GET":
            return visit.redirect("/login?unsent=1")
        return visit.redirect("/login" if wanted == "/" else f"/login?{urlencode({'next': wanted})}")


def get(path: str, handler: Handler, roles: Roles = EVERYONE) -> GuardedRoute:
    return GuardedRoute("GET", path, handler, roles, 0)


def post(path: str, handler: Handler, roles: Roles, *, upload_bytes: int = 0) -> GuardedRoute:
    """A form with files needs `upload_bytes`, and its token before the first of them."""
    return GuardedRoute("POST", path, handler, roles, upload_bytes)


def fault_page(visit: Visit, fault: Exception) -> Response:
    if isinstance(fault, NotYet):
        return visit.page("not_yet.html", 202, message=str(fault))
    status, message = 500, "Something went wrong that should not have. The details are in .almanac/logs/desk.log."
    if isinstance(fault, HTTPException):
        status, message = fault.status_code, fault.detail
    elif isinstance(fault, AlmanacError):
        status, message = 409 if fault.exit_status == 1 else 422, str(fault)
    else:
        LOG.error("%s %r failed", visit.request.method, visit.request.url.path, exc_info=fault)
        if isinstance(fault, OSError):
            message = f"A file of the book cannot be used: {fault.strerror or 'see .almanac/logs/desk.log'}."
        elif isinstance(fault, duckdb.Error):
            message = "The warehouse cannot be used. The details are in .almanac/logs/desk.log."
    if visit.login is None and not isinstance(fault, HTTPException):
        LOG.error("%s", message)
        message = "The desk cannot log anyone in. The reason is in .almanac/logs/desk.log."
    return visit.page("fault.html", status, heading=HEADINGS.get(status, "That could not be done"), message=message)
