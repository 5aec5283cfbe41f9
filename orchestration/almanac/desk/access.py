"""Logging in and out, and the files that pages are drawn with."""

import math
import re
import secrets
import threading

from starlette.exceptions import HTTPException
from starlette.responses import FileResponse, Response

from almanac.book import audit
from almanac.book.users import authenticate, read_users
from almanac.desk.routing import EVERYONE, PUBLIC, get, post
from almanac.desk.templating import static_files
from almanac.desk.visits import Visit, own_path
from almanac.support.words import counted

# Argon2 takes tens of megabytes for each password.
HASHING = threading.BoundedSemaphore(2)
TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


def login_page(visit: Visit, status: int = 200, problem: str = "") -> Response:
    token = visit.cookie("form") if re.fullmatch(r"[\w-]{43}", visit.cookie("form"), re.A) else secrets.token_urlsafe()
    if "unsent" in visit.query:
        problem = "Your login had ended, so that form was not sent. Log in and send it again."
    response = visit.page(
        "login.html",
        status,
        token=token,
        problem=problem,
        has_users=bool(read_users(visit.book)),
        wanted=own_path(visit.form.get("next") or visit.query.get("next", "/")),
    )
    visit.set_cookie(response, "form", token)
    return response


def log_in(visit: Visit) -> Response:
    name, address = visit.form.get("name", "").strip(), visit.request.client.host if visit.request.client else ""
    if wait := visit.logins.wait_before_trying(name, address):
        minutes = counted(math.ceil(wait / 60), "minute")
        response = login_page(visit, 429, f"Too many wrong passwords. Try again in {minutes}.")
        response.headers["retry-after"] = str(math.ceil(wait))
        return response
    with HASHING:
        user = authenticate(visit.book, name, visit.form.get("password", ""))
    if user is None:
        # A name that is nobody's may be a password typed in the wrong box.
        known = (each for each in read_users(visit.book) if each.lower() == name.lower())
        with audit.acting_as(next(known, "an unknown name")):
            audit.record(visit.book, "login_failed", address=address)
        return login_page(visit, 401, "The name or the password is wrong.")
    with audit.acting_as(user.name):
        audit.record(visit.book, "logged_in", address=address)
    visit.logins.forgive(name, address)
    visit.logins.end(visit.cookie("login"))
    response = visit.redirect(visit.form.get("next", "/"))
    visit.set_cookie(response, "login", visit.logins.start(user))
    return response


def log_out(visit: Visit) -> Response:
    visit.logins.end(visit.cookie("login"))
    audit.record(visit.book, "logged_out")
    response = visit.redirect("/login")
    visit.set_cookie(response, "login", "")
    return response


def static_file(visit: Visit) -> Response:
    path = static_files().get(visit.request.url.path.rpartition("/")[2])
    if path is None:
        raise HTTPException(404, "The desk has no such file.")
    return FileResponse(path, media_type=TYPES[path.suffix], headers={"cache-control": "private, max-age=604800"})


ROUTES = [
    get("/login", login_page, PUBLIC),
    post("/login", log_in, PUBLIC),
    post("/logout", log_out, EVERYONE),
    get("/desk.css", static_file, PUBLIC),
    get("/icon.svg", static_file, PUBLIC),
    get("/static/{name}", static_file),
]
