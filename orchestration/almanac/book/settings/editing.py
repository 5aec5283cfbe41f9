"""Changing almanac.yaml in place. Only what changes is rewritten, so its comments and layout stay."""

import copy
import re
from collections.abc import Sequence
from typing import Any

import yaml

from almanac.book.folders import Book
from almanac.book.settings.fields import as_name
from almanac.book.settings.reading import parse, plain, settings_in
from almanac.support.encodings import encoding_of
from almanac.support.errors import AlmanacError, UnusableInput
from almanac.support.files import replace_text

Place = Sequence[str | int]
TANGLED = (
    "This part of almanac.yaml is written in a way that cannot be changed safely from here, perhaps with aliases. "
    "Nothing was changed. Change it in the file."
)


class SettingsFile:
    """Open, change and save it inside `editing`."""

    def __init__(self, book: Book) -> None:
        self.path = book.settings_file
        self._bytes = self.path.read_bytes()
        text = self._bytes.decode(encoding_of(self.path), errors="replace")
        self._line_end = "\r\n" if "\r\n" in text else "\n"
        self.text = self._before = text.replace("\r\n", "\n").removesuffix("\n") + "\n"

    def get(self, *place: str | int) -> Any:
        """As plain text, lists and mappings. None if it is not set."""
        value = plain(parse(self.text))
        for part in place:
            if not value:
                return None
            value = value[part] if isinstance(part, int) else value.get(_spelling(value, part))
        return value

    def set(self, place: Place, value: Any) -> None:
        """None removes it."""
        if self.get(*place) == value:
            return
        node = self._node(place)
        if isinstance(value, dict) and value and isinstance(node, yaml.MappingNode) and not node.flow_style:
            wanted = {as_name(name) for name in value}
            gone = {name: None for name in self.get(*place) if as_name(name) not in wanted}
            for name, each in (value | gone).items():
                self.set([*place, name], each)
            return
        expected = _with(self.get(), place, value)
        self._take(self._spliced(place, value), expected)

    def append(self, name: str, items: str) -> None:
        """Adds to a top-level list. `items` is YAML with each dash two spaces in, and may hold comments."""
        had, node = self.get(name) or [], self._node([name])
        expected = _with(self.get(), [name], had + yaml.load(items, Loader=yaml.BaseLoader))
        if isinstance(node, yaml.SequenceNode) and not node.flow_style:
            at, indent = _line_after(self.text, _end(node)), " " * node.start_mark.column
            self._take(self.text[:at] + re.sub(r"(?m)^  ", indent, items) + self.text[at:], expected)
        else:
            self.set([name], None)
            earlier = "".join(f"  - {_flow(each)}\n" for each in had)
            self._take(f"{self.text}\n{name}:\n{earlier}{items}", expected)

    def remove_comments(self, place: Place, opening: str) -> None:
        """Those on lines of their own within a setting, which start with these words."""
        if node := self._node(place):
            start, end = node.start_mark.index, _end(node)
            inner = re.sub(rf"(?m)^ *{re.escape(opening)}.*\n", "", self.text[start:end])
            self._take(self.text[:start] + inner + self.text[end:], self.get())

    def save(self) -> None:
        """Refuses settings that a run would refuse."""
        if self.text == self._before:
            return
        settings_in(parse(self.text))
        # An editor takes no lock.
        if self.path.read_bytes() != self._bytes:
            raise AlmanacError("Someone has just changed almanac.yaml, so nothing was saved. Try again.")
        replace_text(self.path.resolve(), self.text.replace("\n", self._line_end))

    def _take(self, text: str, expected: Any) -> None:
        try:
            is_right = _named(plain(parse(text))) == _named(expected)
        except UnusableInput:
            is_right = False
        if not is_right:
            raise AlmanacError(TANGLED)
        self.text = text

    def _node(self, place: Place) -> yaml.Node | None:
        node: yaml.Node | None = parse(self.text)
        for part in place:
            node = entry[1] if node and (entry := _entry(node, part)) else None
        return node

    def _spliced(self, place: Place, value: Any) -> str:
        *above, name = place
        text, parent = self.text, self._node(above)
        is_block = isinstance(parent, yaml.CollectionNode) and not parent.flow_style
        if above and (not is_block or (value is None and parent and len(parent.value) == 1)):
            return self._spliced(above, _with(self.get(*above), [name], value) or None)
        if parent is None or not is_block:
            raise AlmanacError(TANGLED)
        indent = " " * parent.start_mark.column
        if not (entry := _entry(parent, name)):
            at = _line_after(text, _end(parent)) if above else len(text)
            return text[:at] + ("" if above else "\n") + _block(str(name), value, indent) + text[at:]
        key, old = entry
        start, end = key.start_mark.index, max(_end(old), _end(key))
        line, after = text.rfind("\n", 0, start) + 1, _line_after(text, end)
        if value is not None:
            kept = "".join(f"{indent}{comment}\n" for comment in _comments(text, start, end))
            written = _flow(value) if isinstance(name, int) else f"{text[start : _end(key)]}: {_flow(value)}"
            return text[:line] + kept + text[line:start] + written + text[end:]
        if isinstance(name, str) and text[line:start].strip():
            # It shares its line with a list's dash, which the next setting takes over.
            following = parent.value[1][0].start_mark.index
            kept = "".join(f"{indent}{comment}\n" for comment in _comments(text, start, following))
            return text[:line] + kept + text[line:start] + text[following:]
        kept = "".join(f"{indent}{comment}\n" for comment in _comments(text, start, after))
        return text[:line] + kept + text[after:]


