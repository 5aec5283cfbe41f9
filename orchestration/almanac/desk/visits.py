"""One request, as a handler sees it."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from urllib.parse import urlencode

from starlette.datastructures import ImmutableMultiDict
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response

from almanac.book.folders import Book
from almanac.book.settings.model import Settings
from almanac.book.settings.reading import read_settings
from almanac.book.tables import EARLIEST_YEAR
from almanac.book.users import User
from almanac.desk.bodies import Upload
from almanac.desk.logins import Login, Logins
from almanac.desk.site import Site
from almanac.desk.templating import TEMPLATES
from almanac.desk.warehouses import Warehouses
from almanac.support.errors import AlmanacError
from almanac.support.paths import name_for

LATEST_YEAR = 2200


def own_path(path: str) -> str:
    """A path on this desk, or else its home. Browsers read a backslash as a slash, and drop tabs."""
    return path if re.fullmatch(r"/(?!/)[!-\[\]-~]*", path) else "/"


def date_in(text: str) -> date | None:
    with suppress(ValueError):
        if EARLIEST_YEAR <= (day := date.fromisoformat(text)).year <= LATEST_YEAR:
            return day
    return None


@dataclass
class Visit:
    request: Request
    login: Login | None = None
    form: ImmutableMultiDict[str, str] = field(default_factory=ImmutableMultiDict)
    uploads: list[Upload] = field(default_factory=list)

    def __post_init__(self) -> None:
        state = self.request.app.state
        self.book: Book = state.book
        self.site: Site = state.site
        self.logins: Logins = state.logins
        self.warehouses: Warehouses = state.warehouses
        self.query, self.path = self.request.query_params, self.request.path_params

    @property
    def user(self) -> User:
        if self.login is None:
            raise HTTPException(401, "Log in first.")
        return self.login.user

    @property
    def kept(self) -> dict[str, object]:
        return self.login.kept if self.login else {}

    @cached_property
    def settings(self) -> Settings:
        return read_settings(self.book)

    @property
    def as_of(self) -> date:
        if day := date_in(self.path["as_of"]):
            return day
        raise HTTPException(404, "That is not a reporting date.")

    @property
    def entity(self) -> str:
        with suppress(AlmanacError, OSError):
            return self.settings.entity
        return self.book.root.name

    def number(self, name: str, default: int = 1) -> int:
        """From the query string, as a page's number is."""
        text = self.query.get(name, "")
        return int(text) if re.fullmatch(r"[1-9][0-9]{0,8}", text) else default

    def link(self, path: str = "", **changes: object) -> str:
        """This page's query with some changes, here or on another path."""
        kept = {name: value for name, value in (dict(self.query) | changes).items() if value not in (None, "")}
        return f"{path}?{urlencode(kept)}"

    def cookie_name(self, purpose: str) -> str:
        """Two books' desks on one machine share a browser's cookies."""
        book = re.sub(r"[^0-9A-Za-z]", "", name_for(self.book.root))[-12:]
        return f"{'__Host-' if self.site.is_secure else ''}almanac-{purpose}-{book}"

    def cookie(self, purpose: str) -> str:
        return self.request.cookies.get(self.cookie_name(purpose), "")

    def set_cookie(self, response: Response, purpose: str, value: str) -> None:
        """An empty value removes it."""
        name, age = self.cookie_name(purpose), None if value else 0
        response.set_cookie(name, value, age, secure=self.site.is_secure, httponly=True, samesite="lax")

    def page(self, template: str, status: int = 200, /, **context: object) -> Response:
        notices: list[tuple[str, str]] = []
        if self.login:
            notices, self.login.notices = self.login.notices, []
        user, token = (self.login.user, self.login.token) if self.login else (None, "")
        shared = {"visit": self, "user": user, "token": token, "notices": notices}
        return HTMLResponse(TEMPLATES.get_template(template).render(shared | context).encode(errors="replace"), status)

    def redirect(self, path: str, notice: str = "", kind: str = "good") -> Response:
        """The next page shows the notice. Its kind is good, warning or bad."""
        if notice and self.login:
            self.login.notices.append((kind, notice))
        return RedirectResponse(own_path(path), 303)
