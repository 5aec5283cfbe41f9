"""The guessed mappings in almanac.yaml. Each is rewritten by itself, so that the rest keeps its comments."""

import copy
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml
from pydantic import ValidationError

from almanac.book.folders import Book
from almanac.book.settings.fields import as_name
from almanac.book.settings.mapping import FileMapping
from almanac.book.settings.reading import compose, plain
from almanac.onboarding.codes import UNKNOWN
from almanac.support.encodings import encoding_of
from almanac.support.files import replace_text
from almanac.support.words import printable

DOUBT = "# Doubt: "


@dataclass
class Guess:
    mapping: dict[str, Any]
    doubts: list[str] = field(default_factory=list)

    @property
    def name(self) -> str:
        sheet = self.mapping.get("sheet")
        return f"{self.mapping.get('file')}{f', sheet {sheet}' if sheet else ''}"

    def text(self) -> str:
        doubts = "".join(f"    {DOUBT}{printable(doubt)}\n" for doubt in self.doubts)
        return f"{dump_mapping(self.mapping)}{doubts}    guess: true\n"

    def gaps(self) -> list[tuple[str, ...]]:
        """The place of each thing that the draft could not tell, such as ("values", "asset_class", "X9")."""
        return list(_gaps(self.mapping, ()))

    def with_value(self, place: tuple[str, ...], value: str | None) -> "Guess":
        """None removes it. Raises ValueError, saying why, if that gives no valid mapping."""
        changed = level = copy.deepcopy(self.mapping)
        *parents, last = place
        for parent in parents:
            level = level.setdefault(parent, {})
            if not isinstance(level, dict):
                raise ValueError(f"{parent} has no parts. Change it in almanac.yaml.")
        if value is None:
            level.pop(last, None)
        else:
            level[last] = value
            if other := {"columns": "constants", "constants": "columns"}.get(parents[0] if parents else ""):
                changed.get(other, {}).pop(last, None)
        if parents in (["columns"], ["constants"]) and self.mapping.get("columns", {}).get(last) != value:
            # The codes were those of the old heading.
            changed.get("values", {}).pop(last, None)
        changed = {key: each for key, each in changed.items() if each}
        try:
            FileMapping.model_validate(changed)
        except ValidationError as invalid:
            raise ValueError(invalid.errors()[0]["msg"].removeprefix("Value error, ")) from None
        return Guess(changed, self.doubts)

    def corrected(self, correction: str) -> "Guess":
        place, has_value, value = correction.partition("=")
        if not has_value:
            raise ValueError("Write it as name=value.")
        parts = tuple(part.strip() for part in place.split(".", 2 if place.startswith("values") else 1))
        return self.with_value(parts, "" if value.strip() == '""' else value.strip() or None)


def _gaps(level: dict[str, Any], parents: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
    for key, value in level.items():
        if isinstance(value, dict):
            yield from _gaps(value, (*parents, key))
        elif value == UNKNOWN and parents[:1] in (("columns",), ("constants",), ("values",)):
            yield (*parents, key)


class _Dumper(yaml.SafeDumper):
    """Short lists and mappings go on one line."""

    def represent_data(self, data: Any) -> yaml.Node:
        node = super().represent_data(data)
        if isinstance(node, yaml.CollectionNode):
            is_when = isinstance(data, dict) and "file" not in data and data.keys() & {"set", "columns"}
            is_flat = all(isinstance(each, str) for each in (data.values() if isinstance(data, dict) else data))
            node.flow_style = bool(is_when) or (is_flat and len(str(data)) < 90 and "file" not in data)
        return node

    def ignore_aliases(self, data: Any) -> bool:
        return True


def dump_mapping(mapping: dict[str, Any]) -> str:
    text: str = yaml.dump([mapping], Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=1000)
    return "".join(f"  {line}\n" for line in text.split("\n")[:-1])


def _nodes(book: Book) -> list[yaml.Node]:
    listed = [value for key, value in compose(book).value if as_name(key.value) == "extracts"]
    return list(listed[0].value) if listed and isinstance(listed[0], yaml.SequenceNode) else []


def _lines(book: Book) -> list[str]:
    return book.settings_file.read_text(encoding=encoding_of(book.settings_file)).splitlines(keepends=True)


def _span(node: yaml.Node) -> slice:
    last = node
    while not isinstance(last, yaml.ScalarNode) and not getattr(last, "flow_style", False):
        last = last.value[-1][1] if isinstance(last, yaml.MappingNode) else last.value[-1]
    return slice(node.start_mark.line, last.end_mark.line + 1)


def guessed_mappings(book: Book) -> Iterator[tuple[int, Guess]]:
    """Each with its place in the list."""
    lines = _lines(book)
    for index, node in enumerate(_nodes(book)):
        if FileMapping.model_validate(plain(node)).guess:
            mapping = {key: value for key, value in plain(node).items() if as_name(key) != "guess"}
            yield index, Guess(mapping, re.findall(f"(?m)^ *{DOUBT}(.*)", "".join(lines[_span(node)])))


def save_mapping(book: Book, index: int, text: str) -> None:
    """`text` is from `dump_mapping` or `Guess.text`. With none, the mapping is removed."""
    lines, span = _lines(book), _span(_nodes(book)[index])
    indent = lines[span.start].index("-")
    lines[span] = [" " * indent + line[2:] for line in text.splitlines(keepends=True)]
    replace_text(book.settings_file, "".join(lines))
