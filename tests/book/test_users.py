import stat
from concurrent.futures import ThreadPoolExecutor

import pytest
from argon2 import PasswordHasher
from click.testing import CliRunner

from almanac.book import audit, users
from almanac.cli import almanac
from almanac.support.errors import AlmanacError, UnusableInput
from harness import LOAN, write_book

PASSWORD = "blue tiger lamp"


@pytest.fixture
def book(tmp_path, monkeypatch):
    monkeypatch.setattr(users, "HASHER", PasswordHasher(1, 8, 1))
    return write_book(tmp_path, [LOAN])


def command(book, verb, *arguments, typed=None):
    line = ["users", verb, str(book.root), *arguments, *(["--password-stdin"] if typed else [])]
    return CliRunner().invoke(almanac, line, input=typed, catch_exceptions=False).output


def test_a_user_is_added_listed_given_a_new_password_and_removed(book):
    assert "almanac users add" in command(book, "list")
    command(book, "add", "Asha", "--role", "maker", typed=f"{PASSWORD}\r\n")
    assert command(book, "list").split() == ["Name", "Role", "Asha", "maker"]
    first = users.authenticate(book, "asha", PASSWORD)
    assert (first.name, first.role) == ("Asha", "maker")
    assert [users.authenticate(book, *each) for each in [("Asha", PASSWORD.upper()), ("Ravi", PASSWORD)]] == [None] * 2

    # The accent is typed as two characters, and given as one.
    command(book, "passwd", "ASHA", typed="cafe\u0301 by the river")
    second = users.authenticate(book, "Asha", "caf\u00e9 by the river")
    assert users.authenticate(book, "Asha", PASSWORD) is None
    command(book, "remove", "Asha")
    assert users.read_users(book) == {}
    assert len({first.stamp, second.stamp, users.add_user(book, "Asha", "maker", PASSWORD).stamp}) == 3

    actions = [entry.action for entry in audit.entries(book)]
    assert actions == ["user_added", "password_changed", "user_removed", "user_added"]
    file = book.controls / "users.json"
    assert (stat.S_IMODE(file.stat().st_mode), "$argon2id$" in file.read_text()) == (0o600, True)
    assert not any(PASSWORD in path.read_text() for path in book.controls.iterdir())


def test_there_is_no_default_password_and_no_user_outside_a_book(book, tmp_path):
    with pytest.raises(UnusableInput, match="--password-stdin"):
        command(book, "add", "asha", "--role", "maker")
    with pytest.raises(UnusableInput, match="not a user"):
        command(book, "remove", "asha")
    book.settings_file.unlink()
    with pytest.raises(UnusableInput, match=r"has no almanac\.yaml"):
        command(book, "add", "asha", "--role", "maker", typed=PASSWORD)
    assert users.read_users(book) == {}


@pytest.mark.parametrize(
    "name", ["ANIL", "an1l", "a.nil", "AniI", "\u0430nil", "anil ", "anil\n", "", "<b>", "../x", "a" * 65]
)
def test_a_name_is_plain_and_unlike_any_other(book, name):
    users.add_user(book, "anil", "maker", PASSWORD)
    with pytest.raises(UnusableInput):
        users.add_user(book, name, "checker", PASSWORD)
    assert list(users.read_users(book)) == ["anil"]


@pytest.mark.parametrize(
    "password",
    ["", "too short", "Password@1234", "Anil@123456", "1234567890", "abababababab", "two\nlines of it", "x" * 257],
)
def test_a_weak_password_is_refused(book, password):
    with pytest.raises(UnusableInput, match="password"):
        users.add_user(book, "anil", "maker", password)


def test_writers_at_once_lose_nothing_and_a_damaged_file_is_not_overwritten(book):
    names = [f"user{letter}" for letter in "abcdefgh"]
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda name: users.add_user(book, name, "viewer", PASSWORD), names))
    assert (list(users.read_users(book)), audit.damage(book)) == (names, [])
    (book.controls / "users.json").write_text("[1]")
    with pytest.raises(AlmanacError, match="is damaged"):
        users.add_user(book, "anil", "maker", PASSWORD)
