"""Wall time and peak memory of a command, and of DuckDB loading the same files."""

import os
import re
import shutil
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import duckdb

from almanac.book.folders import Book
from almanac.support import project
from almanac.warehouse.database import literal
from books import AS_OF

Row = list[str]
RELEASE = "de95b1c"
LADDERS = ("sls", "irs")
SECONDS_BETWEEN_SAMPLES = 0.25


def row(work: str, detail: str, ratio: float, target: float, *, is_floor: bool = False) -> Row:
    is_met = ratio >= target if is_floor else ratio <= target
    return [
        work,
        detail,
        f"{ratio:.{3 if ratio < 1 else 2}f}",
        f"{'at least' if is_floor else 'at most'} {target:g}",
        "met" if is_met else "MISSED",
    ]


def against(work: str, seconds: float, other: float, target: float) -> Row:
    return row(work, f"{seconds:.1f} s, {other:.1f} s", seconds / other, target)


@dataclass(frozen=True)
class Measured:
    seconds: float
    peak_gib: float
    # Each line of output, after the second at which it came.
    lines: list[tuple[float, str]]

    def until(self, text: str) -> float:
        return next(seconds for seconds, line in self.lines if text in line)

    def __str__(self) -> str:
        stages = [re.fullmatch(r"(\w[\w ]+): .* \(([\d.]+) s\)\n", line) for _, line in self.lines]
        return f"{self.seconds:.1f} s, {self.peak_gib:.2f} GiB. " + ", ".join(
            f"{stage[1]} {stage[2]} s" for stage in stages if stage
        )


def measure(program: str, *arguments: object, source: Path = project.ROOT, status: int = 0) -> Measured:
    """`source` is the checkout whose Almanac runs."""
    started, peaks, ended = time.perf_counter(), [0], threading.Event()
    process = subprocess.Popen(
        [str(Path(sys.executable).with_name(program)), *map(str, arguments)],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        # An installed package keeps its bytecode.
        env=os.environ | {"PYTHONPATH": str(source / "orchestration"), "PYTHONDONTWRITEBYTECODE": ""},
    )

    def sample() -> None:
        while not ended.wait(SECONDS_BETWEEN_SAMPLES):
            peaks.append(sum(_kib_held(process.pid)))

    threading.Thread(target=sample, daemon=True).start()
    assert process.stdout is not None
    lines = [(time.perf_counter() - started, line) for line in process.stdout]
    _, ending, usage = os.wait4(process.pid, 0)
    ended.set()
    if os.waitstatus_to_exitcode(ending) != status:
        sys.exit("".join(line for _, line in lines))
    # The kernel's own figure misses no spike, but is of one process alone.
    return Measured(time.perf_counter() - started, max(usage.ru_maxrss, *peaks) / 2**20, lines)


def _kib_held(pid: int | str) -> Iterator[int]:
    """By a process and each of its descendants, with shared pages counted once."""
    with suppress(OSError):
        yield from map(int, re.findall(r"^Pss: +(\d+)", Path(f"/proc/{pid}/smaps_rollup").read_text(), re.M))
        for children in Path(f"/proc/{pid}/task").glob("*/children"):
            for child in children.read_text().split():
                yield from _kib_held(child)


def run(book: Book, *names: str, source: Path = project.ROOT, status: int = 0, is_afresh: bool = True) -> Measured:
    """Afresh, it has no warehouse, and the date is not yet published. The run history stays, as it does for a user."""
    if is_afresh:
        shutil.rmtree(book.work(AS_OF), ignore_errors=True)
        shutil.rmtree(book.returns(AS_OF), ignore_errors=True)
    only = [word for name in names for word in ("--only", name)]
    measured = measure("almanac", "run", book.root, "--as-of", AS_OF, *only, source=source, status=status)
    print(f"  {book.root.name} {' '.join(names)}: {measured}", file=sys.stderr, flush=True)
    return measured


def in_turn(repeats: int, *works: Callable[[], float]) -> list[float]:
    """Medians, taken in turn because a shared machine's speed drifts."""
    return [median(times) for times in zip(*([work() for work in works] for _ in range(repeats)), strict=True)]


def release_in(root: Path) -> Path:
    """A checkout of release 0.1.0."""
    folder = root / "release"
    folder.mkdir()
    packed = subprocess.run(["git", "archive", RELEASE], cwd=project.ROOT, capture_output=True, check=True).stdout
    subprocess.run(["tar", "-x"], cwd=folder, input=packed, check=True)
    return folder


def load_seconds(book: Book) -> float:
    """Into tables of a database file, as Almanac's warehouse is."""
    database = book.root / "baseline.duckdb"
    started = time.perf_counter()
    with duckdb.connect(database) as connection:
        connection.execute("set enable_progress_bar = false")
        for path in book.extracts(AS_OF).glob("*.csv"):
            connection.execute(f"create table {path.stem} as from read_csv({literal(path)})")
    seconds = time.perf_counter() - started
    database.unlink()
    return seconds
