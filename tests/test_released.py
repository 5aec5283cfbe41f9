"""A book and its returns as each format version stored them. Never write these folders again: add the next."""

import shutil
from datetime import date

import pytest

from almanac.answers.standing import verify
from almanac.book import Book
from harness import AS_OF, REPOSITORY, Built, edit, models_of


@pytest.mark.parametrize("folder", sorted((REPOSITORY / "tests" / "released").iterdir()), ids=lambda path: path.name)
def test_a_stored_book_opens_whole_and_a_later_date_draws_on_it(folder, tmp_path):
    book, later = Book(shutil.copytree(folder, tmp_path / "book")), date(2026, 10, 3)
    assert verify(book) == (6, [])
    shutil.copytree(book.extracts(AS_OF), book.extracts(later))
    edit(book.extracts(later) / "trial_balance.csv", "900", "950")
    edit(book.extracts(later) / "trial_balance.csv", "-1600", "-1650")
    built = Built(book, later, models_of("dynamic", "alco"))
    assert built.differences() == []
    # Nothing was planned or due in those three days, and no loan or borrowing moved.
    assert [row[1:] for row in built.statement("dynamic").files["plan_against_actual.csv"].rows] == [[0] * 5] * 4
    changed = next(table for table in built.statement("alco").document.tables if table.sheet == "What changed")
    # The gap to three months was (900 + 3 x 100 - 500) / 500, and the cash has grown by 50.
    assert [cell.value for cell in changed.rows[0].cells[1:4]] == [150, 140, 10]
