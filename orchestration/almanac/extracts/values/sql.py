"""Pieces of SQL that every kind of value uses."""

from collections.abc import Iterable, Mapping

from almanac.warehouse.database import literal

# With the invisible marks that exports leave.
SPACE = r"[\x00-\x20\x{85}\x{a0}\x{2000}-\x{200b}\x{200e}\x{200f}\x{2028}\x{2029}\x{202f}\x{205f}\x{3000}\x{feff}]"


def trimmed(text: str) -> str:
    stripped = f"regexp_replace({text}, '^{SPACE}+|{SPACE}+$', '', 'g')"
    return f"if(regexp_full_match({text}, '[!-~](.*[!-~])?'), {text}, {stripped})"


def is_like(text: str, pattern: str) -> str:
    return f"regexp_full_match({text}, {literal(pattern)})"


def listed(texts: Iterable[object]) -> str:
    return ", ".join(map(literal, texts))


def looked_up(key: str, values: Mapping[str, object]) -> str:
    return f"[{listed(values.values())}][list_position([{listed(values)}], {key})]"


def stepped(relation: str, steps: Iterable[str]) -> str:
    """Each step adds columns that the next can use."""
    for step in steps:
        relation = f"(select *, {step} from {relation})"
    return relation
