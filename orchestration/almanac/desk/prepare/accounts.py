"""Each ledger account's head, beside its balance."""

from dataclasses import dataclass
from decimal import Decimal

from starlette.responses import Response

from almanac import rulebook
from almanac.book import audit
from almanac.book.locks import editing
from almanac.book.settings.fields import as_name
from almanac.desk.prepare.forms import OVERTAKEN, Form, merged, seen_values
from almanac.desk.prepare.frame import DATE, go_on, head_choices, label, show
from almanac.desk.routing import MAKERS, get, post
from almanac.desk.visits import Visit
from almanac.extracts.lender_types import LENDER_TYPES
from almanac.onboarding.additions import ledger_of
from almanac.onboarding.chart_file import ChartFile, Row, is_true
from almanac.onboarding.drafting import is_bank
from almanac.onboarding.heads import Account
from almanac.onboarding.new_accounts import guess_new_accounts
from almanac.support.errors import UnusableInput
from almanac.support.words import counted

PAGE_SIZE = 150
VIEWS = {"doubted": "To look at", "agreed": "The evidence agrees", "accepted": "Accepted"}
FIELDS = ("head", "pool", "adjustment", "counterparty_type", "secured")
FLAGS = ("adjustment", "secured")
NOT_PLAIN = "The chart can be changed here only if it is chart.csv, in plain CSV with the columns gl_code and head."


@dataclass(frozen=True)
class Line:
    row: Row
    account: Account

    @property
    def code(self) -> str:
        return self.row["gl_code"]

    @property
    def head(self) -> rulebook.Head | None:
        head = rulebook.heads().get(as_name(self.row["head"]))
        return head if head and not head.is_off_balance else None

    @property
    def view(self) -> str:
        is_guess = is_true(self.row.get("guess"))
        return (
            "doubted" if not self.head or (is_guess and self.row.get("doubt")) else "agreed" if is_guess else "accepted"
        )

    def fields(self) -> Row:
        cells = {name: self.row.get(name, "").strip() for name in FIELDS} | {"head": as_name(self.row["head"])}
        cells |= {name: str(is_true(cells[name])).lower() for name in FLAGS if cells[name]}
        cells["adjustment"] = cells["adjustment"].replace("false", "")
        return {f"{name}:{self.code}": value for name, value in cells.items()}


def _lines(visit: Visit) -> tuple[ChartFile, list[Line]]:
    """With a guess for each account that the chart lacks, which is saved when any other answer is."""
    chart, ledger = ChartFile(visit.book), ledger_of(visit.book, visit.as_of, visit.settings)
    if chart.is_editable:
        chart.add(guess_new_accounts(list(ledger.values()), chart, is_bank(visit.settings.regime)))
    lines = [
        Line(row, ledger.get(code) or ledger.get(code.removeprefix("'")) or Account(code, "", Decimal(0)))
        for row in chart.rows
        for code in [row["gl_code"].strip()]
    ]
    return chart, sorted(lines, key=lambda each: -abs(each.account.balance))


def _fields(lines: list[Line]) -> Row:
    return {name: value for line in lines for name, value in line.fields().items()}


def accounts_page(visit: Visit) -> Response:
    chart, lines = _lines(visit)
    return _page(visit, chart, lines, None)


