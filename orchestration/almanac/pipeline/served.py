"""What `almanac serve` and the workers load. A worker has no book of its own: each run's tag names one."""

import os
from pathlib import Path

from almanac.book.folders import Book
from almanac.pipeline.definitions import build_definitions

defs = build_definitions(Book(Path(os.environ["ALMANAC_BOOK"])) if "ALMANAC_BOOK" in os.environ else None)
