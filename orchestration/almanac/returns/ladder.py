"""The SLS and the IRS, read from the warehouse."""

from dataclasses import replace
from functools import cached_property

from almanac.documents.document import Chart, Csv, Document, Return, Series, Table
from almanac.documents.form import ROUNDING
from almanac.returns import limits as limit_views
from almanac.returns import portal, workings
from almanac.returns.printed import Printed, printed_ladders
from almanac.support.words import columns, grouped
from almanac.warehouse.database import Connection, Record, query

CELL_COLUMNS = ["currency", "line", "label", "bucket", "amount"]
LIMIT_COLUMNS = ["currency", "source", "measure", "bucket", "value_pct", "limit_pct", "is_breached"]
SLOT_COLUMNS = ["currency", "line", "head", "flow", "bucket", "amount"]
ASSUMPTION_COLUMNS = ["currency", "kind", "head", "treatment", "reference", "amount"]


def as_csv(rows: list[Record], header: list[str]) -> Csv:
    return Csv(header, [[row[name] for name in header] for row in rows])


def flow_chart(printed: Printed, buckets: list[str]) -> Chart:
    figures = printed.figures
    return Chart(
        "Inflows, outflows and the cumulative gap",
        [bucket.replace("_", " ") for bucket in buckets],
        [
            Series("Inflows", [figures["total_inflows", bucket] for bucket in buckets]),
            Series("Outflows", [-figures["total_outflows", bucket] for bucket in buckets]),
            Series("Cumulative gap", [figures["cumulative_mismatch", bucket] for bucket in buckets], "line"),
        ],
        printed.unit.name,
        "Time bucket",
    )


