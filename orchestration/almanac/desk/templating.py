"""The templates, and how they set figures and dates. Whatever they are given is escaped."""

import re
import zlib
from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal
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
SHORT_TITLES = {name: name.capitalize() if len(name) > 4 else name.upper() for name in TITLES}
INITIALS = re.compile(r"\b(npa|rbi|fx|lcr|emi|hqla|sls|irs)\b")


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
    with suppress(ValueError, OverflowError):
        local = (datetime.fromisoformat(when) if isinstance(when, str) else when).astimezone(ZoneInfo(TIMEZONE))
        return f"{short_date(local)}, {local:%H:%M} IST"
    return str(when)


def words(name: str) -> str:
    """npa_provision is NPA provision."""
    text = INITIALS.sub(lambda found: found[0].upper(), name.replace("_", " "))
    return text[:1].upper() + text[1:]


def signed(amount: Decimal, is_indian: bool = True, places: int = 2) -> str:
    text = grouped(amount, places=places, is_indian=is_indian)
    return "+" * (amount > 0 and bool(text.strip("0."))) + text if amount else "-"


def symbol(currency: str) -> str:
    return "₹" if currency == "INR" else currency


TEMPLATES = jinja2.Environment(
    loader=jinja2.FileSystemLoader([folder / "templates" for folder in FOLDERS]),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
TEMPLATES.filters |= {each.__name__: each for each in (counted, grouped, long_date, short_date, moment)}
TEMPLATES.filters |= {"words": words, "signed": signed, "symbol": symbol, "numbered": enumerate}
TEMPLATES.globals.update(static=static, titles=TITLES, short_titles=SHORT_TITLES, release=__version__)
