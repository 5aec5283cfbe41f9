"""Finding the header among a sheet's first rows, and the columns in it."""

import re
from dataclasses import dataclass
from itertools import islice

from almanac.book.settings.mapping import FileMapping
from almanac.book.tables import TABLES
from almanac.extracts import bounds
from almanac.extracts.containers.opening import reading
from almanac.extracts.containers.sheet import Row, Sheet
from almanac.extracts.faults import Unreadable
from almanac.extracts.periods import place_balances
from almanac.extracts.sources import matches
from almanac.support.words import nearest, normal

TALLEST_HEADER = 4
# How far down a header is looked for, only to say that it is too far down.
SEARCHED_ROWS = 2000
UNIT_WORDS = {
    "crore": r"crores?|crs",
    "lakh": r"lakhs?|lacs?",
    "thousand": r"thousands?|['‘’]?000['’]?s?",
    "million": r"millions?|mn",
}
UNIT_SUFFIX = re.compile(rf"(_(in|rs|inr|rupees|pct|percent|p_a|{'|'.join(UNIT_WORDS.values())}))+$")
PER_CENT = re.compile(r"(?i)%|(\b|_)(pct|percent)\b")
NUMBER = re.compile(r"(?i)[\s(₹-]*(rs\.?)?\s*\d[\d,.]*\)?\s*(dr|cr)?\s*")


def stated_unit(text: str, *, is_beside_debits: bool = False) -> str | None:
    for unit, words in UNIT_WORDS.items():
        if re.search(rf"(?i)(\bin|\brs\.?|\brupees|₹|\binr|\()\s*({words})(?!\w)", text):
            return unit
    # Cr alone is a credit, and so is Rs. Cr over a ledger's column.
    before = r"\bin" if is_beside_debits else r"\bin|\brs\.?|\brupees|₹|\binr"
    return "crore" if re.search(rf"(?i)({before})\s*cr\b(?!\.?\s*/)", text) else None


@dataclass(frozen=True)
class Header:
    sheet: Sheet
    titles: list[Row]
    rows: list[Row]
    # Each column's headings, from the top row down.
    stacks: list[list[str]]
    # Where each wanted column is. More than one place is a fault.
    found: dict[str, list[int]]
    missing: list[str]

    @property
    def last_row(self) -> int:
        return self.rows[-1][0]

    @property
    def headings(self) -> list[str]:
        return [" ".join(stack) for stack in self.stacks]

    def index_of(self, name: str) -> int:
        return self.found[name][0]


def first_rows(sheet: Sheet, count: int = bounds.TITLE_ROWS + TALLEST_HEADER + 2) -> list[Row]:
    """Enough for the most titles, the tallest header, its row of units and a record."""
    with reading():
        rows = list(islice((row for row in sheet.rows() if any(cell.strip() for cell in row[1])), count))
    if any(len(cells) > bounds.COLUMNS and any(cells[bounds.COLUMNS :]) for _, cells in rows):
        raise Unreadable("A row has too many columns", "Export at most 1,000 columns.")
    return [(number, cells[: bounds.COLUMNS]) for number, cells in rows]


def find_headers(sheets: list[Sheet], mapping: FileMapping) -> list[Header]:
    """The header of each sheet to read."""
    is_workbook = any(sheet.is_workbook for sheet in sheets)
    if is_workbook and mapping.sheet:
        named = [sheet for sheet in sheets if matches(sheet.name.strip(), mapping.sheet)]
        if not named:
            names = ", ".join(sheet.name for sheet in sheets)
            raise Unreadable("The workbook has no such sheet", f"Its sheets are: {names}.", value=mapping.sheet)
        return [_checked(best_header(sheet, first_rows(sheet), mapping), mapping, [sheet]) for sheet in named]
    candidates, faults = [], []
    for sheet in sheets:
        try:
            candidates.append(best_header(sheet, first_rows(sheet), mapping))
        except Unreadable as fault:
            faults.append(fault)
    headers = [header for header in candidates if header]
    whole = [header for header in headers if not header.missing]
    if faults and (is_workbook or not whole):
        raise faults[0]
    if is_workbook and len(whole) > 1:
        names = ", ".join(header.sheet.name for header in whole)
        raise Unreadable(
            "Several sheets could be the one", "Name it with `sheet:` in the mapping, or `*` for all.", value=names
        )
    return [_checked(max(headers, key=_merit, default=None), mapping, sheets)]


def best_header(
    sheet: Sheet, rows: list[Row], mapping: FileMapping, most_titles: int = bounds.TITLE_ROWS
) -> Header | None:
    is_words = [not any(NUMBER.fullmatch(cell) for cell in cells) for _, cells in rows]
    best = None
    for top in range(min(len(rows), most_titles + 1)):
        for height in range(1, TALLEST_HEADER + 1):
            # Rows of a chart hold no numbers either, so its header is one row.
            if height > 1 and (
                top + height > len(rows) or not all(is_words[top : top + height]) or mapping.kind == "chart"
            ):
                break
            header = _header(sheet, rows[:top], rows[top : top + height], mapping)
            if best is None or _merit(header) > _merit(best):
                best = header
        if best and not best.missing and not is_words[top]:
            break
    return best and _with_unit_row(best, rows, is_words, mapping)


