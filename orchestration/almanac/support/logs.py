"""Almanac's, dbt's and Dagster's logs go to one file per reporting date."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path

LARGEST_BYTES = 10_000_000
logging.getLogger("almanac").addHandler(logging.NullHandler())


class _QuietHandler(RotatingFileHandler):
    def handleError(self, record: logging.LogRecord) -> None:
        """A full disk is reported by the run, not by its log."""


@contextmanager
def logging_to(path: Path) -> Iterator[None]:
    logger = logging.getLogger("almanac")
    if any(isinstance(each, _QuietHandler) for each in logger.handlers):
        yield
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    handler = _QuietHandler(path, maxBytes=LARGEST_BYTES, backupCount=1, encoding="utf-8")
    handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
    logger.addHandler(handler)
    logger.setLevel(logging.INFO)
    logger.propagate = False
    try:
        yield
    finally:
        logger.removeHandler(handler)
        with suppress(OSError):
            handler.close()