class Ladder:
    def __init__(self, connection: Connection, statement: str) -> None:
        self.connection, self.statement = connection, statement
        self.run = query(connection, "select * from stg_run")[0]
        self.buckets = self._read("stg_buckets", "ordinal")
        self.forms = self._read("stg_forms", "currency != 'INR', currency")
        self.cells = self._read("ladder_cells", "currency != 'INR', currency, line_ordinal, bucket_ordinal")
        self.limits = self._read(
            "(select limits.* replace (cast(limit_pct as decimal(9, 2)) as limit_pct), label from ladder_limits"
            " as limits inner join stg_buckets using (statement, bucket))",
            "currency != 'INR', currency, source desc, measure, bucket_ordinal",
        )

    @cached_property
    def printed(self) -> dict[str, Printed]:
        """The reported form of each currency."""
        return {
            form["currency"]: printed_ladders(self.connection, form["currency"])[self.statement] for form in self.forms
        }

    def _read(self, relation: str, order: str) -> list[Record]:
        return query(self.connection, f"select * from {relation} where statement = ? order by {order}", self.statement)

    def build(self) -> Return:
        limits = _on("reported", self.limits)
        assumptions = self._read("ladder_assumptions", "kind desc, head, currency, treatment, reference")
        bridge, accounts = (
            workings.read_bridge(self.connection, self.statement),
            workings.read_accounts(self.connection),
        )
        forms = [self._form(form, "reported") for form in self.forms]
        has_portal = bool(portal.rows_of(self.run["regime"], self.statement, self.run["as_of"]))
        contractual = [self._form(form, "contractual") for form in self.forms if _on("contractual", self.cells)]
        early_warnings = [limit_views.sentence(limit) for limit in limits if limit["is_warning"]]
        document = Document(
            title=self.forms[0]["title"],
            entity=self.run["entity"],
            as_of=self.run["as_of"],
            tables=[
                *forms,
                limit_views.limits_table(limits, self.printed),
                workings.assumptions_table(assumptions, self.printed),
                workings.bridge_table(bridge),
                workings.accounts_table(accounts),
                *contractual,
                *(portal.tables(self.connection, self.statement, forms[0], self.printed["INR"]) if has_portal else []),
            ],
            alerts=[limit_views.with_footnote(limit) for limit in limits if limit["is_breached"]],
            warnings=[each["message"] for each in self._read("ladder_warnings", "at_stake desc nulls last, message")]
            + workings.tolerance_warnings(accounts)
            + early_warnings,
            assurance="Reconciled to the trial balance." + (" No limit is breached." if _all_within(limits) else ""),
            source=f"{self.run['source']}, {self.forms[0]['citation']}",
        )
        files = {
            "cells.csv": as_csv(_on("reported", self.cells), CELL_COLUMNS),
            "slots.csv": as_csv(self._slots(), SLOT_COLUMNS),
            "limits.csv": as_csv(limits, LIMIT_COLUMNS),
            "reconciliation.csv": workings.reconciliation_csv(accounts, bridge),
            "assumptions.csv": as_csv(assumptions, ASSUMPTION_COLUMNS),
        }
        if has_portal:
            files |= portal.files(self.connection, self.statement)
        if contractual:
            files["contractual_cells.csv"] = as_csv(_on("contractual", self.cells), CELL_COLUMNS)
        summary = "\n\n".join(self._summary(form, table) for form, table in zip(self.forms, forms, strict=True))
        breaches = [limit_views.sentence(limit) for limit in limits if limit["is_breached"]]
        return Return(self.statement, document, files, summary, breaches, early_warnings)

    def _slots(self) -> list[Record]:
        return self._read(
            """(
                select statement, currency, line, head, flow, bucket, line_ordinal, bucket_ordinal,
                    sum(slots.amount) as amount
                from slots inner join ladder_cells using (statement, basis, currency, line, bucket)
                where basis = 'reported' group by all having sum(slots.amount) != 0
            )""",
            "currency != 'INR', currency, line_ordinal, head, flow, bucket_ordinal",
        )

    def _form(self, form: Record, basis: str) -> Table:
        currency, is_reported = form["currency"], basis == "reported"
        printed = (
            self.printed[currency] if is_reported else printed_ladders(self.connection, currency, basis)[self.statement]
        )
        limits = [limit for limit in _on(basis, self.limits) if limit["currency"] == currency]
        notes = [f"Limit breached. {limit_views.with_footnote(limit)}" for limit in limits if limit["is_breached"]]
        return Table(
            sheet=(self.statement.upper() if is_reported else "Contractual")
            + ("" if currency == "INR" else f" {currency}"),
            title=form["title"]
            + ("" if currency == "INR" else f": {currency}")
            + ("" if is_reported else ", without behavioural estimates (not for filing)"),
            columns=["Particulars", *(each["label"] for each in self.buckets), "Total"],
            rows=printed.form.rows(printed.figures, _marks(limits, printed.gap_line)),
            unit=printed.unit.note,
            notes=[*(notes if is_reported else []), *filter(None, [form["note"]]), ROUNDING],
            charts=self._charts(currency, limits) if is_reported else [],
            is_signed=is_reported,
            is_indian=printed.unit.is_indian,
        )

    def rupee_charts(self) -> list[Chart]:
        charts = self._form(self.forms[0], "reported").charts
        return [replace(chart, title=f"{self.statement.upper()}: {chart.title}") for chart in charts]

    def _rungs(self, currency: str) -> list[Record]:
        rungs = self._read(
            "(select *, percent(cumulative_mismatch, cumulative_outflows) as cumulative_pct from ladder_totals)",
            "bucket_ordinal",
        )
        return [rung for rung in _on("reported", rungs) if rung["currency"] == currency]

    def _charts(self, currency: str, limits: list[Record]) -> list[Chart]:
        rungs = [rung for rung in self._rungs(currency) if rung["bucket"] != "non_sensitive"]
        flows = flow_chart(self.printed[currency], [rung["bucket"] for rung in rungs])
        return [flows, *limit_views.limit_charts(limits, rungs)]

    def _summary(self, form: Record, table: Table) -> str:
        printed = self.printed[form["currency"]]
        shown = ["total_outflows", "total_inflows", printed.gap_line, "cumulative_mismatch"]
        limits = [limit for limit in _on("reported", self.limits) if limit["currency"] == form["currency"]]
        rows = [["Bucket", "Outflows", "Inflows", "Gap", "Cumulative", "Cum. %", "Limit"]]
        for rung in self._rungs(form["currency"]):
            figures = [printed.figures[line, rung["bucket"]] for line in shown]
            marks = {limit_views.mark(limit) for limit in limits if limit["bucket"] == rung["bucket"]}
            rows.append(
                [
                    rung["bucket"],
                    *(grouped(figure, is_indian=table.is_indian) for figure in figures),
                    "" if rung["cumulative_pct"] is None else grouped(rung["cumulative_pct"]),
                    "BREACH" if "breach" in marks else "warning" if "warning" in marks else "within" if marks else "",
                ]
            )
        return f"{table.title} ({table.unit[0].lower()}{table.unit[1:]})\n{columns(rows)}"


def _on(basis: str, rows: list[Record]) -> list[Record]:
    return [row for row in rows if row["basis"] == basis]


def _all_within(limits: list[Record]) -> bool:
    return bool(limits) and not any(limit["is_breached"] for limit in limits)


def _marks(limits: list[Record], gap: str) -> dict[tuple[str, str], str]:
    marks = {}
    # A breach is marked last, over a warning on the same cell.
    for limit in sorted(limits, key=lambda limit: limit["is_breached"]):
        line = "cumulative_mismatch" if limit["is_cumulative"] else gap
        if mark := limit_views.mark(limit):
            marks[line, limit["bucket"]] = mark
            if limit["against"] == "outflows" and line != "net_gap":
                marks[f"{line}_pct", limit["bucket"]] = mark
    return marks
