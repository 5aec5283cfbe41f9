"""The short tables that are typed and not exported: footnotes, declared differences, instalments, a plan, rates."""

from contextlib import suppress
from decimal import Decimal

from starlette.responses import Response

from almanac import rulebook
from almanac.archive import manifests
from almanac.book.locks import editing
from almanac.book.tables import Column
from almanac.desk.prepare.forms import LONGEST_TEXT, Row, Rows, merged_rows
from almanac.desk.prepare.frame import DATE, label, show
from almanac.desk.routing import MAKERS, GuardedRoute, get, post
from almanac.desk.visits import Visit
from almanac.extracts.chart import Chart, Entry
from almanac.extracts.sources import Source, find_sources
from almanac.onboarding.chart_file import ChartFile
from almanac.onboarding.small_tables import MOST_ROWS, SmallTable, as_read
from almanac.support.errors import AlmanacError, UnusableInput
from almanac.support.files import csv_cell
from almanac.support.words import grouped

KINDS = ("footnotes", "differences", "schedules", "plan", "requirements", "fx_rates")


def _table(visit: Visit, kind: str) -> SmallTable:
    """Instalments hold from month to month, so they go with the standing files."""
    table = SmallTable(
        visit.book, kind, visit.book.standing if kind == "schedules" else visit.book.extracts(visit.as_of)
    )
    if any(each.path == table.path and each.mapping in visit.settings.extracts for each in _sources(visit)):
        table.is_editable = False
    return table


def _sources(visit: Visit) -> list[Source]:
    return find_sources(visit.book, visit.as_of, visit.settings)


def table_page(kind: str, visit: Visit) -> Response:
    table = _table(visit, kind)
    begun = {name: visit.query.get(name, "") for name in table.names}
    is_new = all(any(row[name] != begun[name] for name in table.key) for row in table.rows)
    form = Rows(table.rows, [*table.rows, begun] if any(begun.values()) and is_new else table.rows)
    form.spare = 5 if kind in ("schedules", "plan") else form.spare
    return _page(visit, table, form)


def _page(visit: Visit, table: SmallTable, form: Rows) -> Response:
    kind, regime = table.table.name, visit.settings.regime
    choices = {name: [(each, label(each)) for each in table.table.columns[name].choices] for name in table.names}
    if kind == "footnotes":
        buckets = [name for each in ("sls", "irs") for name in rulebook.buckets(regime, each, visit.as_of)]
        choices["bucket"] = [(name, label(name)) for name in dict.fromkeys(buckets)]
    if kind == "plan":
        choices["line"] = [(name, label(name)) for name in rulebook.plan_lines(regime, visit.as_of)]
    return show(
        visit,
        "notes",
        form.status,
        kind=kind,
        table=table,
        form=form,
        choices=choices,
        others=[each.name for each in _sources(visit) if each.mapping.kind == kind and each.path != table.path],
        accounts=[(row["gl_code"], row.get("name", "")) for row in ChartFile(visit.book).rows],
        breaches=_breaches(visit) if kind == "footnotes" else [],
    )


def _breaches(visit: Visit) -> list[Row]:
    found = {}
    for name in ("sls", "irs"):
        with suppress(AlmanacError):
            version = manifests.latest(visit.book, visit.as_of, name)
            for row in version.rows("limits.csv") if version else []:
                if row["is_breached"] == "true":
                    currency = "" if row["currency"] == "INR" else row["currency"]
                    found[name, currency, row["bucket"]] = row | {"statement": name, "currency": currency}
    return list(found.values())


def save(kind: str, visit: Visit) -> Response:
    with editing(visit.book):
        table = _table(visit, kind)
        if not table.is_editable:
            raise UnusableInput(f"{table.path.name} cannot be changed here. Upload it again in its place.")
        form = merged_rows(visit, table.rows, table.names, table.key)
        if len(form.rows) > MOST_ROWS:
            form.problem = f"This form takes at most {MOST_ROWS} rows. Upload them as a file."
        if "more" in visit.form or len(form.rows) > MOST_ROWS:
            return _page(visit, table, form)
        for number, row in enumerate(form.rows):
            _check_row(visit, table, form, number, is_new=row not in table.rows)
        form.refuse_repeats(table.key)
        if kind == "differences" and not form.errors:
            _check_cap(visit, table, form)
        if form.summary:
            return _page(visit, table, form)
        table.save(form.rows, visit.as_of)
    return visit.redirect(f"{DATE.format(as_of=visit.as_of)}/{kind}", "Saved. The next run will use it.")


def _check_row(visit: Visit, table: SmallTable, form: Rows, number: int, *, is_new: bool) -> None:
    row = form.rows[number]
    for name, column in table.table.columns.items() if is_new else ():
        try:
            row[name] = _value(visit, column, row)
            if not row[name] and name in table.table.required:
                raise ValueError("Fill this in.")
        except ValueError as fault:
            form.errors[number, name] = str(fault)
    if table.table.name == "schedules" and not (row["principal"] or row["interest"]):
        form.errors[number, "principal"] = "Give the principal, the interest or both."


def _value(visit: Visit, column: Column, row: Row) -> str:
    text, regime = row[column.name], visit.settings.regime
    if len(text) > LONGEST_TEXT:
        raise ValueError(f"Keep it to {grouped(LONGEST_TEXT, places=0)} characters.")
    if column.kind == "text" and csv_cell(text) != text:
        raise ValueError("Start with a word or a number. A spreadsheet would take this for a formula.")
    if column.name == "bucket" and text and row["statement"]:
        if text not in rulebook.buckets(regime, row["statement"], visit.as_of):
            raise ValueError("That statement has no such bucket.")
    elif column.name == "line" and text and text not in rulebook.plan_lines(regime, visit.as_of):
        raise ValueError("The dynamic statement has no such line.")
    elif column.name == "gl_code" and text and (rows := ChartFile(visit.book).rows):
        chart = Chart(Entry(each["gl_code"].strip(), None) for each in rows)
        if not (chart.has(text) or chart.has(f"'{text}")):
            raise ValueError("The ledger has no such account.")
    return as_read(column, text, visit.as_of)


def _check_cap(visit: Visit, table: SmallTable, form: Rows) -> None:
    total, cap = Decimal(0), visit.settings.difference_cap
    for row in form.rows:
        with suppress(ValueError, ArithmeticError):
            total += abs(Decimal(as_read(table.table.columns["amount"], row["amount"], visit.as_of).replace(",", "")))
    for number, row in enumerate(form.rows):
        if total > cap and row not in table.rows:
            form.errors[number, "amount"] = (
                f"The differences add up to {grouped(total)}, and their cap is {grouped(cap)}. "
                "Find the cause, or raise the cap under The lender."
            )


def _routes(kind: str) -> list[GuardedRoute]:
    def page(visit: Visit) -> Response:
        return table_page(kind, visit)

    def saving(visit: Visit) -> Response:
        return save(kind, visit)

    return [get(f"{DATE}/{kind}", page), post(f"{DATE}/{kind}", saving, MAKERS)]


ROUTES = [route for kind in KINDS for route in _routes(kind)]
