"""Reviewing the guesses of a drafted book. Each answer is saved at once."""

import csv
from collections.abc import Iterator
from typing import Any

import yaml
from pydantic import ValidationError

from almanac.book import Book
from almanac.extracts.header import normal
from almanac.extracts.text import encoding_of
from almanac.files import replace_text, rows_as_text
from almanac.settings.fields import as_name
from almanac.settings.mapping import FileMapping
from almanac.settings.reading import compose, plain
from almanac.starting.drafting import dump_mapping

CORRECTIONS = """Correct it with one of these, or press Enter to accept it:
  columns.rate=ROI %       constants.gl_code=1310      values.asset_class.D4=doubtful
  skip.Status=Closed       sign=credit_positive        columns.rate=     (nothing after = removes it)"""


def _mapping_nodes(book: Book) -> list[yaml.Node]:
    listed = [value for key, value in compose(book).value if as_name(key.value) == "extracts"]
    return list(listed[0].value) if listed and isinstance(listed[0], yaml.SequenceNode) else []


def guessed_mappings(book: Book) -> Iterator[tuple[int, dict[str, Any]]]:
    for index, node in enumerate(_mapping_nodes(book)):
        if FileMapping.model_validate(plain(node)).guess:
            yield index, {key: value for key, value in plain(node).items() if as_name(key) != "guess"}


def corrected(mapping: dict[str, Any], correction: str) -> dict[str, Any]:
    """Raises ValueError, saying why, if the correction gives no valid mapping."""
    place, has_value, value = correction.partition("=")
    *parents, last = (part.strip() for part in place.split(".", 2 if place.startswith("values") else 1))
    changed = level = yaml.safe_load(yaml.safe_dump(mapping, sort_keys=False))
    for parent in parents:
        level = level.setdefault(parent, {})
    if not has_value or not isinstance(level, dict):
        raise ValueError("Write it as name=value.")
    level.pop(last, None)
    if value.strip():
        level[last] = value.strip()
        if other := {"columns": "constants", "constants": "columns"}.get(parents[0] if parents else ""):
            changed.get(other, {}).pop(last, None)
    changed = {key: each for key, each in changed.items() if each}
    try:
        FileMapping.model_validate(changed)
    except ValidationError as invalid:
        raise ValueError(invalid.errors()[0]["msg"].removeprefix("Value error, ")) from None
    return dict(changed)


def save_mapping(book: Book, index: int, mapping: dict[str, Any]) -> None:
    """Rewrites that mapping's lines alone, so that the rest keeps its comments."""
    node = last = _mapping_nodes(book)[index]
    while not isinstance(last, yaml.ScalarNode) and not getattr(last, "flow_style", False):
        last = last.value[-1][1] if isinstance(last, yaml.MappingNode) else last.value[-1]
    lines = book.settings_file.read_text(encoding=encoding_of(book.settings_file)).splitlines(keepends=True)
    indent = lines[node.start_mark.line].index("-")
    written = [" " * indent + line[2:] for line in dump_mapping(mapping).splitlines(keepends=True)]
    lines[node.start_mark.line : last.end_mark.line + 1] = written
    replace_text(book.settings_file, "".join(lines))


class DraftChart:
    def __init__(self, book: Book) -> None:
        self.path = book.root / "chart.csv"
        self.rows: list[dict[str, str]] = []
        if self.path.is_file():
            with self.path.open(encoding=encoding_of(self.path), errors="replace", newline="") as file:
                self.rows = [
                    {normal(key): value or "" for key, value in row.items() if key} for row in csv.DictReader(file)
                ]

    def guesses(self) -> list[dict[str, str]]:
        return [row for row in self.rows if row.get("guess", "").strip().casefold() in ("true", "yes")]

    def accept(self, row: dict[str, str], head: str) -> None:
        row.update(head=head, guess="")
        replace_text(self.path, rows_as_text(list(self.rows[0]), [list(each.values()) for each in self.rows]))
