"""Printed reports, whose columns are set by spaces."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from functools import cache
from itertools import islice, pairwise

from almanac.extracts import bounds
from almanac.extracts.containers.sheet import Row, Sheet
from almanac.extracts.faults import Unreadable

Span = tuple[int, int]
Lines = Callable[[], Iterator[str]]
FIELD = re.compile(r"\S+(?: \S+)*")
FIGURE = re.compile(r"(?i)(?<!\S)[(₹-]*\d[\d,.]*[)%-]?(dr|cr)?(?!\S)")
FIGURE_OR_DATE = re.compile(FIGURE.pattern + r"|\d\d?[-/]\w{2,3}[-/]\d\d")
RULE = re.compile(r"[\s=_*+-]*")
NOT_A_RECORD = re.compile(r"(?i)totals?\b|\bpage\W*(no\W*)?\d|(carried|brought) (over|forward)|\b[bc]/f\b|^[a-z .]+:")
PRINTER_CODES = re.compile(r"\x1b(?:[@EFGHMP0245]|[!W\-xC].)?|[\f\x0e\x0f\x12\x14\x1a]")
INK = bytes(ord("0") if code == ord(" ") else ord("1") for code in range(256))


def sheets(stored: Lines, delimiters: str, *, is_unended: bool) -> list[Sheet]:
    top = list(islice(stored(), 3 * bounds.TITLE_ROWS))
    start = [_printed(line) for line in top]
    heading = _heading_line(start)
    if heading is None or any(top[heading].count(each) >= len(_fields(start[heading])) - 1 for each in delimiters):
        return []

    @cache
    def cuts() -> list[int]:
        return _cuts(start, heading, _ink_of_records(map(_printed, stored()), start, heading, is_unended))

    def rows() -> Iterator[Row]:
        for number, line in enumerate(map(_printed, stored()), 1):
            if not RULE.fullmatch(line):
                yield number, _split(line, cuts())

    return [Sheet(rows, is_unended=is_unended, is_printed=True)]


def _printed(line: str) -> str:
    return PRINTER_CODES.sub("", line.rstrip("\r\n")).expandtabs()


def _fields(line: str) -> list[Span]:
    return [found.span() for found in FIELD.finditer(line)]


def _heading_line(lines: list[str]) -> int | None:
    """The line of words with the most fields, and figures soon below it."""
    written = [index for index, line in enumerate(lines) if not RULE.fullmatch(line)][: bounds.TITLE_ROWS + 5]
    is_words = {index: not any(FIGURE.fullmatch(text) for text in FIELD.findall(lines[index])) for index in written}
    candidates = [
        index
        for place, index in enumerate(written)
        if is_words[index]
        and (len(_fields(lines[index])) > 1 or _ruled_columns(lines, index))
        and not NOT_A_RECORD.search(re.sub("(?i)total", "", lines[index]))
        and not all(is_words[below] for below in written[place + 1 : place + 5])
    ]
    return max(candidates, key=lambda index: len(_ruled_columns(lines, index) or _fields(lines[index])), default=None)


def _ruled_columns(lines: list[str], heading: int) -> list[Span]:
    """A database's spool underlines each column on its own."""
    below = "".join(lines[heading + 1 : heading + 2])
    spans = [found.span() for found in re.finditer(r"[=-]+", below)] if RULE.fullmatch(below) else []
    is_a_pattern = all(end - start == 1 for start, end in spans)
    return [] if len(spans) < 2 or is_a_pattern else spans


def _ink(line: str) -> int:
    """A bit for each place that is not a space."""
    return int(line.encode("ascii", "replace").translate(INK)[::-1] or b"0", 2)


def _ink_of_records(lines: Iterator[str], start: list[str], heading: int, is_unended: bool) -> int:
    def shape(line: str) -> str:
        return re.sub(r"[\d\s]+", "", line)

    titles = {shape(line) for line in start[: heading + 1]} - {""}
    least = max(len(_fields(start[heading])) // 2, 2)
    ink, count, lengths, last, ends_in_words = 0, 0, set(), (0, 0), False
    for number, line in enumerate(islice(lines, heading + 1, None), heading + 2):
        # Only a line that brings new ink, or a new length, needs a closer look.
        is_new = _ink(line) & ~ink or len(line) != last[1]
        if is_new and (
            len(line.split()) < least
            or not (FIGURE_OR_DATE.search(line) and ("  " in line.strip() or _ruled_columns(start, heading)))
            or NOT_A_RECORD.search(line)
            or shape(line) in titles
        ):
            last = (0, last[1])
            continue
        if count:
            lengths.add(last[1])
        ends_in_words |= line[-1:].isalpha()
        ink, count, last = ink | _ink(line), count + 1, (number, len(line))
    is_shorter = count > 2 and len(lengths) == 1 and last[1] < min(lengths) and not ends_in_words
    if is_unended and last[0] and is_shorter:
        remedy = "Its last line is shorter than all the others, and has no ending. Copy or export the file again."
        raise Unreadable("The file was cut short", remedy, row=last[0])
    return ink


def _runs(ink: int) -> list[Span]:
    return [found.span() for found in re.finditer("1+", f"{ink:b}"[::-1])]


def _cuts(start: list[str], heading: int, ink: int) -> list[int]:
    """Where each column begins."""
    if ruled := _ruled_columns(start, heading):
        return [0, *(begin for begin, _ in ruled[1:])]
    line = start[heading]

    def has(marks: int, span: Span) -> bool:
        return bool(marks >> span[0] & (1 << span[1] - span[0]) - 1)

    headings, columns = _ink(line), list[Span]()
    for run in _runs(ink | headings):
        if len(_fields(line[slice(*run)])) > 1:
            remedy = "A value reaches the next column. Widen the report's columns, or export it as CSV."
            raise Unreadable("Two columns run together", remedy, row=heading + 1, value=line[slice(*run)].strip())
        if columns:
            before = columns[-1]
            is_one_heading = run[0] - before[1] == 1 and line[before[1] - 1 : run[0] + 1].count(" ") == 1
            is_a_pair = has(ink, before) and has(ink, run)
            # A heading set to the left of its figures, or above the right end of its words.
            takes_a_heading = not has(headings, before) and not (len(columns) == 1 and is_a_pair)
            if not has(headings, run) or takes_a_heading or (is_one_heading and not is_a_pair):
                columns[-1] = before[0], run[1]
                continue
        columns.append(run)
    return [0, *(begin for begin, _ in columns[1:])]


def _split(line: str, cuts: list[int]) -> list[str]:
    if any(" " not in line[cut - 1 : cut + 1] for cut in cuts[1:] if cut < len(line)):
        # A heading or a total may overrun its column. A figure goes by where it ends, and a total's label by its start.
        cells = [""] * len(cuts)
        for found in FIELD.finditer(line):
            within = 0 if NOT_A_RECORD.search(found[0]) else len(found[0]) // 3
            column = bisect_right(cuts, found.end() - 1 if FIGURE.match(found[0]) else found.start() + within) - 1
            cells[column] = f"{cells[column]} {found[0]}".lstrip()
        return cells
    cells = [line[begin:end] for begin, end in pairwise([*cuts, len(line)]) if begin < len(line)]
    # The first column keeps its indent, which marks a trial balance's groups.
    return [cells[0].rstrip(), *map(str.strip, cells[1:])]
