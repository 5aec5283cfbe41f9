"""The process that builds a version's warehouse again. It prints only why it could not."""

import logging
import sys
from datetime import date
from pathlib import Path

from almanac.analysis.rebuilding import find_version, warehouse_of
from almanac.book.folders import Book
from almanac.support.errors import AlmanacError
from almanac.support.progress import Progress


def main(root: str, as_of: str, name: str, number: str) -> int:
    logging.getLogger().addHandler(logging.NullHandler())
    book = Book(Path(root))
    try:
        with warehouse_of(book, find_version(book, date.fromisoformat(as_of), name, int(number)), Progress()):
            return 0
    except AlmanacError as fault:
        sys.stdout.buffer.write(str(fault).encode(errors="replace"))
        return 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
