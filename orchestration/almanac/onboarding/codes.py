"""A file's own codes for Almanac's choices."""

import re
from collections.abc import Iterable
from datetime import date
from functools import lru_cache

from almanac.book.tables import TABLES
from almanac.extracts.sampling import read_values
from almanac.onboarding.wording import vocabulary
from almanac.support.words import normal

# Stands wherever the draft has no answer. `accept` asks for each.
UNKNOWN = "?"
COLUMNS = TABLES["positions"].columns


def is_a(kind: str, code: str) -> bool:
    return re.fullmatch(vocabulary("codes")[kind], normal(code)) is not None


def meaning_of(column: str, code: str) -> str | None:
    listed = vocabulary("codes")[column.removeprefix("interest_")]
    return next((meaning for meaning, pattern in listed if re.fullmatch(pattern, normal(code))), None)


def already_read(column: str, codes: Iterable[str]) -> set[str]:
    return set(_read(column, frozenset(codes)))


@lru_cache(1_000)
def _read(column: str, codes: frozenset[str]) -> frozenset[str]:
    return frozenset(read_values(COLUMNS[column], codes, date.today()) if codes else ())


def share_known(column: str, codes: list[str]) -> float:
    unlisted = [code for code in codes if meaning_of(column, code) is None]
    if column == "asset_class" and any(meaning_of(column, code) not in (None, "standard") for code in codes):
        unlisted = [code for code in unlisted if not is_a("running", code) and not is_a("closed", code)]
    return 1 - (len(unlisted) - len(already_read(column, unlisted))) / len(codes) if codes else 0


def translated(column: str, codes: list[str]) -> dict[str, str]:
    """The `values` that the column needs."""
    read = already_read(column, codes)
    values = {code: meaning_of(column, code) for code in codes if code not in read}
    if column == "asset_class":
        values = {sibling: meaning_of(column, sibling) for code in values for sibling in _series(code)}
        for code in [code for code, meaning in values.items() if meaning is None]:
            values[code] = "standard" if is_a("running", code) else meaning_of("asset_class_when_named", code)
    return {code: UNKNOWN if meaning is None else meaning for code, meaning in sorted(values.items())}


def _series(code: str) -> list[str]:
    """DBT-1 this month foretells DBT-2."""
    found = re.fullmatch(r"(?i)(sma|d[a-z]*)(\W?)\d", code)
    if not found or meaning_of("asset_class", code) is None:
        return [code]
    return [code, *(f"{found[1]}{found[2]}{digit}" for digit in ("012" if found[1].lower() == "sma" else "123"))]
