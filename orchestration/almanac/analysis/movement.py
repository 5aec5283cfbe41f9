"""What moved between two published versions."""

import tempfile
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path

import duckdb

from almanac.analysis.rebuilding import warehouse_of
from almanac.analysis.shares import WANTED, keep, share_out
from almanac.archive.manifests import Version
from almanac.book.folders import Book
from almanac.extracts.containers.parquet import exact_path
from almanac.support.progress import Progress
from almanac.warehouse.database import batches, literal
from almanac.warehouse.rendering import render

COMPARED = "analysis_compared_shares"
# A ratio or metric that one side lacks is None there. A missing amount is zero.
Movement = tuple[tuple[str, ...], Decimal | None, Decimal | None]


def change(movement: Movement) -> Decimal | None:
    _, before, after = movement
    return None if before is None or after is None else after - before


def moved(old: Version, new: Version, file: str, keys: list[str], **where: str | None) -> list[Movement]:
    """From the published files alone: each key whose amount differs, with the amount before and after."""
    amounts: dict[tuple[str, ...], list[Decimal | None]] = {}
    for index, version in enumerate((old, new)):
        for row in version.rows(file):
            if all(value in (None, row.get(name)) for name, value in where.items()):
                is_ratio = "value" in row or row["line"].endswith("_pct") or row["bucket"].startswith("pct")
                pair = amounts.setdefault(tuple(row[key] for key in keys), [None if is_ratio else Decimal(0)] * 2)
                pair[index] = (pair[index] or 0) + Decimal(row.get("amount") or row.get("value") or 0)
    return [(key, before, after) for key, (before, after) in amounts.items() if before != after]


def contracts_moved(
    book: Book, old: Version, new: Version, progress: Progress, *, currency: str, bucket: str | None
) -> Iterator[Movement]:
    """Largest first, by (id or account, head, bucket), with inflows positive."""
    with tempfile.TemporaryDirectory(dir=book.warehouses()) as scratch:
        files = [Path(scratch, "old.parquet"), Path(scratch, "new.parquet")]
        for version, file in zip((old, new), files, strict=True):
            with warehouse_of(book, version, progress) as connection:
                within = "statement = ? and currency = ? and bucket = coalesce(?, bucket)"
                keep(connection, WANTED, "*", within, version.name, currency, bucket)
                share_out(connection)
                connection.execute(f"copy ({render(COMPARED).sql}) to {literal(file)}")
        with duckdb.connect(config={"temp_directory": scratch, "memory_limit": "2GB"}) as comparing:
            comparing.execute(
                f"create view {COMPARED} as select * replace (true as is_earlier) "
                f"from read_parquet({exact_path(files[0])}) union all from read_parquet({exact_path(files[1])})"
            )
            sql = f"from ({render('analysis_movements').sql}) order by abs(change) desc, id, bucket"
            yield from ((row[:3], row[3], row[4]) for row in batches(comparing, sql))