def _entry(parent: yaml.Node, part: str | int) -> tuple[yaml.Node, yaml.Node] | None:
    """Its name and its value. An item of a list is its own name."""
    if isinstance(parent, yaml.SequenceNode) and isinstance(part, int):
        return parent.value[part], parent.value[part]
    pairs = parent.value if isinstance(parent, yaml.MappingNode) else []
    return next((pair for pair in pairs if as_name(pair[0].value) == as_name(part)), None)


def _spelling(level: dict[str, Any], name: str) -> str:
    return next((key for key in level if as_name(key) == as_name(name)), name)


def _with(level: Any, place: Place, value: Any) -> Any:
    """A copy with one value changed. What a removal leaves empty goes too."""
    changed, (part, *below) = copy.copy(level) or {}, place
    key = part if isinstance(part, int) else _spelling(changed, part)
    if below:
        value = _with(changed[key] if isinstance(key, int) else changed.get(key), below, value) or None
    if value is not None:
        changed[key] = value
    elif isinstance(key, int) or key in changed:
        del changed[key]
    return changed


def _named(value: Any) -> Any:
    if isinstance(value, dict):
        return {as_name(key): _named(each) for key, each in value.items()}
    return [_named(each) for each in value] if isinstance(value, list) else value


def _end(node: yaml.Node) -> int:
    """A block's own end mark lies beyond the comments that follow it."""
    while isinstance(node, yaml.CollectionNode) and not node.flow_style:
        node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
    return int(node.end_mark.index)


def _line_after(text: str, index: int) -> int:
    return text.index("\n", index - 1) + 1


def _comments(text: str, start: int, end: int) -> list[str]:
    """A # within a value is not one."""
    bare = list(text)
    for token in yaml.scan(text, Loader=yaml.BaseLoader):
        if isinstance(token, yaml.ScalarToken):
            first, last = token.start_mark.index, token.end_mark.index
            bare[first:last] = " " * (last - first)
    return re.findall(r"#.*", "".join(bare[start:end]))


class _Dumper(yaml.BaseDumper):
    """Every setting is read as text, so a number needs no quotes."""

    def represent_data(self, data: Any) -> yaml.Node:
        if isinstance(data, dict):
            return self.represent_mapping(self.DEFAULT_MAPPING_TAG, data, flow_style=True)
        if isinstance(data, list):
            return self.represent_sequence(self.DEFAULT_SEQUENCE_TAG, data, flow_style=True)
        needs_quotes = data in ("", "null", "~") or not data.isprintable()
        return self.represent_scalar(self.DEFAULT_SCALAR_TAG, data, style='"' if needs_quotes else None)


def _flow(value: Any) -> str:
    return str(yaml.dump([value], Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=2**30)).strip()[1:-1]


def _block(name: str, value: Any, indent: str) -> str:
    if isinstance(value, dict) and any(isinstance(each, dict) for each in value.values()):
        return f"{indent}{_flow(name)}:\n" + "".join(_block(key, each, f"{indent}  ") for key, each in value.items())
    return f"{indent}{_flow(name)}: {_flow(value)}\n"
