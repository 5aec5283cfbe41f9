"""Asking a warehouse without keeping a browser waiting. One that is gone is built again by a process of its own."""

import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from typing import TypeVar

from almanac.analysis.rebuilding import NotRebuilt
from almanac.archive.manifests import Version
from almanac.book.folders import Book
from almanac.support.errors import AlmanacError
from almanac.support.progress import Progress

Answer = TypeVar("Answer")
# Long enough for a colleague's question to end, and no run.
PATIENCE_SECONDS = 3.0
FAILURE_REMEMBERED_SECONDS = 60


class NotYet(AlmanacError):
    """The same request will succeed later."""


class _Held(Exception):
    pass


class _Gone(Exception):
    pass


class _Impatient(Progress):
    def waiting(self, text: str) -> None:
        raise _Held

    def rebuilding(self, version: object) -> None:
        raise _Gone(version)


class Warehouses:
    def __init__(self, book: Book) -> None:
        self.book = book
        self._lock = threading.Lock()
        self._building: Version | None = None
        self._process: subprocess.Popen[bytes] | None = None
        self._failures: dict[Version, tuple[float, str]] = {}

    def ask(self, question: Callable[[Progress], Answer]) -> Answer:
        until = time.monotonic() + PATIENCE_SECONDS
        while True:
            try:
                return question(_Impatient())
            except _Gone as gone:
                raise self._rebuild(gone.args[0]) from None
            except _Held:
                if time.monotonic() > until:
                    raise NotYet("This date is being run, or is answering a long question.") from None
                time.sleep(0.1)

    def refuse_if_building(self, *versions: Version) -> None:
        """Finding out that a warehouse is still gone would hash its inputs again."""
        if (building := self._building) in versions and building:
            raise _being_built(building)

    def stop(self) -> None:
        if process := self._process:
            process.terminate()

    def _rebuild(self, version: Version) -> AlmanacError:
        """One at a time, as each takes a run's memory."""
        with self._lock:
            failed_at, reason = self._failures.get(version, (0, ""))
            if reason and time.monotonic() < failed_at + FAILURE_REMEMBERED_SECONDS:
                return NotRebuilt(reason)
            if self._building is None:
                self._building = version
                threading.Thread(target=self._build, args=[version], daemon=True).start()
            elif self._building != version:
                return NotYet(f"The contracts of {version} must be worked out again, once those of another are.")
            return _being_built(version)

    def _build(self, version: Version) -> None:
        reason = f"{version} could not be built again. `almanac explain` will say why."
        named = [str(each) for each in (self.book.root, version.as_of, version.name, version.number)]
        try:
            with tempfile.TemporaryFile() as said:
                command = [sys.executable, "-P", "-m", "almanac.desk.rebuilder", *named]
                self._process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=said)
                status = self._process.wait()
                said.seek(0)
                reason = (said.read().decode(errors="replace").strip() or reason) if status else ""
        finally:
            with self._lock:
                self._failures[version] = time.monotonic(), reason
                self._building = self._process = None


def _being_built(version: Version) -> NotYet:
    return NotYet(
        f"The contracts of {version} are being worked out again from the files that it read. That takes about as "
        "long as its run did, and changes no return."
    )
