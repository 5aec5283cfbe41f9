"""How each file is read: its drafted columns beside their values."""

import json
from contextlib import suppress

from starlette.exceptions import HTTPException
from starlette.responses import Response

from almanac.book import audit
from almanac.book.locks import editing
from almanac.desk.prepare.forms import OVERTAKEN, Form, merged, typed
from almanac.desk.prepare.frame import DATE, go_on, label, show
from almanac.desk.routing import MAKERS, get, post
from almanac.desk.visits import Visit
from almanac.extracts.chart import Chart, Entry
from almanac.extracts.fault_report import fault_kinds
from almanac.onboarding.additions import redraft_accounts
from almanac.onboarding.chart_file import ChartFile
from almanac.onboarding.codes import UNKNOWN
from almanac.onboarding.corrections import OPTIONS, SAMPLES, Mapped, Place, mappings_of, save_corrected
from almanac.onboarding.mapping_file import Guess

PARTS = {"columns": 2, "constants": 2, "values": 3, "when": 3, "skip": 3, "keep": 3} | dict.fromkeys(OPTIONS, 1)
GONE = "Someone has changed or dropped how this file is read. Open it again from the list of columns."


def name_of(*place: str) -> str:
    """A field's name. Headings and codes can hold any character."""
    return json.dumps(place)


def _place(name: str) -> Place:
    with suppress(ValueError, RecursionError):
        place = json.loads(name)
        is_text = isinstance(place, list) and place and all(isinstance(each, str) for each in place)
        if is_text and PARTS.get(place[0]) == len(place):
            return tuple(place)
    return ()


def _in_order(visit: Visit) -> list[Mapped]:
    """The questions first, and then the doubts. A trial balance leads, as the registers name its accounts."""

    def urgency(each: Mapped) -> tuple[bool, ...]:
        has_gaps, has_doubts = bool(each.guess.gaps()), bool(each.guess.doubts)
        is_ledger = each.table.name == "trial_balance"
        return each.is_guess, is_ledger and (has_gaps or has_doubts), has_gaps, has_doubts

    return sorted(mappings_of(visit.book, visit.as_of), key=urgency, reverse=True)


def _find(visit: Visit) -> tuple[list[Mapped], Mapped | None]:
    _ = visit.settings
    mappings, key = _in_order(visit), visit.query.get("table")
    if key and all(each.key != key for each in mappings):
        raise HTTPException(404, GONE)
    return mappings, next((each for each in mappings if each.key == key or not key), None)


def _saved(mapped: Mapped) -> dict[str, str]:
    return {name_of(*place): answer for place, answer in mapped.answers().items()}


def columns_page(visit: Visit) -> Response:
    mappings, mapped = _find(visit)
    saved = _saved(mapped) if mapped else {}
    return _page(visit, mappings, mapped, Form(saved, saved))


def _page(visit: Visit, mappings: list[Mapped], mapped: Mapped | None, form: Form) -> Response:
    if mapped is None:
        return show(visit, "columns", mappings=[], mapped=None)
    places = [_place(name) for name in form.values | form.errors]
    given = {place[1]: place[0] for place in places if place[0] in ("columns", "constants")}
    given |= {place[1]: "columns" for place in places if place[0] == "values" and place[1] not in given}
    given |= {name: "columns" for name in mapped.lacking(mapped.guess) if name not in given}
    rows = []
    for name in (name for name in mapped.table.columns if name in given):
        codes = [place[2] for place in places if place[:2] == ("values", name)]
        refused = [code for code in _refused_codes(visit, mapped, name) if code not in codes]
        rows.append((mapped.table.columns[name], given[name], codes + refused, refused))
    read = {form.values.get(name_of("columns", name)) for name in given}
    read |= {each for case in mapped.mapping.get("when", []) for each in case.get("columns", {}).values()}
    return show(
        visit,
        "columns",
        form.status,
        mappings=mappings,
        mapped=mapped,
        form=form,
        rows=rows,
        name_of=name_of,
        samples={heading: values[:SAMPLES] for heading, values in mapped.headings.items()},
        unread=[heading for heading in mapped.headings if heading not in read],
        unused=sorted(((name, label(name)) for name in mapped.table.columns if name not in given), key=lambda x: x[1]),
        filters=[place for place in places if place[0] in ("skip", "keep")],
        accounts=[(row["gl_code"], row.get("name", "")) for row in ChartFile(visit.book).rows],
    )


