"""Who gets in, to what, and what no page may hold."""

import asyncio
import re
import socket
import ssl
import subprocess
from urllib.parse import quote

import httpx
import pytest
import trustme

from almanac.book import audit, users
from almanac.book.folders import Book
from almanac.desk import bodies, logins
from almanac.desk.app import ROUTES, build_app
from almanac.desk.routing import GuardedRoute, post
from almanac.desk.site import Site
from almanac.support.errors import AlmanacError
from desk_books import ODD, SECRET, SLS, links_in, text_of
from harness import ALMANAC, edit

OPEN = {("GET", "/login"), ("POST", "/login"), ("GET", "/desk.css"), ("GET", "/icon.svg")}
NAMES = {"as_of": "2026-09-30", "name": "sls", "number": "1"}
PUBLIC = "https://almanac.example.in"


def address_of(route):
    return re.sub(r"\{(\w+)[^}]*\}", lambda found: NAMES.get(found[1], "0"), route.path)


def files_of(book):
    return {path: path.read_bytes() for path in book.root.rglob("*") if path.is_file() and path.suffix != ".duckdb"}


@pytest.fixture
def bare(tmp_path):
    book = Book(tmp_path / "bare")
    book.root.mkdir()
    book.settings_file.write_text("entity: Bare Finance\nregime: nbfc\n")
    return book


def test_every_route_refuses_a_stranger_and_every_writer_a_viewer_and_a_missing_token(desk):
    assert all(isinstance(route, GuardedRoute) and route.method in ("GET", "POST") for route in desk.app.routes)
    assert {(route.method, route.path) for route in ROUTES if not route.roles} == OPEN
    stranger, before = desk.browser(), files_of(desk.book)
    tokens = {browser: {"token": browser.token} for browser in (stranger, desk.viewer, desk.maker, desk.checker)}
    for route in (route for route in ROUTES if route.roles):
        address = address_of(route)
        refused = stranger.request(route.method, address, data=tokens[stranger], follow_redirects=False)
        assert (refused.status_code, refused.headers["location"][:6], refused.text) == (303, "/login", ""), address
        for role in {"viewer", "maker", "checker"} - route.roles:
            browser = getattr(desk, role)
            assert browser.request(route.method, address, data=tokens[browser]).status_code == 403, address
        if route.method == "POST":
            assert "viewer" not in route.roles or route.path == "/logout", address
            allowed = desk.maker if "maker" in route.roles else desk.checker
            for data in ({}, {"token": ""}, {"token": "é"}, tokens[desk.viewer]):
                assert allowed.post(address, data=data).status_code == 403, address
    assert files_of(desk.book) == before


def test_markup_stays_text_no_secret_is_shown_and_no_page_has_inline_script(desk):
    cell = "cell?line=advances&bucket=1y"
    pages = ["/", "/trail", "/trail.csv", f"/trail?q={quote(ODD['id'])}", f"{SLS}/contract?id={quote(ODD['id'])}"]
    pages += [f"{SLS}/{page}" for page in ("sign", "files", "portal", cell, f"moved/{cell}", "cell?line=<img src=x>")]
    pages += [f"/returns/2026-09-30/{name}" for name in ("sls", "alco", "disclosure")]
    pages += [*links_in(desk.maker.get(SLS), "sheet="), "/prepare", "/prepare/2026-09-30"]
    for address in pages:
        page = desk.maker.get(address)
        assert page.status_code < 500, address
        assert SECRET not in page.text, address
        assert "'unsafe" not in page.headers["content-security-policy"]
        assert page.headers["cache-control"] == "no-store"
        if "html" in page.headers["content-type"]:
            assert not re.search(r"<img src=x|<script(?! src=\"/)|<style|<[^>]* style=|(src|href)=\"http", page.text)
    assert ODD["counterparty"] in text_of(desk.maker.get(f"{SLS}/{cell}"))
    edit(desk.book.settings_file, "webhook: http:", "webhook: htp:")
    broken = desk.maker.get("/")
    assert "almanac.yaml, line" in broken.text
    assert SECRET not in broken.text


def test_with_no_user_the_page_says_how_to_add_one(bare, open_desk):
    desk = open_desk(bare)
    for name in users.read_users(bare):
        users.remove_user(bare, name)
    page = desk.maker.get("/")
    assert "almanac users add BOOK" in page.text
    assert "Bare Finance" not in page.text


