"""The templates, and how they set figures and dates. Whatever they are given is escaped."""

import zlib
from datetime import date, datetime
from functools import cache
from pathlib import Path
from zoneinfo import ZoneInfo

import jinja2

from almanac import __version__
from almanac.book.calendar import TIMEZONE
from almanac.support.words import counted, grouped, long_date

FOLDERS = [Path(__file__).parent, Path(__file__).parent / "prepare"]
TITLES = {
    "sls": "Structural liquidity",
    "irs": "Interest rate sensitivity",
    "dynamic": "Dynamic liquidity",
    "lcr": "Liquidity coverage ratio",
    "disclosure": "Liquidity disclosure",
    "alco": "ALCO pack",
}


@cache
def static_files() -> dict[str, Path]:
    return {path.name: path for folder in FOLDERS for path in (folder / "static").glob("*.*")}


@cache
def static(name: str) -> str:
    """Its address changes with its content, so that browsers may keep it."""
    folder = "" if name in ("desk.css", "icon.svg") else "/static"
    return f"{folder}/{name}?{zlib.crc32(static_files()[name].read_bytes()):x}"


def short_date(day: date) -> str:
    return f"{day.day} {day:%b %Y}"


def moment(when: datetime | str) -> str:
    local = (datetime.fromisoformat(when) if isinstance(when, str) else when).astimezone(ZoneInfo(TIMEZONE))
    return f"{short_date(local)}, {local:%H:%M} IST"


TEMPLATES = jinja2.Environment(
    loader=jinja2.FileSystemLoader([folder / "templates" for folder in FOLDERS]),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
TEMPLATES.filters |= {each.__name__: each for each in (counted, grouped, long_date, short_date, moment)}
TEMPLATES.globals.update(static=static, titles=TITLES, release=__version__)
