"""Every target as a ratio, from one run. `make bench`, or with ARGS=--hundred-million to add that size."""

import argparse
import re
import shutil
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from itertools import chain
from pathlib import Path
from typing import TypeVar

import duckdb
import numpy as np

import contenders
from accounts import accounts
from almanac.book.folders import Book
from almanac.demo.writing import write_demo
from almanac.support import project
from almanac.support.words import columns
from almanac.warehouse import database
from books import AS_OF, write_book
from measuring import Measured, Row, load_seconds, measure, row, run, unjudged
from reading import reading

MILLION = 10**6
QUANTLIB_SAMPLE = 5000
LADDERS = ("sls", "irs")
PROJECTING = "flow_calendars flow_calendar_factors flow_edge_factors flow_contracts"
PROJECTING += " flow_cohort_balances flow_cohort_intervals"
Result = TypeVar("Result")


def report(name: str, measured: Measured) -> Measured:
    print(
        f"{name}: {measured.seconds:.1f} s, {measured.peak_gib:.2f} GiB. {measured.stages}", file=sys.stderr, flush=True
    )
    return measured


def warehouse_of(book: Book) -> Path:
    return book.work(AS_OF) / "current" / database.FILE_NAME


def timed(work: Callable[[], Result]) -> tuple[Result, float]:
    started = time.perf_counter()
    return work(), time.perf_counter() - started


def projecting(book: Book) -> Iterator[Row]:
    """Almanac's time is that of its models from typed positions to cash flows by edge, as the run logged them."""
    logged = dict(re.findall(r"OK created .* main\.(\w+) .* in ([\d.]+)s", book.log(AS_OF).read_text()))
    print("Models at 1M:", *(f"{name} {logged[name]} s" for name in PROJECTING.split()), file=sys.stderr)
    ours = sum(float(logged[name]) for name in PROJECTING.split())
    with duckdb.connect(warehouse_of(book), read_only=True) as connection:
        loans = connection.execute(contenders.LOANS).fetchnumpy()
        _, bare_seconds = timed(lambda: connection.execute(contenders.BARE_CLOSED_FORM).fetchall())
        edges = [
            each
            for (each,) in connection.execute(
                "select ends_on from stg_buckets where statement = 'sls' order by 1"
            ).fetchall()
        ][:-1]
        flows = connection.execute(
            "select flow, due_by, amount from flow_cohort_intervals inner join stg_cohorts using (cohort_id)"
            " where head = 'term_loan' and flow in ('principal', 'interest')"
        ).fetchall()
    figures = np.zeros((2, len(edges) + 1))
    for flow, due_by, amount in flows:
        figures[int(flow == "interest"), sum(due_by > edge for edge in edges)] += float(amount)
    by_numpy, numpy_seconds = timed(lambda: contenders.numpy_loop(loans, edges))
    sample = {name: values[:QUANTLIB_SAMPLE] for name, values in loans.items()}
    by_quantlib, sample_seconds = timed(lambda: contenders.quantlib(sample, edges))
    # Almanac rounds each loan to the paisa at each edge, and the others do not round.
    np.testing.assert_allclose(figures, by_numpy, rtol=1e-8)
    np.testing.assert_allclose(by_quantlib, contenders.numpy_loop(sample, edges), rtol=1e-9)
    quantlib_seconds = sample_seconds * len(loans["rate"]) / QUANTLIB_SAMPLE
    yield row(
        "Project 1M: times faster than NumPy",
        f"{ours:.1f} s, {numpy_seconds:.1f} s",
        numpy_seconds / ours,
        3,
        is_floor=True,
    )
    yield unjudged("NumPy / a bare closed form in DuckDB", numpy_seconds, bare_seconds)
    yield row(
        "Project 1M: times faster than QuantLib",
        f"{ours:.1f} s, {quantlib_seconds:.0f} s",
        quantlib_seconds / ours,
        300,
        is_floor=True,
    )


