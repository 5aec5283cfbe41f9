"""Queries over the contracts that compute only the terms they name, and nothing of the columns that the files lack.

Most files have a quarter of the columns. Leaving the rest out spares both planning and a pass's work on every row.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from almanac.book.tables import TABLES
from almanac.extracts.files import FileLoader
from almanac.support.project import read_yaml

READS_CONTRACTS = re.compile(r"\(from contracts\b")
# A text is matched too, so that no word inside it is taken for a name.
NAME = re.compile(r"'[^']*'|(?<![.\w])[a-z_]\w*")


@dataclass(frozen=True)
class Term:
    sql: str
    needs: str | None = None

    @property
    def whole(self) -> str:
        return f"case when {self.needs} is not null then {self.sql} end" if self.needs else self.sql


@cache
def written() -> tuple[str, dict[str, Term]]:
    """The rows, and the terms in the order in which they build on each other."""
    found = read_yaml(Path(__file__).with_suffix(".yaml"))
    terms = {name: Term(each) if isinstance(each, str) else Term(**each) for name, each in found["terms"].items()}
    return found["rows"], terms


def with_constants(sql: str, constants: Mapping[str, str]) -> str:
    return NAME.sub(lambda name: constants.get(name[0], name[0]), sql)


def over_contracts(sql: str, loader: FileLoader) -> str:
    """The query, with what it needs if it reads `contracts`."""
    if not READS_CONTRACTS.search(sql):
        return sql
    rows, terms = written()
    columns, given = TABLES["positions"].columns, loader.given("positions")
    constants = {name: f"cast(null as {column.sql_type})" for name, column in columns.items() if name not in given}
    constants |= {name: "null" for name, term in terms.items() if term.needs and term.needs not in given}
    constants["as_of"] = f"date '{loader.as_of}'"
    sql = with_constants(sql, constants)
    named, used = set(NAME.findall(sql)), {}
    for name in reversed(terms):
        if name in named:
            used[name] = with_constants(terms[name].whole, constants)
            named.update(NAME.findall(used[name]))
    own = "|".join(sorted(name for name in named if name.isidentifier()))
    relation = f"select columns('^({own})$') from ({rows})"
    # One step for the terms that need only what is there already. An alias in the same step would be computed again.
    while used:
        ready = [name for name, term in used.items() if not used.keys() & NAME.findall(term)]
        relation = f"select *, {', '.join(f'{used.pop(name)} as {name}' for name in ready)} from ({relation})"
    return f"with contracts as not materialized ({relation}) {sql}"
