"""What is wrong with a date's folder, before any file is read."""

from collections.abc import Iterator
from datetime import date

from almanac.book import Book
from almanac.extracts.faults import Fault
from almanac.extracts.sources import Source, files_in, matches
from almanac.files import sha256
from almanac.settings.model import Settings


def folder_faults(book: Book, as_of: date, settings: Settings, sources: list[Source]) -> Iterator[Fault]:
    kinds, folder = {source.mapping.kind for source in sources}, f"extracts/{as_of}"
    if "chart" not in kinds:
        yield Fault("The chart is missing", "Add it to the book, with the columns gl_code and head.", "chart.csv")
    if "trial_balance" not in kinds:
        remedy = "Add it, or map your own file under `extracts:` in almanac.yaml."
        yield Fault("The trial balance is missing", remedy, f"{folder}/trial_balance.csv")
    for mapping in settings.extracts:
        if mapping.guess:
            remedy = "Review the guesses with `almanac accept BOOK`."
            yield Fault("A guessed mapping has not been accepted", remedy, "almanac.yaml", value=mapping.file)
        elif not any(matches(source.name, mapping.file) for source in sources):
            remedy = "Add the file, or remove the mapping."
            yield Fault("A mapping matches no file", remedy, "almanac.yaml", value=mapping.file, is_warning=True)
    for path in files_in(book.extracts(as_of)):
        if all(source.path != path for source in sources):
            remedy = (
                "If it is an extract, name it positions*, schedules* or trial_balance*, or map it under `extracts:`."
            )
            yield Fault("A file was not read", remedy, path.name, is_warning=True)
    earlier = [day for day in book.extract_dates() if day < as_of]
    before = files_in(book.extracts(earlier[-1])) if earlier else []
    for source in sources:
        size = source.path.stat().st_size
        if source.mapping.kind in ("trial_balance", "positions") and any(
            path.stat().st_size == size and sha256(path) == sha256(source.path) for path in before
        ):
            remedy = f"Check that it is not a copy of the extract for {earlier[-1]}."
            yield Fault("A file is identical to the previous date's", remedy, source.name, is_warning=True)
