"""What a workbook says above and beside its tables: which return it is, of what date, and in what unit."""

import re
from contextlib import suppress
from datetime import date, datetime

from almanac.support.errors import UnusableInput
from almanac.support.words import UNITS, long_date, printable

Rows = list[list[str]]
RETURN_CODE = re.compile(r"(?i)return\s*code\W*([A-Z]+[\s-]*\d+\s*[A-Z]?\b)")
OWN_RETURNS = ("DNBS4A", "DNBS4B")
DATE_NOTE = re.compile(
    r"(?i)(?:end\s+date|reporting\s+date|\bas\s+(?:on|at)|ended)\W*(\w{1,9}[\s/.,-]+\w{1,9}[\s/.,-]+\d{2,4})"
)
DATE_FORMS = ("%Y-%m-%d", "%d-%m-%Y", "%d-%m-%y", "%d-%b-%Y", "%d-%b-%y", "%d-%B-%Y", "%B-%d-%Y", "%b-%d-%Y")
UNIT_CUE = re.compile(
    r"(?i)^\W*(?:(?:all\s+)?(?:amounts?|amt|figures|values|rs|inr|rupees)\W+(?:are\s+)?in\b|in\s+(?:rs|inr|₹)"
    r"|(?:default|reporting)\s+(?:scale|units?)\b|(?:scale|units?)\s*(?::|$))|₹\s*in\b"
)
# Not one that follows a number, as in "assets of Rs 100 crore".
SCALE = re.compile(r"(?i)(?<!\d )(?<!\d)\b(lakh|lac|crore|thousand|million|billion|hundred)s?\b|'(000)\b")
FILLER = {"all", "amount", "amt", "figure", "value", "are", "in", "r", "inr", "rupee", "default", "reporting"}
FILLER |= {"scale", "of", "unit", "only"}
UNIT_NAMES = {name: name for name in UNITS} | {"lac": "lakh", "cr": "crore", "000": "thousand", "mn": "million"}
UNIT_NAMES |= {"actual": "rupee", "absolute": "rupee"}


def refuse_another_return(file: str, rows: Rows, as_of: date) -> None:
    for text in map(" ".join, rows):
        found = RETURN_CODE.search(text)
        if found and re.sub(r"[\s-]|(?<!\d)0", "", found[1].upper()) not in OWN_RETURNS:
            raise UnusableInput(f"{file} is the return {found[1]}, not a DNBS04B. Download that from the portal.")
        days = {day for written in DATE_NOTE.findall(text) if (day := _date(written))}
        if days and as_of not in days:
            raise UnusableInput(
                f"{file} is for {long_date(max(days))}, not {long_date(as_of)}. Check --as-of, or the file's date."
            )


def unit_of(place: str, own: Rows, shared: Rows) -> str:
    """All that the sheet and the workbook say of it must agree, since a wrong unit is a hundredfold error."""
    notes = {note: _unit_named(note) for row in (*own, *shared) for note in _cued(row)}
    # Above the table, a unit counts however it is worded.
    for cell in (cell.strip() for row in own for cell in row):
        if (found := SCALE.search(cell)) and not any(cell in note for note in notes):
            notes[cell] = UNIT_NAMES.get((found[1] or found[2]).casefold())
    remedy = "Set it in the workbook to rupees, thousands, lakhs, millions or crores, as in 'Amount in: Lakhs'."
    if not notes:
        raise UnusableInput(f"{place}: the unit of its amounts is not stated. {remedy}")
    for note, unit in notes.items():
        if unit is None:
            raise UnusableInput(f"{place}: the unit in '{printable(note)}' is not known. {remedy}")
    if len(set(notes.values())) > 1:
        said = " and ".join(f"'{printable(note)}'" for note in notes)
        raise UnusableInput(f"{place}: the unit is stated in more ways than one: {said}. Make them agree.")
    return str(notes.popitem()[1])


def _cued(row: list[str]) -> list[str]:
    """Each note of the unit, with the next cell if that completes it."""
    cells, notes = [cell.strip() for cell in row if cell.strip()], []
    for index, cell in enumerate(cells):
        if UNIT_CUE.search(cell):
            both = " ".join(cells[index : index + 2])
            is_completed = not _telling(cell) and (_unit_named(cell) is None or _unit_named(both) or SCALE.search(both))
            notes.append(both if is_completed else cell)
    return notes


def _telling(note: str) -> list[str]:
    words = (word.removesuffix("s") for word in re.findall(r"[^\W_]+", note.casefold()))
    return [word for word in words if word and word not in FILLER]


def _unit_named(note: str) -> str | None:
    if not (words := _telling(note)):
        return "rupee" if re.search(r"(?i)\bin\W+(rupees|rs|inr)\b|\bin\s*₹|\brupees\W*$", note) else None
    return UNIT_NAMES.get(words[0]) if len(words) == 1 else None


def _date(text: str) -> date | None:
    plain = re.sub(r"[\s/.,]+", "-", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", text))
    for form in DATE_FORMS:
        with suppress(ValueError):
            return datetime.strptime(plain, form).date()
    return None
