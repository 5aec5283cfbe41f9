"""Great Expectations, in a process of its own: importing it takes seconds, which an idle core can spend meanwhile."""

import atexit
import os
import pickle
import subprocess
import sys
from contextlib import suppress
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Paper:
    """A suite and the table that it judges."""

    name: str
    expectations: list[dict[str, dict[str, Any]]]
    parameters: dict[str, int]
    # NumPy arrays, masked where they are null.
    row_ids: Any
    columns: dict[str, Any]


@dataclass(frozen=True)
class Mark:
    is_passed: bool
    failing_row_ids: set[int]


class Examiner:
    """The process ends when its input does, however this one ends. Without it, the work is done here."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    def start(self) -> None:
        """Returns at once."""
        if self._process is None and "great_expectations" not in sys.modules:
            with suppress(OSError):
                # -P keeps the user's folder from hiding a library.
                self._process = subprocess.Popen(
                    [sys.executable, "-P", "-m", "almanac.gate.validation"],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.DEVNULL,
                )

    def mark(self, paper: Paper) -> Mark:
        if mark := self._ask(paper):
            return mark
        from almanac.gate.validation import validate

        return validate(paper)

    def stop(self) -> None:
        process, self._process = self._process, None
        if process:
            with suppress(OSError), process:
                process.kill()

    def _ask(self, paper: Paper) -> Mark | None:
        mark = None
        try:
            with suppress(OSError, EOFError, pickle.UnpicklingError):
                if self._process and self._process.stdin and self._process.stdout:
                    pickle.dump(paper, self._process.stdin)
                    self._process.stdin.flush()
                    mark = pickle.load(self._process.stdout)
        finally:
            # After an interruption, too: the mark left in the pipe would be taken for the next paper's.
            if mark is None:
                self.stop()
        return mark


EXAMINER = Examiner()
atexit.register(EXAMINER.stop)
# Two processes that shared the pipes could each read the other's mark.
os.register_at_fork(after_in_child=lambda: Examiner.__init__(EXAMINER))
