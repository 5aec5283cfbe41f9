"""A library that takes seconds to import, in a process of its own, so that an idle core can import it meanwhile.

The library's module has `warm_up()`, and `work(request, send)`, which calls `send` with each of its answers.
"""

import atexit
import gc
import os
import pickle
import signal
import subprocess
import sys
import threading
import traceback
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from importlib import import_module
from queue import SimpleQueue
from typing import Any


@dataclass(frozen=True)
class _End:
    fault: str | None = None
    trace: str = ""


class Sidecar:
    """The process ends when its input does, however this one ends. Unless it was started, the work is done here."""

    def __init__(self, title: str, module: str) -> None:
        self.title, self.module = title, module
        self._process: subprocess.Popen[bytes] | None = None
        # Work that is done here gives each answer as it comes, from a thread, which an interruption does not stop.
        self.is_threaded = False
        atexit.register(self.stop)
        # Two processes that shared the pipes could each read the other's answers.
        os.register_at_fork(after_in_child=lambda: setattr(self, "_process", None))

    def start(self) -> None:
        """Returns at once. A module that is already imported needs no process."""
        if self._process and self._process.poll() is not None:
            self.stop()
        if self._process is None and self.module not in sys.modules:
            with suppress(OSError):
                # -P keeps the user's folder from hiding a library.
                self._process = subprocess.Popen(
                    [sys.executable, "-P", "-c", f"from {__name__} import serve; serve({self.module!r})"],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.DEVNULL,
                )

    def ask(self, request: object) -> Iterator[Any]:
        if self._process is None and self.is_threaded:
            yield from self._from_a_thread(request)
            return
        if self._process is None:
            answers: list[Any] = []
            import_module(self.module).work(request, answers.append)
            yield from answers
            return
        answer = None
        try:
            while not isinstance(answer := self._exchange(request), _End):
                request = None
                yield answer
        finally:
            # After an interruption, the answers left in the pipe would be taken for the next request's.
            if not isinstance(answer, _End):
                self.stop()
        if answer.fault is not None:
            raise RuntimeError(answer.fault) from RuntimeError(answer.trace)

    def _from_a_thread(self, request: object) -> Iterator[Any]:
        answers = SimpleQueue[Any]()
        with ThreadPoolExecutor(1) as pool:
            work = pool.submit(import_module(self.module).work, request, answers.put)
            work.add_done_callback(lambda _: answers.put(_End()))
            while not isinstance(answer := answers.get(), _End):
                yield answer
            work.result()

    def stop(self) -> None:
        process, self._process = self._process, None
        if process:
            with suppress(OSError), process:
                process.kill()

    def _exchange(self, request: object) -> Any:
        assert self._process and self._process.stdin and self._process.stdout
        try:
            if request is not None:
                pickle.dump(request, self._process.stdin)
                self._process.stdin.flush()
            return pickle.load(self._process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            raise RuntimeError(f"the process that runs {self.title} was killed, perhaps for want of memory.") from None


def serve(module: str) -> None:
    # Ctrl-C reaches both processes, and is the other's to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Whatever a library prints must not be taken for an answer.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    requests, sending = SimpleQueue[Any](), threading.Lock()
    is_warm = threading.Event()

    def listen() -> None:
        try:
            while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
                # Unpickling imports modules, which is not safe beside another thread's imports.
                is_warm.wait()
                requests.put(pickle.load(sys.stdin.buffer))
        finally:
            os._exit(0)

    def send(answer: object) -> None:
        with sending:
            pickle.dump(answer, answers)
            answers.flush()

    threading.Thread(target=listen, daemon=True).start()
    # Importing makes millions of objects and next to no garbage.
    gc.disable()
    # What goes wrong here goes wrong again in the work, where it is reported.
    with suppress(Exception):
        import_module(module).warm_up()
    gc.freeze()
    gc.enable()
    is_warm.set()
    while True:
        request = requests.get()
        try:
            import_module(module).work(request, send)
            send(_End())
        except Exception as fault:
            send(_End(str(fault), traceback.format_exc()))
