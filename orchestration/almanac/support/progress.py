"""What a run is doing, for whoever is watching."""

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

QUIET_SECONDS = 10


class Progress:
    """Shows nothing. The command line uses `TerminalProgress`."""

    @contextmanager
    def stage(self, name: str) -> Iterator[None]:
        yield

    def detail(self, text: str) -> None:
        """Where the stage has got to."""

    def note(self, text: str) -> None:
        """A line of its own."""

    def waiting(self, text: str) -> None:
        """Before a wait for another process. A watcher who cannot wait raises."""
        self.note(text)

    def rebuilding(self, version: object) -> None:
        """Before a version's warehouse is built again. A watcher who cannot wait raises."""
        self.note(f"Building {version} again from the inputs that it read.")


class TerminalProgress(Progress):
    def __init__(self) -> None:
        self._detail = ""
        self._is_terminal = sys.stderr.isatty()

    @contextmanager
    def stage(self, name: str) -> Iterator[None]:
        started, finished = time.monotonic(), threading.Event()
        self._detail = ""

        def tick() -> None:
            while not finished.wait(0.2 if self._is_terminal else QUIET_SECONDS):
                self._show(
                    f"  {name}: {self._detail or 'working'} ({time.monotonic() - started:.0f} s)", is_passing=True
                )

        ticker = threading.Thread(target=tick, daemon=True)
        ticker.start()
        outcome = "stopped"
        try:
            yield
            outcome = self._detail or "done"
        finally:
            finished.set()
            ticker.join()
            self._show(f"{name}: {outcome} ({time.monotonic() - started:.1f} s)")

    def detail(self, text: str) -> None:
        self._detail = text

    def note(self, text: str) -> None:
        self._show(text)

    def say(self, text: str) -> None:
        """A result, for standard output, clear of the line that shows progress."""
        if self._is_terminal:
            self._show("", is_passing=True)
        print(text, flush=True)

    def _show(self, text: str, *, is_passing: bool = False) -> None:
        if self._is_terminal:
            print(
                f"\r\x1b[K{text[:79] if is_passing else text}",
                end="" if is_passing else "\n",
                file=sys.stderr,
                flush=True,
            )
        else:
            print(text, file=sys.stderr, flush=True)
