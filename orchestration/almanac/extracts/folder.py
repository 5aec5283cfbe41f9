"""What is wrong with a date's folder, before any file is read."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from pathlib import Path

from almanac.book.folders import Book
from almanac.book.settings.model import Settings
from almanac.extracts.faults import Fault
from almanac.extracts.file_names import names_gone
from almanac.extracts.inputs import hash_of
from almanac.extracts.sources import (
    CONTRACT_KINDS,
    STANDING_KINDS,
    STANDING_MARK,
    Source,
    files_in,
    matches,
    own_sources,
    standing_files,
    standing_sources,
)

# These explain one date's difference or breach, so the next date is not expected to have them.
OCCASIONAL_KINDS = ("differences", "footnotes")


def folder_faults(book: Book, as_of: date, settings: Settings, sources: list[Source]) -> Iterator[Fault]:
    kinds, folder = {source.mapping.kind for source in sources}, f"extracts/{as_of}"
    if "chart" not in kinds:
        yield Fault("The chart is missing", "Add it to the book, with the columns gl_code and head.", "chart.csv")
    if "trial_balance" not in kinds:
        remedy = "Add it, or map your own file under `extracts:` in almanac.yaml."
        yield Fault("The trial balance is missing", remedy, f"{folder}/trial_balance.csv")
    missing, standing = missing_sources(book, as_of, settings), standing_sources(book, settings)
    if missing:
        # One fault names them all, since a return prints only the first fault of a kind.
        places = ", ".join(dict.fromkeys(source.place_in(book) for source in missing))
        remedy = f"Add what is missing to {folder}, unless it has nothing left to list."
        yield Fault("A file that the previous date had is missing", remedy, places, is_warning=True)
    for mapping in settings.extracts:
        if mapping.guess:
            remedy = "Review the guesses with `almanac accept BOOK`."
            yield Fault("A guessed mapping has not been accepted", remedy, "almanac.yaml", value=mapping.file)
        elif not any(matches(source.path.name, mapping.file) for source in [*sources, *standing, *missing]):
            remedy = "Add the file, or remove the mapping."
            yield Fault("A mapping matches no file", remedy, "almanac.yaml", value=mapping.file, is_warning=True)
    for path in files_in(book.extracts(as_of)):
        if all(source.path != path for source in sources):
            remedy = (
                "If it is an extract, name it positions*, schedules* or trial_balance*, or map it under `extracts:`."
            )
            yield Fault("A file was not read", remedy, path.name, is_warning=True)
    for path in standing_files(book):
        if all(source.path != path for source in standing):
            remedy = f"Name or map it as one of {', '.join(STANDING_KINDS)}. Any other kind goes in a date's folder."
            yield Fault("A standing file was not read", remedy, STANDING_MARK + path.name, is_warning=True)
    if earlier := previous_date(book, as_of, settings):
        before = files_in(book.extracts(earlier))
        for source in own_sources(book, as_of, settings):
            if source.mapping.kind in ("trial_balance", "positions") and _has_copy(source.path, before):
                remedy = f"Check that it is not a copy of the extract for {earlier}."
                yield Fault("A file is identical to the previous date's", remedy, source.name, is_warning=True)


def previous_date(book: Book, as_of: date, settings: Settings) -> date | None:
    """A folder with no trial balance was never a reporting date, and says nothing of what to expect."""
    for day in reversed(book.extract_dates()):
        if day < as_of and any(source.mapping.kind == "trial_balance" for source in own_sources(book, day, settings)):
            return day
    return None


def missing_sources(book: Book, as_of: date, settings: Settings) -> list[Source]:
    """The previous date's files that have no successor in this date's folder, and no copy among the standing files."""
    earlier = previous_date(book, as_of, settings)
    if earlier is None:
        return []
    missing = sources_gone(
        own_sources(book, earlier, settings), earlier, own_sources(book, as_of, settings), as_of, settings
    )
    return [source for source in missing if not is_standing_now(book, source)]


def is_standing_now(book: Book, source: Source) -> bool:
    return _has_copy(source.path, standing_files(book))


def sources_gone(old: list[Source], earlier: date, new: list[Source], as_of: date, settings: Settings) -> list[Source]:
    """Those of the old that have no successor, by name, among the new."""
    before, now = by_role(old, settings), by_role(new, settings)
    missing = []
    for (kind, pattern), sources in before.items():
        successors = now.get((kind, pattern), [])
        # A mapping's only file may be called anything that fits it, and so may the only trial balance.
        is_the_only = len(sources) == 1 and (pattern is not None or kind not in CONTRACT_KINDS)
        if kind in OCCASIONAL_KINDS or (is_the_only and successors):
            continue
        gone = names_gone([each.path.name for each in sources], earlier, [each.path.name for each in successors], as_of)
        missing += [source for source in sources if source.path.name in gone]
    return missing


def by_role(sources: list[Source], settings: Settings) -> dict[tuple[str, str | None], list[Source]]:
    """By kind and, for contracts, by the mapping's pattern."""
    roles = defaultdict(list)
    for source in sources:
        is_mapped = source.mapping.kind in CONTRACT_KINDS and source.mapping in settings.extracts
        roles[source.mapping.kind, source.mapping.file if is_mapped else None].append(source)
    return {role: list({source.path: source for source in listed}.values()) for role, listed in roles.items()}


def _has_copy(path: Path, others: list[Path]) -> bool:
    size = path.stat().st_size
    return any(other.stat().st_size == size and hash_of(other) == hash_of(path) for other in others)
