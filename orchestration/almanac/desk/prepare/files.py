"""Dropping in a date's exports, and taking one out."""

from collections import Counter
from datetime import UTC, date, datetime
from pathlib import Path

from starlette.responses import Response

from almanac.archive import manifests
from almanac.desk.prepare.frame import DATE, label, show
from almanac.desk.routing import MAKERS, get, post
from almanac.desk.visits import Visit, date_in
from almanac.extracts import bounds
from almanac.extracts.sources import Source, files_in, own_sources, standing_files, standing_sources
from almanac.onboarding.additions import draft_additions, has_ledger
from almanac.onboarding.uploads import is_blank_form, objection, put_files, remove_file, stated_dates
from almanac.pipeline.readiness import awaited_files
from almanac.support.words import counted, long_date

RECENT_DATES = 8
NO_FILE = "Choose the files first, or drop them on the box."


def start(visit: Visit, problem: str = "") -> Response:
    dates = [
        (day, len(files), manifests.published_names(visit.book, day))
        for day in visit.book.extract_dates()[: -RECENT_DATES - 1 : -1]
        if (files := [path for path in files_in(visit.book.extracts(day)) if not is_blank_form(path)])
    ]
    context = {"dates": dates, "problem": problem, "can_edit": visit.user.role == "maker"}
    return visit.page("prepare/start.html", 422 if problem else 200, **context)


def upload_first(visit: Visit) -> Response:
    written = visit.form.get("as_of", "")
    if written and not date_in(written):
        return start(visit, "That is not a reporting date. Correct it, and choose the files again.")
    files, refused = _usable(visit)
    if not files:
        return start(visit, " ".join(refused) or NO_FILE)
    stated = stated_dates(files)
    counts = Counter(stated.values())
    if not (as_of := date_in(written) or (next(iter(counts)) if len(counts) == 1 else None)):
        said = f"give different dates ({', '.join(map(long_date, counts))})" if counts else "do not give their date"
        return start(visit, f"The files {said}, and were not kept. Fill in the date, and choose them again.")
    return _receive(visit, as_of, files, refused, stated)


def upload(visit: Visit) -> Response:
    as_of, (files, refused) = visit.as_of, _usable(visit)
    if not files:
        return visit.redirect(DATE.format(as_of=as_of), " ".join(refused) or NO_FILE, "bad")
    return _receive(visit, as_of, files, refused, {} if "standing" in visit.form else stated_dates(files))


def _usable(visit: Visit) -> tuple[dict[str, Path], list[str]]:
    files, refused = {}, []
    counts = Counter(each.name.casefold() for each in visit.uploads)
    for each in visit.uploads:
        twin = "Two of the files have this name." if counts[each.name.casefold()] > 1 else None
        if why := twin or objection(each.name, each.path):
            refused.append(f"{each.name} was not kept. {why}")
        else:
            files[each.name] = each.path
    return files, list(dict.fromkeys(refused))


def _receive(
    visit: Visit, as_of: date, files: dict[str, Path], refused: list[str], stated: dict[str, date]
) -> Response:
    book, is_standing = visit.book, "standing" in visit.form
    had_ledger = has_ledger(book, as_of, visit.settings)
    replaced = put_files(book, as_of, files, book.standing if is_standing else book.extracts(as_of))
    said = f"Received {counted(len(files), 'file')}."
    if replaced:
        said += f" Replaced, with the earlier copy kept in the book's records: {', '.join(replaced)}."
    _tell(visit, "good", [said])
    _tell(visit, "bad", refused)
    others = [f"{name} seems to be as on {long_date(day)}." for name, day in stated.items() if day != as_of]
    _tell(visit, "warning", [f"{' '.join(others)} Remove what is not for {long_date(as_of)}."] if others else [])
    if not is_standing:
        # Files that came before the trial balance could not be drafted then.
        _draft(visit, as_of, {path.name for path in _named(book.extracts(as_of), files)} if had_ledger else None)
    return visit.redirect(DATE.format(as_of=as_of))


def _named(folder: Path, files: dict[str, Path]) -> list[Path]:
    return [path for path in files_in(folder) if path.name.casefold() in map(str.casefold, files)]


def _tell(visit: Visit, kind: str, notices: list[str]) -> None:
    if visit.login:
        visit.login.notices += [(kind, each) for each in notices]


def _draft(visit: Visit, as_of: date, names: set[str] | None) -> bool:
    added = draft_additions(visit.book, as_of, names)
    drafted = [
        *([f"the columns of {counted(added.mappings, 'table')}"] if added.mappings else []),
        *([f"the heads of {counted(added.accounts, 'account')}"] if added.accounts else []),
    ]
    _tell(visit, "good", [f"Drafted {' and '.join(drafted)}. No guess is used until you accept it."] if drafted else [])
    _tell(visit, "warning", added.notes)
    return bool(drafted or added.notes)


def draft(visit: Visit) -> Response:
    has_news = _draft(visit, visit.as_of, None)
    return visit.redirect(DATE.format(as_of=visit.as_of), "" if has_news else "There is nothing new to draft.")


def remove(visit: Visit) -> Response:
    book, as_of, is_standing = visit.book, visit.as_of, "standing" in visit.form
    name = visit.form.get("standing" if is_standing else "name", "")
    remove_file(book, as_of, book.standing if is_standing else book.extracts(as_of), name)
    return visit.redirect(DATE.format(as_of=as_of), f"Removed {name}. A copy is kept in the book's records.")


def files_page(visit: Visit) -> Response:
    book, as_of, settings = visit.book, visit.as_of, visit.settings
    own = _listed(files_in(book.extracts(as_of)), own_sources(book, as_of, settings))
    standing = _listed(standing_files(book), standing_sources(book, settings))
    awaited = awaited_files(book, settings).get(as_of, []) if own else []
    return show(visit, "files", own=own, standing=standing, awaited=awaited)


def _listed(paths: list[Path], sources: list[Source]) -> list[dict[str, object]]:
    return [
        {
            "name": path.name,
            "kilobytes": -(-status.st_size // 1024),
            "changed": datetime.fromtimestamp(status.st_mtime, UTC),
            "kinds": list(dict.fromkeys(label(each.kind) for each in mappings)),
            "is_guess": any(each.guess for each in mappings),
        }
        for path in paths
        for status, mappings in [(path.stat(), [each.mapping for each in sources if each.path == path])]
    ]


ROUTES = [
    get("/prepare", start),
    post("/prepare", upload_first, MAKERS, upload_bytes=bounds.FILE_BYTES),
    get(DATE, files_page),
    post(f"{DATE}/upload", upload, MAKERS, upload_bytes=bounds.FILE_BYTES),
    post(f"{DATE}/remove", remove, MAKERS),
    post(f"{DATE}/draft", draft, MAKERS),
]
