"""The chart of accounts, with its ranges and patterns."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from almanac import rulebook
from almanac.extracts.faults import Fault
from almanac.extracts.sources import wildcard
from almanac.warehouse.database import Connection, create_table

RANGE = re.compile(r"(\D*)(\d+)\s*\.\.\s*\1(\d+)")
PATTERN = re.compile(r"[*?]|\.\.")
MEANING = "head, line, pool, statutory, coalesce(adjustment, false), hqla_haircut, counterparty_type, secured"


class Entry(NamedTuple):
    gl_code: str
    head: str | None
    # Equal for rows that say the same of their accounts.
    meaning: int = 0


class Chart:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self._exact = {entry.gl_code: entry for entry in entries}
        self._patterns = [(entry, _test(code)) for code, entry in self._exact.items() if PATTERN.search(code)]

    @classmethod
    def read(cls, connection: Connection) -> "Chart":
        sql = f"select gl_code, head, hash({MEANING}) from files.chart where gl_code is not null"
        return cls(map(Entry._make, connection.execute(sql).fetchall()))

    def entries_for(self, gl_code: str) -> list[Entry]:
        """The account's own row, or else every range and pattern that takes it in."""
        if gl_code in self._exact:
            return [self._exact[gl_code]]
        return [entry for entry, covers in self._patterns if covers(gl_code)]

    def has(self, gl_code: str) -> bool:
        return gl_code in self._exact or any(covers(gl_code) for _, covers in self._patterns)

    def is_asset(self, gl_code: str) -> bool:
        name = self.entries_for(gl_code)[0].head
        return name is None or rulebook.heads()[name].side == "inflow"

    def resolve(self, connection: Connection) -> list[Fault]:
        """Makes `extracts.chart`: one row for each account in use, whatever range or pattern gave its head."""
        used = " union ".join(f"select gl_code from files.{name}" for name in ("trial_balance", "positions"))
        unlisted = f"from ({used}) anti join files.chart using (gl_code) where gl_code is not null order by gl_code"
        faults = []

        def matched() -> Iterator[dict[str, str]]:
            for (gl_code,) in connection.execute(unlisted).fetchall() if self._patterns else []:
                entries = self.entries_for(gl_code)
                if len({entry.meaning for entry in entries}) > 1:
                    remedy = f"It fits {' and '.join(entry.gl_code for entry in entries)}. Give it a row of its own."
                    problem = "Two ranges or patterns disagree about an account"
                    faults.append(Fault(problem, remedy, "chart", value=gl_code))
                if entries:
                    yield {"gl_code": gl_code, "pattern": entries[0].gl_code}

        create_table(connection, "files.patterns", {"gl_code": "varchar", "pattern": "varchar"}, matched())
        connection.execute(f"""
            create table extracts.chart as
            select distinct on (used.gl_code)
                used.gl_code, head, line, pool, statutory, coalesce(adjustment, false) as adjustment,
                cast(hqla_haircut as double) as hqla_haircut, counterparty_type, secured
            from ({used}) as used
            left join files.patterns on used.gl_code = patterns.gl_code
            inner join files.chart on coalesce(patterns.pattern, used.gl_code) = chart.gl_code
            where head is not null
            order by used.gl_code, row_key desc
        """)
        return faults


def _test(pattern: str) -> Callable[[str], bool]:
    if span := RANGE.fullmatch(pattern):
        numbered, low, high = re.compile(re.escape(span[1]) + r"(\d{1,30})"), int(span[2]), int(span[3])
        return lambda code: (number := numbered.fullmatch(code)) is not None and low <= int(number[1]) <= high
    return wildcard(pattern)
