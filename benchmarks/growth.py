"""Ten times the accounts, schedule rows, products, counterparties or published dates may cost eleven times as much."""

import json
import shutil
from collections.abc import Callable, Iterator
from datetime import timedelta
from pathlib import Path

import duckdb

import accounts
from almanac.archive import manifests
from almanac.book.folders import Book
from almanac.warehouse.database import literal
from books import AS_OF, write_book
from measuring import LADDERS, Measured, Row, row, run

LIMIT = 11
# Below this, a difference between two runs is the machine's noise.
NOISE_SECONDS = 1


def growth_rows(work: str, start: Measured, one: Measured, ten: Measured) -> Iterator[Row]:
    detail = f"{ten.seconds:.1f} s, {one.seconds:.1f} s, each less {start.seconds:.1f} s"
    ratio = (ten.seconds - start.seconds) / max(one.seconds - start.seconds, NOISE_SECONDS)
    yield row(f"{work}: time", detail, ratio, LIMIT)
    yield row(f"{work}: memory", f"{ten.peak_gib:.2f} GiB, {one.peak_gib:.2f} GiB", ten.peak_gib / one.peak_gib, LIMIT)


def with_schedules(root: Path, rows: int) -> Book:
    return write_book(root, rows // 36, has_schedules=True)


def with_products(root: Path, count: int) -> Book:
    """Ten loans to a product."""
    book = write_book(root, 10 * count)
    _rewrite(book, "positions.csv", f"select *, 'Scheme ' || hash(id) % {count} as product from written")
    return book


def with_counterparties(root: Path, count: int) -> Book:
    """Each has a loan, and has lent an equal part of the borrowings."""
    book = write_book(root, count)
    _rewrite(book, "positions.csv", "select *, 'Borrower ' || id as counterparty from written")
    _rewrite(
        book,
        "positions_funding.csv",
        f"""
        select * exclude (n, paise) replace (
            id || '-' || n as id,
            cast(paise // {count} + if(n = 0, paise % {count}, 0) as decimal(18, 0)) * 0.01 as principal
        ), 'Lender ' || n as counterparty
        from (select *, cast(cast(principal as decimal(18, 2)) * 100 as bigint) as paise from written),
            range({count}) as numbers (n)
        """,
    )
    return book


def with_dates(root: Path, count: int) -> Book:
    """Every return was published on each of the days before, with the same figures."""
    book = write_book(root, 100)
    run(book)
    for days in range(1, count + 1):
        day = AS_OF - timedelta(days)
        shutil.copytree(book.extracts(AS_OF), book.extracts(day))
        shutil.copytree(book.returns(AS_OF), book.returns(day), copy_function=shutil.copyfile)
        for path in book.returns(day).rglob(manifests.MANIFEST):
            manifest = json.loads(path.read_text().replace(str(AS_OF), str(day)))
            path.write_text(json.dumps(manifest | {"checksum": manifests.checksum(manifest)}))
    return book


def _rewrite(book: Book, name: str, sql: str) -> None:
    path = literal(book.extracts(AS_OF) / name)
    with duckdb.connect() as connection:
        connection.execute("set enable_progress_bar = false")
        connection.execute(f"create table written as from read_csv({path}, all_varchar = true)")
        connection.execute(f"copy ({sql}) to {path}")


# What grows, its smaller size, and the returns that it bears on (none is all).
GROWTHS: list[tuple[str, Callable[[Path, int], Book], int, tuple[str, ...]]] = [
    ("accounts", accounts.write_book, 50_000, LADDERS),
    ("schedule rows", with_schedules, 3_600_000, LADDERS),
    ("products", with_products, 1_000, ()),
    ("counterparties", with_counterparties, 100_000, ()),
    ("published dates", with_dates, 200, ()),
]


def growth(root: Path) -> Iterator[Row]:
    tiny = write_book(root / "100", 100)
    run(tiny)
    starts = {names: run(tiny, *names) for names in (LADDERS, ())}
    for what, write, size, names in GROWTHS:
        measured = []
        for count in (size, 10 * size):
            book = write(root / f"{count} {what}", count)
            measured.append(run(book, *names))
            shutil.rmtree(book.root)
        yield from growth_rows(f"{10 * size:,} {what} / {size:,}", starts[names], *measured)