def _page(visit: Visit, chart: ChartFile, lines: list[Line], form: Form | None) -> Response:
    counts = {view: sum(line.view == view for line in lines) for view in VIEWS}
    view, sought = visit.query.get("view", ""), visit.query.get("q", "").strip().casefold()
    view = view if view in VIEWS else next((name for name, count in counts.items() if count), "accepted")
    if sought:
        listed = [line for line in lines if sought in " ".join([*line.row.values(), line.account.name]).casefold()]
    else:
        listed = [line for line in lines if line.view == view]
    order = list(rulebook.heads())
    if view != "doubted" and not sought:
        listed.sort(key=lambda line: order.index(line.head.name) if line.head else -1)
    page = min(visit.number("page"), -(-len(listed) // PAGE_SIZE) or 1)
    shown = listed[(page - 1) * PAGE_SIZE : page * PAGE_SIZE]
    if form:
        shown = [line for line in lines if f"head:{line.code}" in form.saved]
        faulty = form.errors.keys()
        shown.sort(key=lambda line: not faulty & line.fields().keys())
    form = form or Form(_fields(shown), _fields(shown))
    return show(
        visit,
        "accounts",
        form.status,
        form=form,
        lines=shown,
        views=[(name, title, counts[name]) for name, title in VIEWS.items()],
        view=view,
        sought=sought,
        paging=(page, len(listed), PAGE_SIZE),
        heads=head_choices(with_off_balance=False),
        pools=sorted({line.row.get("pool", "") for line in lines} - {""}),
        lenders=[(name, label(name)) for name in LENDER_TYPES],
        not_plain="" if chart.is_editable else NOT_PLAIN,
    )


def save(visit: Visit) -> Response:
    with editing(visit.book):
        chart, lines = _lines(visit)
        if not chart.is_editable:
            raise UnusableInput(NOT_PLAIN)
        seen = seen_values(visit)
        shown = [line for line in lines if f"head:{line.code}" in seen]
        saved = _fields(shown)
        form = merged(visit, saved, saved.__contains__)
        changes, accepted = form.changes, 0
        if saved.keys() != seen.keys():
            form.problem = OVERTAKEN
        for line in shown:
            is_later = f"later:{line.code}" in visit.form
            _check(line, form, changes, is_later=is_later)
            if line.view != "accepted" and not is_later and any(seen.get(k) != v for k, v in line.fields().items()):
                # What is accepted must be what was seen.
                form.problem = OVERTAKEN
                form.errors.setdefault(f"head:{line.code}", "Someone else has changed this guess.")
        if form.summary:
            return _page(visit, chart, lines, form)
        for line in shown:
            accepted += _apply(chart, line, form.values, changes, is_later=f"later:{line.code}" in visit.form)
        chart.save()
        if accepted:
            audit.record(visit.book, "guesses_accepted", visit.as_of, accepted=accepted)
    if accepted:
        return go_on(visit, f"Accepted the heads of {counted(accepted, 'account')}.")
    return visit.redirect(visit.link(f"{DATE.format(as_of=visit.as_of)}/accounts"), "Saved.")


def _check(line: Line, form: Form, changes: Row, *, is_later: bool) -> None:
    head = rulebook.heads().get(form.values[name := f"head:{line.code}"])
    if (head is None or head.is_off_balance) and (name in changes or not is_later):
        form.errors[name] = "Choose a head, or leave the account for later."
    for name in FLAGS:
        if changes.get(f"{name}:{line.code}", "") not in ("", "true", "false"):
            form.errors[f"{name}:{line.code}"] = "Choose yes or no."
    pool, adjustment = (f"{name}:{line.code}" for name in ("pool", "adjustment"))
    if form.values[adjustment] and not form.values[pool] and changes.keys() & {pool, adjustment}:
        form.errors[pool] = "An adjustment follows the contracts of its pool. Name the pool."


def _apply(chart: ChartFile, line: Line, values: Row, changes: Row, *, is_later: bool) -> bool:
    """Whether a guess was accepted."""
    was_guess, name = line.view != "accepted", f"head:{line.code}"
    if name in changes or (was_guess and not is_later):
        kept = {each: line.row.get(each, "") for each in ("guess", "doubt")} if is_later else {}
        line.row["head"] = as_name(line.row["head"])
        chart.accept(line.row, values[name])
        line.row.update(kept)
    for each in FIELDS:
        if f"{each}:{line.code}" in changes:
            chart.header.setdefault(each, each)
            line.row[each] = values[f"{each}:{line.code}"]
    return was_guess and not is_later


ROUTES = [get(f"{DATE}/accounts", accounts_page), post(f"{DATE}/accounts", save, MAKERS)]
