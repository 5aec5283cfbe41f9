"""Stand-ins for paths that a library would read as a pattern or a URL."""

import hashlib
import os
import re
import tempfile
from functools import cache
from pathlib import Path

from platformdirs import user_cache_path

# Dagster finds its settings by glob, and SQLAlchemy and dbt parse a database's path as a URL.
MISREAD = re.compile(r"[\[*?#%]")


def cache_folder() -> Path:
    return Path(os.environ.get("ALMANAC_CACHE") or user_cache_path("almanac"))


def name_for(path: Path) -> str:
    return hashlib.sha256(bytes(path)).hexdigest()[:20]


def plain_path(folder: Path) -> Path:
    """The folder itself, or a link to it that lasts as long as this process."""
    if not MISREAD.search(str(folder)):
        return folder
    if not Path(_links().name).is_dir():
        _links.cache_clear()
    link = Path(_links().name, name_for(folder))
    if not link.is_symlink():
        link.symlink_to(folder.absolute())
    return link


@cache
def _links() -> "tempfile.TemporaryDirectory[str]":
    return tempfile.TemporaryDirectory(prefix="almanac-", dir="/tmp" if MISREAD.search(tempfile.gettempdir()) else None)
