"""The chart of accounts, with its ranges and patterns."""

import re
from typing import Any

from almanac import rulebook
from almanac.extracts.sources import matches

Entry = dict[str, Any]
RANGE = re.compile(r"(\D*)(\d+)\s*\.\.\s*\1(\d+)")


class Chart:
    def __init__(self, entries: list[Entry]) -> None:
        self._exact = {entry["gl_code"]: entry for entry in entries}
        self._patterns = [entry for entry in entries if re.search(r"[*?]|\.\.", entry["gl_code"])]
        self._found: dict[str, list[Entry]] = {}

    def entries_for(self, gl_code: str) -> list[Entry]:
        """The account's own row, or else every range and pattern that takes it in."""
        if gl_code in self._exact:
            return [self._exact[gl_code]]
        if gl_code not in self._found:
            self._found[gl_code] = [entry for entry in self._patterns if _covers(entry["gl_code"], gl_code)]
        return self._found[gl_code]

    def has(self, gl_code: str) -> bool:
        return bool(self.entries_for(gl_code))

    def is_asset(self, gl_code: str) -> bool:
        name = self.entries_for(gl_code)[0]["head"]
        return name is None or rulebook.heads()[name].side == "inflow"


def _covers(pattern: str, gl_code: str) -> bool:
    if span := RANGE.fullmatch(pattern):
        number = re.fullmatch(re.escape(span[1]) + r"(\d{1,30})", gl_code)
        return number is not None and int(span[2]) <= int(number[1]) <= int(span[3])
    return matches(gl_code, pattern)
