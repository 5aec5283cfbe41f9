"""Vega-Lite to SVG by vl-convert, in a process of its own.

vl-convert takes over a second to start its JavaScript engine, and holds Python's lock meanwhile, so a thread would stop
the run. A process starts beside it, and an engine that cannot start or that dies does not take the run with it.
"""

import atexit
import json
import os
import subprocess
import sys
from contextlib import suppress
from threading import RLock
from typing import Any

# It has every mark that a chart has, so that the engine has compiled them before the first real one.
REHEARSAL = {
    "data": {"values": [{"x": 0, "y": 1}]},
    "encoding": {
        "x": {"field": "x", "type": "ordinal"},
        "y": {"field": "y", "type": "quantitative"},
        "color": {"field": "x", "type": "nominal"},
    },
    "layer": [{"mark": mark} for mark in ("bar", "line", "circle", "rule", "text")],
}


class NotDrawn(Exception):
    pass


class Renderer:
    """One line of JSON in, and one out. The process ends when its input does, however this one ends."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._lock = RLock()

    def warm(self) -> None:
        """Starts the engine if it is not running, and returns at once."""
        with self._lock, suppress(OSError):
            self._running()

    def svg(self, specification: dict[str, Any]) -> str:
        with self._lock:
            # The second try is for an engine that was killed while it waited.
            answer = self._ask(specification) or self._ask(specification)
        if "svg" not in answer:
            raise NotDrawn(answer.get("error", "vl-convert stopped, or could not start"))
        return answer["svg"]

    def stop(self) -> None:
        process, self._process = self._process, None
        if process:
            with suppress(OSError), process:
                process.kill()

    def _running(self) -> subprocess.Popen[bytes]:
        # -P keeps this folder's modules from hiding a library's.
        self._process = self._process or subprocess.Popen(
            [sys.executable, "-P", __file__], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
        )
        return self._process

    def _ask(self, specification: dict[str, Any]) -> dict[str, str]:
        answer: dict[str, str] = {}
        try:
            with suppress(OSError, ValueError):
                process = self._running()
                assert process.stdin and process.stdout
                process.stdin.write(json.dumps(specification).encode() + b"\n")
                process.stdin.flush()
                answer = json.loads(process.stdout.readline())
        finally:
            # After an interruption, too: the answer left in the pipe would be taken for the next chart's.
            if not answer:
                self.stop()
        return answer


RENDERER = Renderer()
atexit.register(RENDERER.stop)
if hasattr(os, "register_at_fork"):
    # Two processes that shared the pipes could each read the other's chart.
    os.register_at_fork(after_in_child=lambda: Renderer.__init__(RENDERER))


def _serve() -> None:
    import vl_convert

    def answer(specification: dict[str, Any]) -> dict[str, str]:
        try:
            return {"svg": vl_convert.vegalite_to_svg(specification, allowed_base_urls=[])}
        except ValueError as fault:
            return {"error": str(fault)}

    answer(REHEARSAL)
    for line in sys.stdin.buffer:
        print(json.dumps(answer(json.loads(line))), flush=True)


if __name__ == "__main__":
    _serve()