def _merit(header: Header) -> tuple[int, int, int]:
    return -len(header.missing), len(header.found), -len(header.rows)


def _with_unit_row(header: Header, rows: list[Row], is_words: list[bool], mapping: FileMapping) -> Header:
    """A row of words under the header, with nothing in the first column, is its second line: (Rs.), (%)."""
    below, key = len(header.titles) + len(header.rows), TABLES[mapping.kind].key
    if below >= len(rows) or not is_words[below] or key not in header.found or mapping.kind == "chart":
        return header
    if "".join(rows[below][1][header.index_of(key) :][:1]).strip():
        return header
    # A trial balance's first group has its name and nothing else.
    if [index for index, cell in enumerate(rows[below][1]) if cell.strip()] == header.found.get("name"):
        return header
    return _header(header.sheet, header.titles, [*header.rows, rows[below]], mapping)


def stacks_of(rows: list[Row]) -> list[list[str]]:
    width = max(len(cells) for _, cells in rows)
    grid = [[" ".join(cell.split()) for cell in cells] + [""] * (width - len(cells)) for _, cells in rows]
    # A merged heading is written once, over the first of its columns.
    for upper in grid[:-1]:
        for index in range(1, width):
            if not upper[index] and grid[-1][index] and grid[-1][index - 1]:
                upper[index] = upper[index - 1]
    return [[row[index] for row in grid if row[index]] for index in range(width)]


def _header(sheet: Sheet, titles: list[Row], rows: list[Row], mapping: FileMapping) -> Header:
    table, stacks = TABLES[mapping.kind], stacks_of(rows)
    places: dict[str, list[int]] = {}
    for index, stack in enumerate(stacks):
        joined = {normal(" ".join(stack[start:end])) for end in range(len(stack) + 1) for start in range(end)}
        for name in joined | {UNIT_SUFFIX.sub("", name) for name in joined}:
            places.setdefault(name, []).append(index)

    def exactly(heading: str) -> list[int]:
        """Marks tell apart headings that have the same words, such as Provision and Provision %."""
        found, words = places.get(normal(heading), []), heading.casefold().split()
        same = [index for index in found if " ".join(stacks[index]).casefold().split() == words]
        return same if len(same) == 1 else found

    def is_a_share(name: str, index: int) -> bool:
        return table.columns[name].kind == "amount" and bool(PER_CENT.search(stacks[index][-1]))

    mapped = {name: exactly(heading) for name, heading in mapping.columns.items()}
    taken = {index for indexes in mapped.values() for index in indexes}
    own = {
        name: [index for index in places.get(name, []) if index not in taken and not is_a_share(name, index)]
        for name in table.columns
        if name not in mapping.constants
    }
    named = [*mapping.filter_headings, *mapping.case_headings]
    filters = {f"filter {heading}": places.get(normal(heading), []) for heading in named}
    found = {name: indexes for name, indexes in (own | mapped | filters).items() if indexes}
    if mapping.kind == "trial_balance":
        found = place_balances(found, [normal(" ".join(stack)) for stack in stacks], mapping)
    missing = [
        mapping.columns.get(name, name.removeprefix("filter ")) for name, at in (mapped | filters).items() if not at
    ]
    have = {*found, *mapping.constants, *mapping.columns, *mapping.named_by_cases}
    missing += [group[0] for group in table.needs if not have.intersection(group)]
    return Header(sheet, titles, rows, stacks, found, missing)


def _refuse_if_further_down(sheets: list[Sheet], mapping: FileMapping) -> None:
    for sheet in sheets:
        try:
            header = best_header(sheet, first_rows(sheet, SEARCHED_ROWS), mapping, SEARCHED_ROWS)
        except Unreadable:
            continue
        if header and not header.missing:
            remedy = f"It has {len(header.titles):,} above it, and may have {bounds.TITLE_ROWS}. Delete the rest."
            raise Unreadable("The header has too many rows above it", remedy, row=header.rows[0][0])


def _checked(header: Header | None, mapping: FileMapping, sheets: list[Sheet]) -> Header:
    if header is None:
        raise Unreadable("The file is empty", "Export it again, or remove it.")
    headings = [heading for heading in header.headings if heading]
    if header.missing:
        _refuse_if_further_down(sheets, mapping)
        close = [(name, nearest(normal(name), map(normal, headings), 0.7)) for name in header.missing]
        hints = "".join(f"Is {match} meant to be {name}? " for name, match in close if match)
        if not header.found:
            hints += f"The header may have at most {bounds.TITLE_ROWS} rows above it. "
        raise Unreadable(
            "A column is missing",
            f"{hints}Add it, or name the file's own column under `extracts:` in almanac.yaml. "
            f"The headings found are: {', '.join(headings):.300}.",
            row=header.rows[0][0],
            value=", ".join(header.missing),
        )
    for name, indexes in header.found.items():
        if len(indexes) > 1:
            raise Unreadable(
                "Two columns have the same heading",
                f"Rename one, or map {name} to one of: {', '.join(header.headings[index] for index in indexes)}.",
                row=header.rows[0][0],
                value=mapping.columns.get(name, name),
            )
    return header
