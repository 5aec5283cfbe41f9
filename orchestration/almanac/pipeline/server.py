"""Dagster's code server, daemon and web server, as children that end together."""

import ctypes
import os
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

import yaml
from filelock import FileLock, Timeout

from almanac.book.folders import Book
from almanac.pipeline.dagster_internals import DAEMON_MODULE
from almanac.pipeline.instance import READY, home, open_instance, vital_files
from almanac.support.errors import AlmanacError
from almanac.support.paths import plain_path
from almanac.warehouse import dbt_runner

STARTING_SECONDS = 300
STOPPING_SECONDS = 20
SIGNAL_AT_PARENT_DEATH = 1


class _Lost(Exception):
    """A file that Dagster depends on was deleted. Its processes would go on answering, and run nothing."""


def serve(book: Book, host: str, port: int, on_ready: Callable[[], None], on_restart: Callable[[Path], None]) -> None:
    """Returns when it is interrupted."""
    _refuse_if_taken(host, port)
    # A shell's background job inherits an ignored SIGINT, and Dagster then ignores SIGTERM too.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.default_int_handler)
    with suppress(KeyboardInterrupt):
        while True:
            try:
                _serve_until_lost(book, host, port, on_ready)
            except _Lost as lost:
                if not book.settings_file.exists():
                    raise AlmanacError(f"{book.root} has been moved or deleted, so it is no longer served.") from None
                on_restart(lost.args[0])


def _serve_until_lost(book: Book, host: str, port: int, on_ready: Callable[[], None]) -> None:
    dbt_runner.parsed_project()
    open_instance(book).dispose()
    log, lock = book.state / "logs" / "serve.log", book.state / "serve.lock"
    with ExitStack() as stack:
        try:
            stack.enter_context(FileLock(lock, timeout=0))
        except Timeout:
            raise AlmanacError(f"{book.root} is already being served. Stop that first.") from None
        scratch = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="almanac-")))
        code, workspace = scratch / "code.sock", plain_path(scratch) / "workspace.yaml"
        workspace.write_text(
            yaml.safe_dump({"load_from": [{"grpc_server": {"socket": str(code), "location_name": "almanac"}}]})
        )
        vital = [lock, workspace, *vital_files(book)]
        # A run from the command line may make the files again at once, but not this very one.
        ready = stack.enter_context((home(book) / READY).open("rb"))
        children: list[subprocess.Popen[bytes]] = []

        def start(*arguments: object) -> None:
            children.append(stack.enter_context(child(book, log, [str(each) for each in arguments])))

        def wait_until(is_done: Callable[[], bool], seconds: float) -> None:
            end = time.monotonic() + seconds
            while not is_done():
                has_stopped = time.monotonic() > end or any(each.poll() is not None for each in children)
                if lost := next((path for path in vital if not path.exists()), None):
                    raise _Lost(lost)
                if not _is_in_place(ready):
                    raise _Lost(Path(ready.name))
                if has_stopped:
                    raise AlmanacError(f"Dagster stopped. The details are in {log}")
                time.sleep(0.3)

        module = ["--module-name", "almanac.pipeline.served", "--working-directory", scratch]
        start("dagster", "api", "grpc", "--socket", code, *module)
        wait_until(code.exists, STARTING_SECONDS)
        vital.append(code)
        start(DAEMON_MODULE, "run", "--workspace", workspace)
        start("dagster_webserver", "--workspace", workspace, "--host", host, "--port", port)
        wait_until(lambda: _is_listening(host, port), STARTING_SECONDS)
        on_ready()
        wait_until(lambda: False, float("inf"))


def _is_in_place(file: BinaryIO) -> bool:
    with suppress(OSError):
        return os.path.samestat(os.fstat(file.fileno()), Path(file.name).stat())
    return False


@contextmanager
def child(book: Book, log: Path, arguments: list[str]) -> Iterator["subprocess.Popen[bytes]"]:
    """Runs `python -m` with these arguments, for this book."""
    environment = os.environ | {"DAGSTER_HOME": str(home(book)), "ALMANAC_BOOK": str(book.root)}
    log.parent.mkdir(parents=True, exist_ok=True)
    with log.open("ab") as output:
        process = subprocess.Popen(
            [sys.executable, "-P", "-m", *arguments],
            env=environment,
            cwd=home(book),
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            start_new_session=True,
            preexec_fn=_end_with_parent if sys.platform == "linux" else None,
        )
    try:
        yield process
    finally:
        with suppress(ProcessLookupError, subprocess.TimeoutExpired):
            os.killpg(process.pid, signal.SIGTERM)
            process.wait(STOPPING_SECONDS)
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def _end_with_parent() -> None:
    ctypes.CDLL(None).prctl(SIGNAL_AT_PARENT_DEATH, signal.SIGKILL)


def _refuse_if_taken(host: str, port: int) -> None:
    try:
        socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
    except OSError as fault:
        raise AlmanacError(
            f"Cannot listen on {host} port {port}: {fault.strerror}. Choose another with --port."
        ) from None


def _is_listening(host: str, port: int) -> bool:
    with suppress(OSError), socket.create_connection(({"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host), port), 1):
        return True
    return False
