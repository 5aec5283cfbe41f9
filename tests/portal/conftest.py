import shutil

import pytest

from almanac.book.folders import Book
from harness import Built, models_of
from portal_workbooks import FILES


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """The book whose rows are in expected_rows.csv, published."""
    root = shutil.copytree(FILES / "book", tmp_path_factory.mktemp("portal") / "book")
    built = Built(Book(root), upto=models_of("sls", "irs"))
    for name in ("sls", "irs"):
        built.publish(name)
    return built


@pytest.fixture
def book(built):
    yield built.book
    (built.book.root / "portal_rows.csv").unlink(missing_ok=True)