def test_logging_in_and_out(desk):
    browser = desk.browser()
    assert browser.get(f"{SLS}?sheet=Limits").url.params["next"] == f"{SLS}?sheet=Limits"
    assert browser.post("/login", data={"name": "asha", "password": desk.password}).status_code == 403
    wrong, unknown = browser.log_in("asha", "not the password"), browser.log_in(desk.password)
    assert (wrong.status_code, text_of(wrong)) == (401, text_of(unknown))
    welcome = browser.log_in("asha", next=SLS)
    assert welcome.headers["location"] == SLS
    assert re.fullmatch(r"[\w-]+=[\w-]{43}; HttpOnly; Path=/; SameSite=lax", welcome.headers["set-cookie"])
    copied = desk.browser(cookies=dict(browser.cookies))
    assert copied.get("/").url.path == "/"
    browser.submit("/logout")
    assert copied.get("/").url.path == "/login"
    assert [(each.actor, each.action) for each in audit.entries(desk.book)][-4:] == [
        ("asha", "login_failed"),
        ("an unknown name", "login_failed"),
        ("asha", "logged_in"),
        ("asha", "logged_out"),
    ]


@pytest.mark.parametrize("wanted", ["//example.in", "/\\example.in", "/\t/example.in", PUBLIC, "javascript:x", "/\n"])
def test_a_login_leads_nowhere_else(desk, monkeypatch, wanted):
    monkeypatch.setattr("almanac.desk.access.authenticate", lambda book, name, _: users.read_users(book)[name])
    assert desk.browser().log_in("asha", next=wanted).headers["location"] == "/"


def test_guessing_is_throttled_by_name_and_by_address(desk, monkeypatch):
    now, known = [0], users.read_users(desk.book)
    desk.app.state.logins.clock = lambda: now[0]
    monkeypatch.setattr("almanac.desk.access.authenticate", lambda _, name, word: known[name] if word else None)
    here, there = desk.browser(client=("127.0.0.2", 1)), desk.browser(client=("127.0.0.3", 1))
    assert [here.log_in(" ASHA", "").status_code for _ in range(6)] == [401] * 5 + [429]
    assert there.log_in("asha").headers["retry-after"] == "900"
    assert [here.log_in(f"name{number}", "").status_code for number in range(26)] == [401] * 25 + [429]
    assert (here.log_in("ravi").status_code, there.log_in("ravi").status_code) == (429, 303)
    now[0] = logins.WINDOW_SECONDS
    assert here.log_in("asha").status_code == 303


def test_a_login_ends_when_idle_when_old_and_when_its_user_changes(desk):
    def is_in(browser):
        return browser.get("/static/grid.js").url.path != "/login"

    users.set_password(desk.book, "asha", "another long pass phrase")
    users.remove_user(desk.book, "ravi")
    users.add_user(desk.book, "ravi", "checker", desk.password)
    assert [*map(is_in, (desk.maker, desk.checker, desk.viewer))] == [False, False, True]
    now = [0]
    desk.app.state.logins.clock = lambda: now[0]
    idle, busy = desk.browser("asha"), desk.browser("asha")
    for now[0] in range(0, logins.LONGEST_SECONDS, logins.IDLE_SECONDS - 1):
        assert is_in(busy)
    assert not is_in(idle)
    now[0] = logins.LONGEST_SECONDS
    assert not is_in(busy)


def test_another_name_and_another_sites_form_are_refused(desk):
    for host in ("example.in", "localhost.example.in", "example.in@localhost", "localhost/x", "[", ""):
        assert desk.maker.get("/login", headers={"host": host}).status_code == 400
    assert desk.maker.get("/login", headers={"host": "localhost:9000"}).status_code == 200
    assert desk.maker.submit("/logout", headers={"sec-fetch-site": "same-site"}).status_code == 403


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"host": "10.1.2.3"}, "in the clear"),
        ({"host": "0.0.0.0", "url": PUBLIC}, "in the clear"),
        ({"host": "0.0.0.0", "certificate": "a.pem"}, "--url"),
        ({"proxies": ("10.0.0.5",)}, "--url"),
        ({"proxies": ("0.0.0.0/0",), "url": PUBLIC}, "own address"),
        ({"proxies": ("10.0.0.5",), "url": "http://almanac.example.in"}, "https://"),
        ({"proxies": ("10.0.0.5",), "url": f"{PUBLIC}/desk"}, "no path"),
        ({"key": "a.pem"}, "--certificate"),
    ],
)
def test_beyond_loopback_it_needs_a_certificate_or_a_proxy(options, said):
    with pytest.raises(AlmanacError, match=said):
        Site(**options)


