"""One writer at a time for a book's settings, chart and extracts."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from filelock import Timeout

from almanac.book.audit.changes import editing_lock, note_found, note_settings
from almanac.book.folders import Book
from almanac.support.errors import AlmanacError
from almanac.support.locks import is_held, locked

WAIT_SECONDS = 30


@contextmanager
def editing(book: Book) -> Iterator[None]:
    """Read, change and write inside it. Changes to the settings or the chart go into the trail as the actor's."""
    if is_held(editing_lock(book)):
        yield
        return
    with ExitStack() as stack:
        try:
            stack.enter_context(locked(editing_lock(book), WAIT_SECONDS))
        except Timeout:
            raise AlmanacError(
                "Someone else is changing this book, perhaps with `almanac accept`. Nothing was changed. "
                "Try again when they have finished."
            ) from None
        note_found(book)
        stack.callback(note_settings, book)
        yield
