"""What workspace.yaml loads."""

import os
from pathlib import Path

from almanac.book.folders import Book
from almanac.demo.writing import DEFAULT_REGIME, write_demo
from almanac.pipeline.definitions import build_definitions

book = Book(Path(os.environ.get("ALMANAC_BOOK", "demo-book")).resolve())
if "ALMANAC_BOOK" not in os.environ and not book.root.exists():
    write_demo(book, DEFAULT_REGIME)

defs = build_definitions(book)
