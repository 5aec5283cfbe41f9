"""A lock that keeps out other threads and processes, and that its holder may take again."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock


class _Held(threading.local):
    def __init__(self) -> None:
        self.paths: set[Path] = set()


_held = _Held()


def is_held(path: Path) -> bool:
    """By this thread."""
    return path in _held.paths


@contextmanager
def locked(path: Path, seconds: float = -1) -> Iterator[None]:
    """Raises filelock's Timeout after `seconds`. The system frees it when its process dies."""
    if is_held(path):
        yield
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(path).acquire(timeout=seconds, poll_interval=0.01):
        _held.paths.add(path)
        try:
            yield
        finally:
            _held.paths.discard(path)
