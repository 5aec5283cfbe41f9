"""Both statements and every limit, before and after some deals."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path

from almanac.analysis.cure import cure
from almanac.analysis.deals import book_deals, read_deals
from almanac.analysis.scratch import Scratch, scratch
from almanac.book.folders import Book
from almanac.book.settings.model import Settings
from almanac.documents.rounding import Unit
from almanac.gate.judge import causes, judge
from almanac.gate.report import refusal
from almanac.gate.suites import suites
from almanac.returns import limits as limit_views
from almanac.returns.catalogue import CORE_GATE
from almanac.returns.printed import printed_ladders
from almanac.support.progress import Progress
from almanac.support.words import columns, grouped, long_date
from almanac.warehouse.database import Connection, Record, has_table, query


@dataclass(frozen=True)
class Standing:
    rungs: list[Record]
    limits: list[Record]
    # The LCR and the board's ratios: name, value, limit and status.
    ratios: list[list[str]]
    cash_needed: Decimal


def standing(connection: Connection) -> Standing:
    rungs = query(
        connection,
        "from ladder_totals inner join stg_buckets using (statement, bucket) where basis = 'reported' "
        "order by statement desc, currency != 'INR', currency, ordinal",
    )
    forms = {currency: printed_ladders(connection, currency) for currency in {each["currency"] for each in rungs}}
    for each in rungs:
        form = forms[each["currency"]][each["statement"]]
        each["printed"] = [form.figures[line, each["bucket"]] for line in (form.gap_line, "cumulative_mismatch")]
    limits = query(
        connection,
        "from ladder_limits where basis = 'reported' "
        "order by statement desc, currency, bucket_ordinal, source desc, measure",
    )
    ratios, cash_needed = [], Decimal(0)
    for lcr in query(connection, "from lcr_limit") if has_table(connection, "main", "lcr_limit") else []:
        cash_needed = lcr["shortfall"]
        ratios.append(["LCR", _number(lcr["value_pct"]), _number(lcr["limit_pct"]), limit_views.status(lcr)])
    if has_table(connection, "main", "alco_metrics"):
        sql = (
            "select *, coalesce(at_least, at_most) as bound from alco_metrics where bound is not null order by ordinal"
        )
        ratios += [
            [
                each["metric"],
                _number(each["value"]),
                _number(each["bound"]),
                f"Needs {each['needs']}" if each["value"] is None else limit_views.status(each),
            ]
            for each in query(connection, sql)
        ]
    return Standing(rungs, limits, ratios, cash_needed)


def try_deals(
    book: Book, as_of: date, settings: Settings, deals: Path | None, progress: Progress
) -> tuple[Standing, Standing]:
    core = [suite for suite in suites() if suite.gate == CORE_GATE]
    models = ["ladder_cells", "ladder_limits", *(suite.table for suite in core)]
    if "lcr" in settings.wanted_returns:
        models.append("lcr_limit")
    if settings.metric_limits:
        models.append("alco_metrics")

    def measured(stage: str, work: Scratch) -> Standing:
        with progress.stage(stage):
            work.build(*models)
            if failed := [verdict for verdict in judge(work.connection, core) if not verdict.is_passed]:
                raise refusal(causes(failed), settings.entity, as_of, book.reports(as_of) / "what-if.html")
            return standing(work.connection)

    with scratch(book, as_of, settings) as work:
        if deals:
            read_deals(deals, as_of, settings, work.folder / "deals.parquet")
        before = measured("The book as it stands", work)
        if not deals:
            return before, before
        book_deals(work.connection, work.folder / "deals.parquet")
        return before, measured("With the deals", work)


def report(before: Standing, after: Standing, unit_name: str) -> Iterator[str]:
    earlier = {(each["statement"], each["currency"], each["bucket"]): each for each in before.rungs}
    for statement, currency in dict.fromkeys((each["statement"], each["currency"]) for each in after.rungs):
        unit = Unit.of(currency, unit_name)
        rows = [["Bucket", "Gap before", "After", "Cumulative before", "After"]]
        for now in (each for each in after.rungs if (each["statement"], each["currency"]) == (statement, currency)):
            then = earlier.get((statement, currency, now["bucket"]), {})
            pairs = zip(then.get("printed", [None, None]), now["printed"], strict=True)
            rows.append([now["bucket"], *(_number(figure) for pair in pairs for figure in pair)])
        yield f"{statement.upper()} ({unit.note.removeprefix('Amounts ')})\n{columns(rows)}"
    was = {name: (value, status) for name, value, _, status in _limit_rows(before)}
    rows = [[name, bound, *was.get(name, ("", "")), value, status] for name, value, bound, status in _limit_rows(after)]
    yield columns([["Limit", "At", "Before", "", "After", ""], *rows])
    yield from _advice(after)


def _limit_rows(state: Standing) -> list[list[str]]:
    return [
        [
            f"{each['statement'].upper()} {each['currency']} {each['bucket']}, "
            f"{limit_views.SOURCES[each['source']]}: {limit_views.measure(each).lower()}",
            _number(each["value_pct"]),
            _number(-each["limit_pct"]),
            limit_views.status(each),
        ]
        for each in state.limits
    ] + state.ratios


def _advice(state: Standing) -> Iterator[str]:
    def of_sls(rows: list[Record]) -> list[Record]:
        return [each for each in rows if (each["statement"], each["currency"]) == ("sls", "INR")]

    rungs = {each["ordinal"]: each for each in of_sls(state.rungs)}
    month = next((ordinal for ordinal, each in rungs.items() if each["bucket"] == "1m"), 0)
    found = cure(of_sls(state.limits), len(rungs), state.cash_needed, month)
    if found.tranches and found.repaid_in:
        parts = "; ".join(
            f"Rs {grouped(amount)} coming in from {long_date(rungs[ordinal]['starts_on'])} "
            f"to {long_date(rungs[ordinal]['ends_on'])}"
            for ordinal, amount in found.tranches.items()
        )
        yield (
            f"The least funding that cures every limit on the rupee "
            f"SLS{', and the LCR,' * (state.cash_needed > 0)} is Rs {grouped(found.amount)}: {parts}.\n"
            f"Its shortest tenor: repaid no earlier than {long_date(rungs[found.repaid_in]['starts_on'])}. "
            "That is before interest. Try it as deals, to see its effect on the other limits: "
            "a part that comes in later is an event_inflow, and its repayment an event_outflow."
        )
    elif found.tranches:
        yield (
            f"Rs {grouped(found.amount)} is needed, and repaying it would break a limit in any bucket. "
            f"It takes capital or a sale."
        )
    elif any(row[-1] == "BREACHED" for row in _limit_rows(state)):
        yield "What is breached is not a shortage of rupee funds, so no funding is proposed."


def _number(value: Decimal | None) -> str:
    return "" if value is None else grouped(value)
