"""A hundred contracts, where a run is all overhead, against release 0.1.0."""

from collections.abc import Iterator
from pathlib import Path

from almanac.book.folders import Book
from almanac.support import project
from books import AS_OF, write_book
from measuring import LADDERS, Row, against, in_turn, release_in, run

REPEATS = 3
UNRECONCILED = 3
# The ledger's name for the account that is out.
ACCOUNT = "term_loan"


def lose_a_loan(book: Book) -> None:
    positions = book.extracts(AS_OF) / "positions.csv"
    positions.write_text("".join(positions.read_text().splitlines(keepends=True)[:-1]))


def small(root: Path) -> Iterator[Row]:
    books = {project.ROOT: write_book(root / "ours", 100), release_in(root): write_book(root / "released", 100)}

    def both(until: str = "", **options: int) -> list[float]:
        def seconds(source: Path) -> float:
            measured = run(books[source], *LADDERS, source=source, **options)
            return measured.until(until) if until else measured.seconds

        return in_turn(REPEATS, *(lambda source=source: seconds(source) for source in books))

    # A release's first run on a machine parses the dbt project, and a book's first makes its run history.
    for source, book in books.items():
        run(book, *LADDERS, source=source)
    yield against("The SLS and IRS of 100 contracts / release 0.1.0", *both(), 0.5)
    yield against("A run with nothing changed / release 0.1.0", *both(is_afresh=False), 0.1)
    for book in books.values():
        lose_a_loan(book)
    yield against("Naming the account that is out / release 0.1.0", *both(ACCOUNT, status=UNRECONCILED), 0.35)
