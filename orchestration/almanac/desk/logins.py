"""Who is logged in, and who must wait before trying again. Held in memory, so a restart ends every login."""

import hashlib
import secrets
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field

from almanac.book.folders import Book
from almanac.book.users import User, read_users

IDLE_SECONDS = 30 * 60
LONGEST_SECONDS = 10 * 3600
WINDOW_SECONDS = 15 * 60
TRIES_BY_NAME, TRIES_BY_ADDRESS = 5, 30
Clock = Callable[[], float]


@dataclass
class Login:
    user: User
    started: float
    seen: float
    token: str = field(default_factory=secrets.token_urlsafe)
    # For the next page: each one's kind and text.
    notices: list[tuple[str, str]] = field(default_factory=list)
    # What one page leaves for a later one.
    kept: dict[str, object] = field(default_factory=dict)


def _digest(text: str) -> bytes:
    return hashlib.sha256(text.encode(errors="replace")).digest()


class Logins:
    # The wall's clock, as the monotonic one stops while a laptop sleeps.
    def __init__(self, book: Book, clock: Clock = time.time) -> None:
        self.book, self.clock = book, clock
        self._logins: dict[bytes, Login] = {}
        self._tries: dict[bytes, list[float]] = {}
        self._lock = threading.Lock()

    def start(self, user: User) -> str:
        """The cookie's value."""
        cookie, now = secrets.token_urlsafe(), self.clock()
        with self._lock:
            self._logins = {key: login for key, login in self._logins.items() if self._is_fresh(login)}
            self._logins[_digest(cookie)] = Login(user, now, now)
        return cookie

    def find(self, cookie: str) -> Login | None:
        login = self._logins.get(_digest(cookie))
        if login is None:
            return None
        if not self._is_fresh(login) or read_users(self.book).get(login.user.name) != login.user:
            self.end(cookie)
            return None
        login.seen = self.clock()
        return login

    def end(self, cookie: str) -> None:
        with self._lock:
            self._logins.pop(_digest(cookie), None)

    def _is_fresh(self, login: Login) -> bool:
        return self.clock() < min(login.seen + IDLE_SECONDS, login.started + LONGEST_SECONDS)

    def wait_before_trying(self, name: str, address: str) -> float:
        """Seconds. With none, the try is counted at once, so that many sent together cannot all pass."""
        allowed = dict(zip(self._keys(name, address), (TRIES_BY_NAME, TRIES_BY_ADDRESS), strict=True))
        with self._lock:
            since = self.clock() - WINDOW_SECONDS
            recent = {key: [at for at in times if at > since] for key, times in self._tries.items()}
            self._tries = {key: times for key, times in recent.items() if times}
            waits = [recent[key][-most] - since for key, most in allowed.items() if len(recent.get(key, [])) >= most]
            if not waits:
                for key in allowed:
                    self._tries.setdefault(key, []).append(self.clock())
            return max(waits, default=0)

    def forgive(self, name: str, address: str) -> None:
        """A right password clears its name's tries, but of the address's only its own."""
        by_name, by_address = self._keys(name, address)
        with self._lock:
            self._tries.pop(by_name, None)
            del self._tries.get(by_address, [])[-1:]

    @staticmethod
    def _keys(name: str, address: str) -> tuple[bytes, bytes]:
        return _digest(f"name {name.casefold()}"), _digest(f"address {address}")