def _refused_codes(visit: Visit, mapped: Mapped, name: str) -> list[str]:
    """Those that the last check could not read."""
    if mapped.path is None or (mapped.table.columns[name].kind not in ("choice", "frequency") and name != "gl_code"):
        return []
    return [
        value
        for kind in fault_kinds(visit.book, visit.as_of)
        for (file, column), values in kind.values.items()
        if not kind.is_warning and file.startswith(mapped.path.name)
        if column == f"{mapped.mapping.get('columns', {}).get(name)} ({name})" or column == name
        for value in values
        if value
    ]


def _additions(visit: Visit, form: Form) -> None:
    """A new column, code or filter is typed as two fields. Each becomes an answer like the others."""

    def field(name: str) -> str:
        return typed(visit.form.get(name, ""))

    for name in visit.form:
        kind, _, subject = name.partition(":")
        if kind == "read" and field(name):
            form.values[name_of("columns", field(name))] = subject
        elif kind == "code" and field(name):
            form.values[name_of("values", subject, field(name))] = field(f"meaning:{subject}") or UNKNOWN
    if field("constant"):
        form.values[name_of("constants", field("constant"))] = field("constant-value") or UNKNOWN
    if field("skip") and field("skip-value"):
        form.values[name_of("skip", field("skip"), field("skip-value"))] = "yes"


def save(visit: Visit) -> Response:
    book, as_of, action = visit.book, visit.as_of, visit.form.get("action", "save")
    with editing(book):
        mappings, mapped = _find(visit)
        if mapped is None or "table" not in visit.query:
            raise HTTPException(404, GONE)
        saved = _saved(mapped)
        form = merged(visit, saved, lambda name: bool(_place(name)) and (name in saved or _place(name)[0] != "when"))
        _additions(visit, form)
        if form.is_overtaken and action != "save":
            # What is accepted or dropped must be what was seen.
            form.problem = OVERTAKEN
        guess = _corrected(visit, mapped, form, action)
        if form.problem or (form.errors and action != "drop"):
            return _page(visit, mappings, mapped, form)
        save_corrected(book, mapped, None if action == "drop" else guess, is_accepted=action == "accept")
        if mapped.table.name == "trial_balance" and (form.changes or action == "drop"):
            redraft_accounts(book, as_of)
        if action == "accept" and mapped.is_guess and not guess.gaps():
            audit.record(book, "guesses_accepted", as_of, accepted=1, mapping=guess.name)
        name = mapped.grid.name if mapped.grid else guess.name
        if action == "drop":
            return go_on(visit, f"{name} is no longer read.")
        if action == "accept" and not guess.gaps():
            return go_on(visit, f"Accepted the columns of {name}.")
        key = next((each.key for each in mappings_of(book, as_of) if each.index == mapped.index), "")
    asks = " Some of its codes now need a meaning." if guess.gaps() and not mapped.guess.gaps() else ""
    return visit.redirect(f"{DATE.format(as_of=as_of)}/columns?table={key}", f"Saved.{asks}")


def _corrected(visit: Visit, mapped: Mapped, form: Form, action: str) -> Guess:
    chart = ChartFile(visit.book)
    accounts = Chart(Entry(row["gl_code"].strip(), None) for row in chart.rows)
    changes = {_place(name): answer for name, answer in form.changes.items()}
    guess, errors = mapped.corrected(changes, visit.as_of, lambda code: not chart.rows or accounts.has(code))
    if action == "accept":
        asked = [place for place in guess.gaps() if form.values.get(name_of(*place)) == UNKNOWN]
        errors = dict.fromkeys(asked, "Answer this before accepting.") | errors
    for name in mapped.lacking(guess):
        part = "constants" if name_of("constants", name) in form.values else "columns"
        errors.setdefault((part, name), "The file cannot be read without this.")
    form.errors = {name_of(*place): text for place, text in errors.items()} | form.errors
    return guess


ROUTES = [get(f"{DATE}/columns", columns_page), post(f"{DATE}/columns", save, MAKERS)]