def small_book(root: Path) -> Iterator[Row]:
    book = Book(root / "demo")
    write_demo(book, "nbfc")
    run(book)
    ours = report("Demo", measure("almanac", "run", book.root, "--as-of", AS_OF))
    places = ["--project-dir", project.DBT_PROJECT, "--profiles-dir", project.DBT_PROJECT]
    arguments = [
        "build",
        "--exclude-resource-type",
        "unit_test",
        *places,
        "--target-path",
        root / "dbt",
        "--log-path",
        root / "dbt",
    ]
    # The first build parses the project, as Almanac's first run does.
    bare = [measure("dbt", *arguments, env={"ALMANAC_WAREHOUSE": str(warehouse_of(book))}) for _ in range(2)][-1]
    yield row(
        "Demo run / bare dbt build", f"{ours.seconds:.1f} s, {bare.seconds:.1f} s", ours.seconds / bare.seconds, 2
    )


def large_books(root: Path, has_hundred_million: bool) -> Iterator[Row]:
    tiny = write_book(root / "100", 100)

    def less_start_up(measured: Measured) -> float:
        """A shared machine's speed drifts, so the small run is timed beside each large one."""
        return measured.seconds - report("100 contracts", run(tiny, *LADDERS)).seconds

    def against_loading(work: str, book: Book, net: float) -> Row:
        loading = load_seconds(book)
        return row(f"{work} / loading its CSV", f"{net:.1f} s, {loading:.1f} s", net / loading, 8)

    book = write_book(root / "1M", MILLION)
    million = report("1M", run(book, *LADDERS))
    net_one = less_start_up(million)
    yield from projecting(book)
    pack = report("1M, the pack", run(book, "alco"))
    yield unjudged("The pack at 1M / the SLS and IRS", pack.seconds, million.seconds)
    shutil.rmtree(book.root)

    book = write_book(root / "10M", 10 * MILLION)
    ten = report("10M", run(book, *LADDERS))
    net_ten = less_start_up(ten)
    yield against_loading("Run 10M, less 100", book, net_ten)
    yield row("Run 10M / run 1M", f"{ten.seconds:.1f} s, {million.seconds:.1f} s", ten.seconds / million.seconds, 11)
    yield row("The same, each less 100", f"{net_ten:.1f} s, {net_one:.1f} s", net_ten / net_one, 11)
    yield row("Peak memory at 10M, GiB", "", ten.peak_gib, 4)
    cell = report(
        "Explain", measure("almanac", "explain", book.root, "--as-of", AS_OF, "--line", "advances", "--bucket", "1y")
    )
    yield row(
        "Explain the 10M loans' 1y cell / that run",
        f"{cell.seconds:.1f} s, {ten.seconds:.1f} s",
        cell.seconds / ten.seconds,
        0.1,
    )
    shutil.rmtree(book.root)

    book = write_book(root / "schedules", MILLION, has_schedules=True)
    net = less_start_up(report("Schedules", run(book, *LADDERS)))
    yield against_loading("Run 1M with 36M schedule rows, less 100", book, net)
    shutil.rmtree(book.root)

    if has_hundred_million:
        hundred = report("100M", run(write_book(root / "100M", 100 * MILLION, memory="12GB"), *LADDERS))
        yield row("Peak memory at 100M, GiB", f"{hundred.seconds:.0f} s", hundred.peak_gib, 16)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--hundred-million", action="store_true", help="needs about 40 GB of disk in the temporary folder"
    )
    parser.add_argument("--reading", action="store_true", help="only the reading of files")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="almanac-bench-") as folder:
        rows, root = [], Path(folder)
        others = [] if given.reading else [small_book(root), accounts(root), large_books(root, given.hundred_million)]
        for each in chain(reading(root), *others):
            print(*each, sep="; ", file=sys.stderr, flush=True)
            rows.append(each)
    print(columns([["Work", "Times", "Ratio", "Target", ""], *rows], 2))


if __name__ == "__main__":
    main()
