"""Millions of contracts, against DuckDB's own speed and against other ways to project them."""

import re
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TypeVar

import duckdb
import numpy as np

import contenders
from almanac.book.folders import Book
from almanac.warehouse import database
from books import AS_OF, write_book
from growth import growth_rows
from measuring import LADDERS, Row, against, load_seconds, measure, row, run

MILLION = 10**6
QUANTLIB_SAMPLE = 5000
Result = TypeVar("Result")


def timed(work: Callable[[], Result]) -> tuple[Result, float]:
    started = time.perf_counter()
    return work(), time.perf_counter() - started


def projecting(book: Book) -> Iterator[Row]:
    """Almanac's time is that of its models from typed positions to cash flows by edge, as the run logged them."""
    logged = dict(re.findall(r"OK created .* main\.(flow_\w+) .* in ([\d.]+)s", book.log(AS_OF).read_text()))
    print(" ", *(f"{name} {seconds} s," for name, seconds in logged.items()), file=sys.stderr)
    ours = sum(map(float, logged.values()))
    with duckdb.connect(book.work(AS_OF) / "current" / database.FILE_NAME, read_only=True) as connection:
        loans = connection.execute(contenders.LOANS).fetchnumpy()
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
        1,
        is_floor=True,
    )
    yield row(
        "Project 1M: times faster than QuantLib",
        f"{ours:.1f} s, {quantlib_seconds:.0f} s",
        quantlib_seconds / ours,
        300,
        is_floor=True,
    )


def million(root: Path) -> Iterator[Row]:
    book = write_book(root / "1M", MILLION)
    run(book, *LADDERS)
    yield from projecting(book)


def large(root: Path) -> Iterator[Row]:
    books = [write_book(root / str(count), count) for count in (100, MILLION, 10 * MILLION)]
    run(books[0], *LADDERS)
    start, one, ten = (run(book, *LADDERS) for book in books)
    yield against("10M, less start-up / loading its CSV", ten.seconds - start.seconds, load_seconds(books[-1]), 4)
    yield row("Peak memory at 10M, GiB", "", ten.peak_gib, 1.7)
    yield from growth_rows("10M contracts / 1M", start, one, ten)
    cell = measure("almanac", "explain", books[-1].root, "--as-of", AS_OF, "--line", "advances", "--bucket", "1y")
    yield against("Explaining a cell at 10M / that run", cell.seconds, ten.seconds, 0.1)
    yield against("Every return at 10M / the SLS and IRS", run(books[-1]).seconds, ten.seconds, 2)


def hundred_million(root: Path) -> Iterator[Row]:
    measured = run(write_book(root / "100M", 100 * MILLION, memory="12GB"), *LADDERS)
    yield row("Peak memory at 100M, GiB", f"{measured.seconds:.0f} s", measured.peak_gib, 7.9)
