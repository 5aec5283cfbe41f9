"""Who may use the desk, and in which role."""

import json
import os
import re
import secrets
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

from almanac.book import audit
from almanac.book.folders import Book
from almanac.support.errors import AlmanacError, UnusableInput
from almanac.support.files import flush_to_disk
from almanac.support.locks import locked
from almanac.support.words import choose_from, printable

ROLES = ("viewer", "maker", "checker")
NAME = re.compile(r"[A-Za-z0-9]+([ ._@-][A-Za-z0-9]+)*")
LONGEST_NAME = 64
SHORTEST_PASSWORD, LONGEST_PASSWORD = 10, 256
FEWEST_CHARACTERS = 5
GUESSED_FIRST = {"password", "passwrd", "psswrd", "admin", "administrator", "welcome", "letmein", "changeme", "almanac"}
KEY_RUNS = ("01234567890123456789", "abcdefghijklmnopqrstuvwxyz", "qwertyuiopasdfghjklzxcvbnm")
HASHER = PasswordHasher()
# By name: the role, the stamp and the password's hash.
Accounts = dict[str, dict[str, str]]


@dataclass(frozen=True)
class User:
    name: str
    role: str
    # New with each password, and when a name is added again. A login lasts only while it is the same.
    stamp: str


def person(name: str) -> str:
    """The same for names that a reader could take for one another: Anil, anil, an1l and a.nil."""
    letters = re.sub(r"[^a-z0-9]", "", name.casefold()).translate(str.maketrans("01i", "oll"))
    return letters.replace("rn", "m").replace("vv", "w")


def read_users(book: Book) -> dict[str, User]:
    return {name: _user(name, account) for name, account in sorted(_read(book).items())}


def find_user(book: Book, name: str) -> User:
    accounts = _read(book)
    name = _known(accounts, name)
    return _user(name, accounts[name])


def check_new_name(book: Book, name: str) -> None:
    if len(name) > LONGEST_NAME or not NAME.fullmatch(name):
        raise UnusableInput(
            f"'{printable(name[:LONGEST_NAME])}' cannot be a user's name. Use up to {LONGEST_NAME} letters (A to Z) "
            "and digits, with a single space or one of . _ @ - between words."
        )
    for other in _read(book):
        if other.casefold() == name.casefold():
            raise UnusableInput(f"{other} is already a user. To change the role, remove the user and add them again.")
        if person(other) == person(name):
            raise UnusableInput(f"{name} could be taken for {other}, who is already a user. Choose another name.")


def add_user(book: Book, name: str, role: str, password: str) -> User:
    if role not in ROLES:
        raise UnusableInput(f"{printable(role)} is not a role. {choose_from(role, ROLES)}")
    check_new_name(book, name)
    account = {"role": role} | _credentials(name, password)
    with _changing(book) as accounts:
        check_new_name(book, name)
        accounts[name] = account
        audit.record(book, "user_added", user=name, role=role)
    return _user(name, account)


def set_password(book: Book, name: str, password: str) -> User:
    credentials = _credentials(name, password)
    with _changing(book) as accounts:
        name = _known(accounts, name)
        accounts[name] |= credentials
        audit.record(book, "password_changed", user=name)
    return _user(name, accounts[name])


def remove_user(book: Book, name: str) -> User:
    with _changing(book) as accounts:
        name = _known(accounts, name)
        user = _user(name, accounts.pop(name))
        audit.record(book, "user_removed", user=name, role=user.role)
    return user


def authenticate(book: Book, name: str, password: str) -> User | None:
    """The name may be in any case. An unknown one takes as long, so that the time taken gives no name away."""
    accounts = _read(book)
    known = _spelling(accounts, name)
    if known is None:
        HASHER.hash(_as_bytes(password))
        return None
    try:
        HASHER.verify(accounts[known]["password"], _as_bytes(password))
    except (VerificationError, InvalidHashError, UnicodeError):
        return None
    return _user(known, accounts[known])


def _user(name: str, account: dict[str, str]) -> User:
    return User(name, account["role"], f"{account['role']}-{account['stamp']}")


def _spelling(accounts: Accounts, name: str) -> str | None:
    return next((each for each in accounts if each.lower() == name.strip().lower()), None)


def _known(accounts: Accounts, name: str) -> str:
    if known := _spelling(accounts, name):
        return known
    raise UnusableInput(f"{printable(name)} is not a user of this book. `almanac users list` shows who is.")


def _as_bytes(password: str) -> bytes:
    """A terminal and a browser may compose the same letter differently."""
    return unicodedata.normalize("NFKC", password).encode(errors="backslashreplace")


def _credentials(name: str, password: str) -> dict[str, str]:
    if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD:
        raise UnusableInput(
            f"A password needs {SHORTEST_PASSWORD} to {LONGEST_PASSWORD} characters. A few unrelated words will do."
        )
    if printable(password) != password:
        raise UnusableInput("A password must be one line of UTF-8 text, with no tab or other control character.")
    lower = password.casefold()
    letters, own = (re.sub(r"[\W\d_]", "", each) for each in (lower, name.casefold()))
    is_one_word = bool(letters) and letters in {*GUESSED_FIRST, own}
    if is_one_word or lower == name.casefold() or len(set(lower)) < FEWEST_CHARACTERS or _is_key_run(lower):
        raise UnusableInput("That password is among the first that anyone would try. A few unrelated words will do.")
    return {"password": HASHER.hash(_as_bytes(password)), "stamp": secrets.token_hex(16)}


def _is_key_run(password: str) -> bool:
    return any(password in run or password in run[::-1] for run in KEY_RUNS)


def _path(book: Book) -> Path:
    return book.controls / "users.json"


def _read(book: Book) -> Accounts:
    try:
        accounts = {
            name: {key: str(account[key]) for key in ("role", "stamp", "password")}
            for name, account in json.loads(_path(book).read_bytes()).items()
        }
        if all(account["role"] in ROLES for account in accounts.values()):
            return accounts
    except FileNotFoundError:
        return {}
    except (ValueError, TypeError, KeyError, AttributeError):
        pass
    raise AlmanacError(f"{_path(book)} is damaged. Restore it from a backup, or delete it and add the users again.")


@contextmanager
def _changing(book: Book) -> Iterator[Accounts]:
    """The caller records the change inside it, so that none takes effect unrecorded."""
    with locked(book.controls / ".users.lock"):
        accounts, draft = _read(book), book.controls / ".users.draft"
        yield accounts
        draft.unlink(missing_ok=True)
        with os.fdopen(os.open(draft, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600), "w", encoding="utf-8") as file:
            json.dump(accounts, file, indent=2)
        flush_to_disk(draft)
        draft.replace(_path(book))
        flush_to_disk(book.controls)
