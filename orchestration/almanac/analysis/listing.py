"""A cell's contracts, one to a row: to page through, to search, and to set against those of another version."""

import hashlib
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

import duckdb

from almanac.analysis.cell import Cell, Explanation
from almanac.analysis.companions import CompanionExplanation
from almanac.analysis.published import explain_published
from almanac.analysis.rebuilding import warehouse_of
from almanac.archive.manifests import Version
from almanac.book.folders import Book
from almanac.extracts.containers.parquet import exact_path
from almanac.support.files import flush_to_disk
from almanac.support.progress import Progress
from almanac.warehouse.database import Connection, Record, batches, literal, query, row_count, scalar

KEPT_FROM_ROWS, LISTINGS_KEPT = 20_000, 6
SUMS = """
coalesce(sum(amount) filter (flow = 'interest'), 0) as interest,
coalesce(sum(amount) filter (flow = 'provision'), 0) as provision, sum(amount) as amount
"""
SLOTTED = f"""
create or replace temp table listed as
select position_key, cohort_id, head, {SUMS} from analysis_shares where amount != 0 group by all
"""
NAMED = """
select positions.id, cohorts.gl_code, positions.counterparty, listed.head, listed.interest, listed.provision,
    listed.amount
from ({}) as listed
inner join stg_cohorts as cohorts using (cohort_id)
left join extracts.positions on listed.position_key = positions.position_key
"""
# Not every statement's items have every column.
DIRECT = f"""
union all
select id, gl_code, counterparty, head, {SUMS}
from (
    select null::varchar as id, null::varchar as gl_code, null::varchar as counterparty where false
    union all by name from chosen where piece_id is null and amount != 0
)
group by all
"""
MATCHES = "contains(lower(concat_ws(' ', id, gl_code, counterparty, replace(head, '_', ' '))), lower({}))"
MOVES = """
create table moves as
select id, if(id is null, gl_code, null) as account, head, arg_max(counterparty, is_later) as counterparty,
    sum(if(is_later, 0, amount)) as before, sum(if(is_later, amount, 0)) as after, after - before as change
from both_versions group by 1, 2, 3
"""
MOVE_COLUMNS = ["id", "account", "head", "counterparty", "before", "after", "change"]


@dataclass(frozen=True)
class Found:
    rows: list[Record]
    # Of all that match, on any page.
    count: int
    amount: Decimal


def _page(connection: Connection, relation: str, order: str, amount: str, offset: int, size: int) -> Found:
    (whole,) = query(connection, f"select count(*) as count, coalesce(sum({amount}), 0) as amount from {relation}")
    rows = query(connection, f"from {relation} order by abs({amount}) desc, {order} limit {size} offset {offset}")
    return Found(rows, whole["count"], whole["amount"])


def _matching(search: str) -> str:
    return MATCHES.format(literal(search.replace("\0", " ")))


class Listing:
    """A balance that has no contracts is one row, with no id."""

    def __init__(self, explanation: Explanation, version: Version, cell: Cell) -> None:
        self.connection, self._has_direct = explanation.connection, isinstance(explanation, CompanionExplanation)
        kept = self._place(version, cell)
        if kept.is_file():
            self.connection.execute(f"create or replace temp view listed as from read_parquet({exact_path(kept)})")
        else:
            explanation.share_out()
            self.connection.execute(SLOTTED)
            if row_count(self.connection, "listed") >= KEPT_FROM_ROWS:
                self._keep(kept)
        self.sql = NAMED.format("from listed") + DIRECT * self._has_direct

    def _place(self, version: Version, cell: Cell) -> Path:
        """Beside the warehouse, whose keys it holds, so that it goes when that does."""
        warehouse = scalar(
            self.connection, "select path from duckdb_databases() where database_name = current_catalog()"
        )
        name = hashlib.sha256(f"{version.manifest['checksum']} {cell}".encode()).hexdigest()[:32]
        return Path(warehouse).with_name("listings") / f"{name}.parquet"

    def _keep(self, path: Path) -> None:
        """So that the next page and a search need not share the cell out again. A full disk costs only that."""
        with suppress(OSError, duckdb.IOException):
            path.parent.mkdir(exist_ok=True)
            for old in sorted(path.parent.iterdir(), key=lambda each: -each.stat().st_mtime)[LISTINGS_KEPT - 1 :]:
                old.unlink()
            self.connection.execute(f"copy listed to {literal(draft := path.with_suffix('.draft'))} (format parquet)")
            flush_to_disk(draft)
            draft.rename(path)

    def page(self, search: str, offset: int, size: int) -> Found:
        """Largest first."""
        if search or self._has_direct:
            self.connection.execute(
                f"create or replace temp table found as from ({self.sql}) where {_matching(search)}"
            )
            return _page(self.connection, "found", "id, gl_code, head", "amount", offset, size)
        # Only the page's own contracts need their names.
        found = _page(self.connection, "listed", "position_key, cohort_id, head", "amount", offset, size)
        top = f"from listed order by abs(amount) desc, position_key, cohort_id, head limit {size} offset {offset}"
        rows = query(self.connection, f"{NAMED.format(top)} order by abs(amount) desc, listed.position_key")
        return Found(rows, found.count, found.amount)


class Moves:
    """Of one cell. A contract counts under its later counterparty, and each group's changes add up to the cell's."""

    def __init__(self, connection: Connection) -> None:
        self.connection = connection

    def contracts(self, search: str, offset: int, size: int) -> Found:
        matches = _matching(search).replace("gl_code", "account", 1)
        relation = f"(from moves where change != 0 and {matches})"
        return _page(self.connection, relation, "id, account, head", "change", offset, size)

    def by(self, column: str, size: int) -> Found:
        relation = f"""(
            select {column} as name, sum(before) as before, sum(after) as after, sum(change) as change
            from moves group by all having sum(change) != 0
        )"""
        return _page(self.connection, relation, "name", "change", 0, size)

    def every_row(self) -> Iterator[tuple[object, ...]]:
        return batches(self.connection, "from moves where change != 0 order by abs(change) desc, id, account, head")


@contextmanager
def moves_in(book: Book, cell: Cell, old: Version | None, new: Version | None, progress: Progress) -> Iterator[Moves]:
    """A version that has no such cell is given as None."""
    with tempfile.TemporaryDirectory(prefix="scratch-", dir=book.warehouses()) as scratch:
        parts = []
        for is_later, version in ((False, old), (True, new)):
            if version:
                file = Path(scratch, f"{is_later}.parquet")
                with warehouse_of(book, version, progress) as connection:
                    listing = Listing(explain_published(connection, version, cell), version, cell)
                    connection.execute(f"copy ({listing.sql}) to {literal(file)}")
                parts.append(f"select *, {is_later} as is_later from read_parquet({exact_path(file)})")
        with duckdb.connect(config={"temp_directory": scratch, "memory_limit": "2GB"}) as comparing:
            comparing.execute(f"create view both_versions as {' union all '.join(parts)}")
            comparing.execute(MOVES)
            yield Moves(comparing)
