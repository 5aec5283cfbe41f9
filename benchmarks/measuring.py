"""Wall time and peak memory of a command, and of DuckDB loading the same files."""

import os
import re
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import duckdb

from almanac.book.folders import Book
from almanac.warehouse.database import literal
from books import AS_OF

Row = list[str]


def row(work: str, detail: str, ratio: float, target: float, *, is_floor: bool = False) -> Row:
    is_met = ratio >= target if is_floor else ratio <= target
    return [
        work,
        detail,
        f"{ratio:.{3 if ratio < 1 else 2}f}",
        f"{'at least' if is_floor else 'at most'} {target:g}",
        "met" if is_met else "MISSED",
    ]


def unjudged(work: str, seconds: float, against: float) -> Row:
    return [work, f"{seconds:.2f} s, {against:.2f} s", f"{seconds / against:.2f}", "", ""]


@dataclass(frozen=True)
class Measured:
    seconds: float
    peak_gib: float
    output: str

    @property
    def stages(self) -> str:
        return ", ".join(
            f"{name} {seconds} s" for name, seconds in re.findall(r"^(\w[\w ]+): .* \(([\d.]+) s\)$", self.output, re.M)
        )


def measure(program: str, *arguments: object, env: dict[str, str] | None = None) -> Measured:
    """A run is one process, so its peak is that of all processes."""
    started = time.perf_counter()
    process = subprocess.Popen(
        [str(Path(sys.executable).with_name(program)), *map(str, arguments)],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        env=os.environ | (env or {}),
    )
    assert process.stdout is not None
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(output)
    return Measured(time.perf_counter() - started, usage.ru_maxrss / 2**20, output)


def run(book: Book, *names: str) -> Measured:
    shutil.rmtree(book.state, ignore_errors=True)
    only = [word for name in names for word in ("--only", name)]
    return measure("almanac", "run", book.root, "--as-of", AS_OF, *only)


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
