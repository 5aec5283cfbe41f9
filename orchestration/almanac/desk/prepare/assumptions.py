"""When undated balances will be paid or received: a head's shares, by bucket."""

from collections import defaultdict
from decimal import Decimal

from pydantic import TypeAdapter, ValidationError
from starlette.responses import Response

from almanac import rulebook
from almanac.book.locks import editing
from almanac.book.settings.behaviour import check_profile
from almanac.book.settings.editing import SettingsFile
from almanac.book.settings.fields import Percent, as_name
from almanac.desk.prepare.forms import Row, Rows, merged_rows, reason
from almanac.desk.prepare.frame import DATE, head_choices, show
from almanac.desk.routing import MAKERS, get, post
from almanac.desk.visits import Visit
from almanac.onboarding.additions import ledger_of
from almanac.onboarding.chart_file import ChartFile
from almanac.support.dates import add_term
from almanac.support.words import UNITS

PERCENT: TypeAdapter[Decimal] = TypeAdapter(Percent)
UNDATED_FAMILIES = ("funding", "other_liabilities", "advances", "other_assets")
# They follow contracts, or bring no cash, so an assumption is not suggested.
PLACED_BY_RULE = (
    "accrued_interest_payable", "accrued_interest_receivable", "loan_provision", "npa_provision", "interest_suspense",
    "claims_received", "investment_provision", "advance_income", "fixed_asset", "intangible",
)  # fmt: skip


def _statement(visit: Visit) -> str:
    return "irs" if visit.query.get("statement") == "irs" else "sls"


def _saved(visit: Visit) -> list[Row]:
    profiles = getattr(visit.settings.assumptions, _statement(visit))
    return [{"head": head} | {term: str(share) for term, share in each.items()} for head, each in profiles.items()]


def _terms(visit: Visit, rows: list[Row]) -> list[str]:
    """The statement's buckets, and any other term that is in use."""

    def place(term: str) -> tuple[object, ...]:
        if term == "non_sensitive":
            return (True,)
        return False, add_term(visit.as_of, term.removeprefix("over_")), term.startswith("over_"), term

    terms = {
        *rulebook.buckets(visit.settings.regime, _statement(visit), visit.as_of),
        *(t for row in rows for t in row),
    }
    return sorted(terms - {"head"}, key=place)


def assumptions_page(visit: Visit) -> Response:
    saved = _saved(visit)
    head = visit.query.get("head", "")
    wanted = [{"head": head}] if head in rulebook.heads() and all(row["head"] != head for row in saved) else []
    return _page(visit, Rows(saved, saved + wanted))


def _page(visit: Visit, form: Rows) -> Response:
    ledger, balances = ledger_of(visit.book, visit.as_of, visit.settings), defaultdict[str, Decimal](Decimal)
    for row in ChartFile(visit.book).rows:
        if account := ledger.get(row["gl_code"]):
            balances[as_name(row["head"])] += account.balance
    assumed = {row["head"] for row in form.rows}
    undated = [
        (head, abs(balances[name]) / UNITS[visit.settings.unit])
        for name, head in rulebook.heads().items()
        if balances[name] and head.family in UNDATED_FAMILIES and "needs_dates" not in head.traits
        if name not in assumed and name not in PLACED_BY_RULE
    ]
    context = {"statement": _statement(visit), "terms": _terms(visit, form.saved), "undated": undated}
    return show(visit, "assumptions", form.status, form=form, heads=head_choices(with_off_balance=True), **context)


def save(visit: Visit) -> Response:
    statement = _statement(visit)
    with editing(visit.book):
        file, saved = SettingsFile(visit.book), _saved(visit)
        form = merged_rows(visit, saved, ["head", *_terms(visit, saved)], ["head"])
        if "more" in visit.form:
            return _page(visit, form)
        profiles = {row["head"]: _profile(form, number, statement) for number, row in enumerate(form.rows)}
        form.refuse_repeats(["head"])
        if form.summary:
            return _page(visit, form)
        before = {row["head"]: {term: share for term, share in row.items() if term != "head"} for row in saved}
        for head in profiles | before:
            if profiles.get(head) != before.get(head):
                file.set(["assumptions", statement, head], profiles.get(head))
        file.save()
    return visit.redirect(f"{DATE.format(as_of=visit.as_of)}/assumptions?statement={statement}", "Saved.")


def _profile(form: Rows, number: int, statement: str) -> Row:
    row, shares = form.rows[number], {}
    if row["head"] not in rulebook.heads():
        form.errors[number, "head"] = "Choose a head."
    for term, text in row.items():
        if term != "head" and text:
            try:
                shares[term] = PERCENT.validate_python(text)
            except ValidationError as invalid:
                form.errors[number, term] = reason(invalid)
    if all(place[0] != number for place in form.errors):
        try:
            check_profile(shares, row["head"], [statement])
        except ValueError:
            most = "at most " if rulebook.heads()[row["head"]].is_off_balance else ""
            form.errors[number, ""] = f"These shares add up to {sum(shares.values())}%. Make them {most}100%."
    return {term: f"{share:f}" for term, share in shares.items()}


ROUTES = [get(f"{DATE}/assumptions", assumptions_page), post(f"{DATE}/assumptions", save, MAKERS)]
