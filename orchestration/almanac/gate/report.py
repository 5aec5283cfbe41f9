"""A failed reconciliation, for the terminal, for an alert and as a page."""

import json
from contextlib import suppress
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

from almanac.documents.document import Document, Figure, Row, Table
from almanac.documents.page import render_page
from almanac.gate.judge import Verdict
from almanac.gate.suites import suites
from almanac.support.errors import Unreconciled
from almanac.support.files import replace_text, rows_as_text
from almanac.support.words import columns, counted, grouped, shortened

ROWS_PRINTED = 25
ROWS_ON_THE_PAGE = 1000
PREVIEW_PAGE = "check.html"
NO_DATA = "There is nothing to check, and empty data does not pass."


def write_report(failed: list[Verdict], title: str, entity: str, as_of: date, page: Path) -> None:
    remove_report(page)
    for verdict in failed:
        if len(verdict.failing_rows) > ROWS_ON_THE_PAGE:
            show = verdict.suite.show
            rows = ([row[name] for name in show] for row in verdict.failing_rows)
            replace_text(_full_list(page, verdict.suite.name), rows_as_text(list(show), rows))
    document = Document(
        title=title,
        entity=entity,
        as_of=as_of,
        alerts=[f"{verdict.suite.failure}." for verdict in failed],
        tables=[_table(verdict, page) for verdict in failed],
    )
    replace_text(page, render_page(document))
    replace_text(page.with_suffix(".json"), json.dumps([_listed(verdict) for verdict in failed]))


def _listed(verdict: Verdict) -> dict[str, object]:
    suite, rows = verdict.suite, verdict.failing_rows[:ROWS_ON_THE_PAGE]
    return {
        "check": suite.name,
        "failure": suite.failure,
        "remedy": suite.remedy if rows else NO_DATA,
        "labels": suite.show,
        "amounts": [name for name in suite.show if any(isinstance(row[name], Decimal) for row in rows)],
        "rows": [{name: "" if row[name] is None else str(row[name]) for name in suite.show} for row in rows],
        "count": len(verdict.failing_rows),
    }


def read_report(page: Path) -> list[dict[str, Any]]:
    """What the page says of each check that failed. Empty if there is no page."""
    with suppress(OSError, ValueError):
        return list(json.loads(page.with_suffix(".json").read_text(encoding="utf-8")))
    return []


def remove_report(page: Path) -> None:
    for path in (page, page.with_suffix(".json"), *(_full_list(page, suite.name) for suite in suites())):
        path.unlink(missing_ok=True)


def _full_list(page: Path, check: str) -> Path:
    return page.with_name(f"{page.stem}_{check}.csv")


def section(verdict: Verdict) -> str:
    return f"{verdict.suite.failure}:\n{listing(verdict)}\n{verdict.suite.remedy}"


def refusal(failed: list[Verdict], entity: str, as_of: date, page: Path) -> Unreconciled:
    write_report(failed, "Reconciliation failed", entity, as_of, page)
    sections = map(section, failed)
    summary = [
        f"{verdict.suite.failure}: see the report."
        if verdict.suite.names_contracts
        else f"{verdict.suite.failure}:\n{listing(verdict, hidden='name')}"
        for verdict in failed
    ]
    return Unreconciled(
        "\n\n".join([*sections, f"Nothing was published. The report is {page}"]), summary="\n\n".join(summary)
    )


def listing(verdict: Verdict, hidden: str = "") -> str:
    if not verdict.failing_rows:
        return NO_DATA
    show = {name: label for name, label in verdict.suite.show.items() if name != hidden}
    shown = verdict.failing_rows[:ROWS_PRINTED]
    rows = [
        [grouped(row[name]) if isinstance(row[name], Decimal) else shortened(str(row[name] or "")) for name in show]
        for row in shown
    ]
    text = columns([list(show.values()), *rows], sum(not isinstance(shown[0][name], Decimal) for name in show))
    more = len(verdict.failing_rows) - len(shown)
    return text + (f"\nand {counted(more, 'other')}" if more else "")


def _table(verdict: Verdict, page: Path) -> Table:
    suite = verdict.suite
    rows = [
        Row([Figure(row[name]) if isinstance(row[name], Decimal) else str(row[name] or "") for name in suite.show])
        for row in verdict.failing_rows[:ROWS_ON_THE_PAGE]
    ]
    notes = [suite.remedy if rows else NO_DATA]
    if more := len(verdict.failing_rows) - len(rows):
        notes.append(f"{_full_list(page, suite.name).name} lists these and {counted(more, 'other')}.")
    return Table(suite.name, suite.failure, list(suite.show.values()), rows, unit="Amounts in rupees", notes=notes)
