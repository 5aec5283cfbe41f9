"""Who is acting, and through what."""

import os
import pwd
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

DESK, TERMINAL, DAGSTER, OUTSIDE = "desk", "terminal", "dagster", "outside"


class Actor(NamedTuple):
    name: str
    via: str


_actor = ContextVar[Actor | None]("actor", default=None)


@contextmanager
def acting_as(name: str, via: str = DESK) -> Iterator[None]:
    """A new thread or process does not inherit it, and must enter it again."""
    before = _actor.get()
    _actor.set(Actor(name, via))
    try:
        yield
    finally:
        _actor.set(before)


def current_actor() -> Actor:
    return _actor.get() or Actor(_system_user(), TERMINAL)


def _system_user() -> str:
    """The account that owns the process, since anyone can set $USER."""
    try:
        name = pwd.getpwuid(os.getuid()).pw_name
    except KeyError:
        name = f"uid {os.getuid()}"
    behind = os.environ.get("SUDO_USER", name)
    return name if behind == name else f"{name} (sudo by {behind})"
