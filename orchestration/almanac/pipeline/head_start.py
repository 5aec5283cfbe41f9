"""Loading libraries before they are needed, on a core that would be idle.

A large book leaves no core idle, and would hold them in memory at its peak, so there each waits for its turn.
"""

from contextlib import suppress
from datetime import date
from importlib import import_module

from almanac.book.folders import Book
from almanac.documents.renderer import RENDERER
from almanac.gate.examiner import EXAMINER
from almanac.warehouse.building import DBT

# About two million contracts.
LARGE_BYTES = 2**28
DOCUMENTS_NEED = ("scipy.optimize", "almanac.documents.chart_layout")


def for_building(book: Book, as_of: date) -> None:
    DBT.start()
    if not _is_large(book, as_of):
        EXAMINER.start()


def for_publishing(book: Book, as_of: date) -> None:
    if not _is_large(book, as_of):
        RENDERER.warm()
        for module in DOCUMENTS_NEED:
            import_module(module)


def _is_large(book: Book, as_of: date) -> bool:
    with suppress(OSError):
        return sum(path.stat().st_size for path in book.extracts(as_of).glob("*")) > LARGE_BYTES
    return False