def test_behind_a_proxy_only_the_proxy_is_answered_and_believed(desk):
    desk.app = build_app(desk.book, Site("10.0.0.9", url=PUBLIC, proxies=("10.0.0.5",)))
    assert desk.browser(base_url=PUBLIC, client=("10.0.0.6", 1)).get("/login").status_code == 403
    proxied = desk.browser(base_url=PUBLIC, client=("10.0.0.5", 1), headers={"x-forwarded-for": "1.1.1.1, 10.2.3.4"})
    assert proxied.get("/login", headers={"host": "localhost"}).status_code == 400
    welcome = proxied.log_in("asha")
    assert re.fullmatch(r"__Host-.*; Secure", welcome.headers["set-cookie"])
    assert "strict-transport-security" in welcome.headers
    assert [*audit.entries(desk.book)][-1].details == {"address": "10.2.3.4"}


def test_the_command_serves_with_a_certificate(bare, tmp_path):
    authority, context = trustme.CA(), ssl.create_default_context()
    authority.configure_trust(context)
    authority.issue_cert("127.0.0.1").private_key_and_cert_chain_pem.write_to_path(tmp_path / "desk.pem")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [ALMANAC, "desk", bare.root, "--port", str(port), "--certificate", tmp_path / "desk.pem"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert f"https://127.0.0.1:{port}" in server.stdout.readline()
            page = httpx.get(f"https://127.0.0.1:{port}/login", verify=context, timeout=120)
            assert ("no user yet" in page.text, "Secure" in page.headers["set-cookie"]) == (True, True)
        finally:
            server.terminate()


class Uploads:
    """A route that takes a megabyte, and a browser that sends its form piece by piece."""

    def __init__(self, desk):
        self.desk, self.received, self.stored, self.pieces_read = desk, [], [], 0
        desk.app.routes.insert(0, post("/drop", self.take, frozenset({"maker"}), upload_bytes=2**20))

    def take(self, visit):
        self.received += [(each.name, each.path.read_bytes(), each.path.parents[1]) for each in visit.uploads]
        return visit.redirect("/")

    def send(self, name="a.csv", pieces=(b"id",), token=None, end=b"\r\n--x--\r\n", **headers):
        part = '--x\r\nContent-Disposition: form-data; name="{}"{}\r\n\r\n'
        token = self.desk.maker.token if token is None else token
        opening = part.format("token", "") + f"{token}\r\n" + part.format("file", f'; filename="{name}"')

        async def body():
            for piece in (opening.encode(), *pieces, end):
                self.pieces_read += 1
                yield piece
                self.stored += self.left()

        async def request():
            transport, cookies = httpx.ASGITransport(self.desk.app), dict(self.desk.maker.cookies)
            async with httpx.AsyncClient(transport=transport, cookies=cookies) as client:
                kind = {"content-type": "multipart/form-data; boundary=x"}
                return await client.post("http://127.0.0.1/drop", content=body(), headers=kind | headers)

        return asyncio.run(request()).status_code

    def left(self):
        return [*(self.desk.book.state / "uploads").rglob("*")]


def test_an_upload_is_refused_before_any_of_it_is_stored(desk, monkeypatch):
    uploads = Uploads(desk)
    assert (uploads.send(**{"content-length": str(2**21)}), uploads.pieces_read) == (413, 0)
    assert (uploads.send(token="wrong"), uploads.pieces_read) == (403, 1)
    assert [uploads.send(name) for name in ("..", ".hidden", "a\x07.csv", "folder/", "x" * 300)] == [400] * 5
    monkeypatch.setattr(bodies, "SPARE_BYTES", 2**70)
    assert uploads.send() == 413
    assert desk.maker.submit("/logout", files={"file": ("a.csv", b"id")}).status_code == 413
    assert desk.browser().log_in("asha", "x" * 10_000).status_code == 413
    assert uploads.stored == uploads.received == []


def test_an_upload_stays_in_its_folder_and_one_that_fails_leaves_nothing(desk):
    uploads = Uploads(desk)
    assert (uploads.send(pieces=[b"x" * 2**19] * 9), uploads.pieces_read) == (413, 3)
    assert uploads.send(end=b"") == 400
    assert [uploads.send(name) for name in ("../../a.csv", "C:\\Users\\a.csv")] == [303] * 2
    assert uploads.received == [("a.csv", b"id", desk.book.state / "uploads")] * 2
    assert uploads.left() == []
