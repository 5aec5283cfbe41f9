import os
import re
import shutil

import pytest
from starlette.testclient import TestClient

from almanac.book import users
from almanac.book.folders import Book
from almanac.desk.app import build_app
from desk_books import write_published

PASSWORD = "a long pass phrase for tests"
PEOPLE = {"maker": "asha", "checker": "ravi", "viewer": "vimal"}


class Browser(TestClient):
    def __init__(self, app, base_url="http://127.0.0.1:8400", **options):
        super().__init__(app, base_url, **options)

    @property
    def token(self):
        """As a form on a page holds it."""
        return re.search(r'name="token" value="([^"]+)"', self.get("/no-such-page").text)[1]

    def submit(self, path, data=None, **options):
        return self.post(path, data={"token": self.token} | (data or {}), **options)

    def log_in(self, name, password=PASSWORD, **fields):
        return self.submit("/login", {"name": name, "password": password} | fields, follow_redirects=False)


class Desk:
    """A book's desk, with one user in each role."""

    password = PASSWORD

    def __init__(self, book, site=None):
        self.book, self.app = book, build_app(book, site)
        for role, name in PEOPLE.items():
            if name not in users.read_users(book):
                users.add_user(book, name, role, PASSWORD)
        self.maker, self.checker, self.viewer = (self.browser(name) for name in PEOPLE.values())

    def browser(self, name=None, **options):
        browser = Browser(self.app, **options)
        if name:
            cookie = self.app.state.logins.start(users.read_users(self.book)[name])
            browser.get("/login")
            browser.cookies.set(next(iter(browser.cookies)).replace("-form-", "-login-"), cookie)
        return browser


@pytest.fixture(scope="session")
def open_desk():
    """open_desk(book).maker.submit(path, fields, files=...)"""
    return Desk


@pytest.fixture(scope="session")
def published(tmp_path_factory):
    """Only to be copied."""
    book = write_published(tmp_path_factory.mktemp("desk") / "book")
    Desk(book)
    return book


@pytest.fixture
def desk(published, tmp_path):
    """On its own copy of a book with August's SLS and all of September's returns."""

    def copy(source, target):
        # A question leaves a warehouse as it was.
        return os.link(source, target) if source.endswith(".duckdb") else shutil.copy2(source, target)

    return Desk(Book(shutil.copytree(published.root, tmp_path / "book", copy_function=copy)))
