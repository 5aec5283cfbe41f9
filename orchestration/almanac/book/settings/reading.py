"""Reading almanac.yaml, with every fault traced to its line."""

import re
from collections.abc import Sequence
from typing import Any

import yaml
from pydantic import ValidationError

from almanac.book.folders import Book
from almanac.book.settings.fields import as_name
from almanac.book.settings.model import Settings
from almanac.support.encodings import encoding_of
from almanac.support.errors import UnusableInput
from almanac.support.words import printable

LARGEST_BYTES = 1_000_000
DEEPEST = 12
MOST_VALUES = 100_000
ADDRESS = re.compile(r"""://[^\s'"]*[^\s'":,.]""")
REFUSED = "The settings cannot be used."


def read_settings(book: Book) -> Settings:
    return settings_in(compose(book))


def settings_in(root: yaml.Node) -> Settings:
    try:
        return Settings.model_validate(plain(root))
    except ValidationError as invalid:
        faults = [_without_addresses(_describe(root, fault), fault["input"]) for fault in invalid.errors()]
        raise UnusableInput("\n".join(map(printable, faults)), summary=REFUSED) from None


def compose(book: Book) -> yaml.Node:
    path = book.settings_file
    if not path.is_file():
        raise UnusableInput(f"{book.root} has no almanac.yaml. Name a book's folder, or start one with `almanac init`.")
    if path.stat().st_size > LARGEST_BYTES:
        raise _refusal(1, "the file is larger than 1 MB. Remove what is not a setting.")
    return parse(path.read_text(encoding=encoding_of(path), errors="replace"))


def parse(text: str) -> yaml.Node:
    try:
        _check_depth(text)
        # The base loader keeps every value as text, so an account 0123 stays 0123.
        root: yaml.Node | None = yaml.compose(text, Loader=yaml.BaseLoader)
    except yaml.YAMLError as fault:
        line = getattr(getattr(fault, "problem_mark", None), "line", 0) + 1
        problem = getattr(fault, "problem", None) or "this is not YAML"
        raise _refusal(line, f"{problem}. Indent with spaces, and put quotes round text with : * or #.") from None
    if not isinstance(root, yaml.MappingNode):
        raise _refusal(1, "there are no settings here. Start with `entity:` and `regime:`.")
    return root


def plain(root: yaml.Node) -> Any:
    budget = MOST_VALUES

    def build(node: yaml.Node, depth: int) -> Any:
        nonlocal budget
        budget -= 1
        line = node.start_mark.line + 1
        if budget < 0 or depth > DEEPEST:
            raise _refusal(line, "the aliases here repeat without a sensible end. Write the values out.")
        if isinstance(node, yaml.SequenceNode):
            return [build(item, depth + 1) for item in node.value]
        if not isinstance(node, yaml.MappingNode):
            return "" if node.value in ("null", "~") and not getattr(node, "style", None) else node.value
        built: dict[str, Any] = {}
        seen = set()
        for key, value in node.value:
            if not isinstance(key, yaml.ScalarNode):
                raise _refusal(line, "a setting's name must be plain text. Put quotes round text with braces.")
            if as_name(key.value) in seen:
                raise _refusal(key.start_mark.line + 1, f"{key.value} is set twice. Keep one.")
            seen.add(as_name(key.value))
            built[key.value] = build(value, depth + 1)
        return built

    return build(root, 0)


def _check_depth(text: str) -> None:
    depth = 0
    for event in yaml.parse(text, Loader=yaml.BaseLoader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > DEEPEST:
            line = event.start_mark.line + 1 if event.start_mark else 1
            raise _refusal(line, f"no setting is nested {DEEPEST} deep. Check the brackets.")


def _refusal(line: int, problem: str) -> UnusableInput:
    return UnusableInput(printable(f"almanac.yaml, line {line}: {problem}"), summary=REFUSED)


def _describe(root: yaml.Node, fault: Any) -> str:
    place = [part for part in fault["loc"] if part != "[key]"]
    name = ".".join(str(part + 1 if isinstance(part, int) else part) for part in place)
    if fault["type"] == "missing":
        problem = "this setting is needed. Add it."
    elif fault["type"] == "value_error":
        problem = str(fault["ctx"]["error"])
    else:
        # An alert's address may hold a secret.
        shown = f"{fault['input']!r:.60} cannot be used. " if place[:1] != ["alerts"] else ""
        problem = f"{shown}{fault['msg']}."
    if not place:
        return f"almanac.yaml: {problem}"
    return f"almanac.yaml, line {_line_of(root, place)}, {name}: {problem}"


def _without_addresses(message: str, given: object) -> str:
    """An address is a secret wherever a slip has put it. The message's own examples stay."""
    written = repr(given).casefold()
    return ADDRESS.sub(lambda found: "://(secret)" if found[0].casefold() in written else found[0], message)


def _line_of(node: yaml.Node, place: Sequence[str | int]) -> int:
    line = node.start_mark.line
    for part in place:
        if isinstance(node, yaml.SequenceNode) and isinstance(part, int):
            node = node.value[part]
            line = node.start_mark.line
        elif isinstance(node, yaml.MappingNode):
            for key, value in node.value:
                if as_name(key.value) == as_name(part):
                    line, node = key.start_mark.line, value
                    break
    return line + 1
