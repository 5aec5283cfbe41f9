"""Checking and running a date, and what came of it."""

import re
import time
from contextlib import ExitStack, suppress
from datetime import UTC, datetime
from decimal import Decimal

from starlette.exceptions import HTTPException
from starlette.responses import Response

from almanac.archive import manifests
from almanac.book.settings.model import RETURNS
from almanac.desk.downloads import download
from almanac.desk.prepare.frame import DATE, frame_of, show
from almanac.desk.routing import MAKERS, get, post
from almanac.desk.visits import Visit
from almanac.extracts.fault_report import fault_kinds, rows_as_written
from almanac.extracts.inputs import glance
from almanac.extracts.sources import matches
from almanac.gate.report import PREVIEW_PAGE, read_report
from almanac.onboarding.corrections import mappings_of
from almanac.pipeline import background
from almanac.support.errors import AlmanacError
from almanac.support.words import normal

ROWS_SHOWN = 200
# Remedies are written for someone with the book's files open. Here the same is done in a form.
AT_THE_DESK = {
    r"Give each a head in chart\.csv": "Give each a head under Accounts",
    r"Review the guesses with `almanac accept BOOK`": "Review the guesses under Columns and Accounts",
    r"raise difference_cap in almanac\.yaml": "raise the cap under Assumptions",
    r"(under|with) `(extracts|columns|values|constants):`( in almanac\.yaml)?": "under Columns",
    r"add it to footnotes\.csv": "add it under Assumptions, Footnotes",
    r"set institutional_setup under disclosure in the settings": "write it under Assumptions, The lender",
    r"it needs plan\.csv, with rows of line, date and amount": "it needs a business plan, under Assumptions",
    r"under another gl_code": "under another account",
    r"a positions file": "a register",
    r"`": "",
}


def plainly(text: str) -> str:
    for pattern, words in AT_THE_DESK.items():
        text = re.sub(pattern, words, text)
    return text


def run_page(visit: Visit) -> Response:
    book, as_of = visit.book, visit.as_of
    task = background.latest_task(book, as_of) if book.work(as_of).is_dir() else None
    started = task and datetime.fromtimestamp(task.started, UTC)
    context = {"task": task, "started": started, "elapsed": task and time.time() - task.started, "plainly": plainly}
    if "progress" in visit.query:
        is_running = task is not None and task.state == "running"
        return visit.page("prepare/progress.html", **context) if is_running else Response(status_code=204)
    state, is_stale = task.state if task else "", True
    with suppress(AlmanacError, OSError):
        is_stale = task is not None and task.glance != glance(book, as_of, visit.settings)
    kinds = fault_kinds(book, as_of) if state in ("refused", "unreconciled", "done") else []
    kinds = [kind for kind in kinds if kind.is_warning or state == "refused"]
    faults = [fault for kind in kinds for fault in kind.first]
    page = PREVIEW_PAGE if task and task.kind == "check" else "reconciliation.html"
    return show(
        visit,
        "run",
        **context,
        is_stale=is_stale,
        kinds=kinds,
        written=rows_as_written(book, as_of, visit.settings, faults),
        tables=_tables(visit, {fault.file for fault in faults}),
        failed=read_report(book.reports(as_of) / page) if state == "unreconciled" else [],
        rows_shown=ROWS_SHOWN,
        decimal=Decimal,
        normal=normal,
        versions=[version for name in RETURNS if (version := manifests.latest(book, as_of, name))],
    )


def _tables(visit: Visit, files: set[str]) -> dict[str, str]:
    """The mapping that reads each of these, by the name that a fault gives it."""
    return {
        file: each.key
        for each in (mappings_of(visit.book, visit.as_of) if files else [])
        for file in files
        if each.path and file.startswith(each.path.name)
        if "sheet" not in each.mapping or matches(file.partition(", sheet ")[2].strip(), each.mapping["sheet"])
    }


def start(visit: Visit) -> Response:
    frame, kind = frame_of(visit), "check" if visit.form.get("action") == "check" else "run"
    if not visit.book.extracts(visit.as_of).is_dir():
        return visit.redirect(frame.address, "Add this date's files first.", "warning")
    if frame.guessed_mappings or frame.guessed_heads:
        return visit.redirect(frame.next_step[1], "No guess is used until you accept it. These still wait.", "warning")
    if background.start(visit.book, visit.as_of, kind, visit.user.name):
        return visit.redirect(f"{frame.address}/run")
    return visit.redirect(f"{frame.address}/run", "This date is already being checked or run.", "warning")


def faults_csv(visit: Visit) -> Response:
    with ExitStack() as on_failure:
        try:
            file = on_failure.enter_context((visit.book.reports(visit.as_of) / "faults.csv").open("rb"))
        except FileNotFoundError:
            raise HTTPException(404, "The latest check found no fault.") from None
        response = download(visit, f"faults-{visit.as_of}.csv", file, visit.as_of)
        on_failure.pop_all()
        return response


ROUTES = [get(f"{DATE}/run", run_page), post(f"{DATE}/run", start, MAKERS), get(f"{DATE}/faults.csv", faults_csv)]
