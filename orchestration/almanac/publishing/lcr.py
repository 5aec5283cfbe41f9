"""The liquidity coverage ratio, and its quarterly disclosure."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal

from almanac import rulebook
from almanac.publishing.companion import Companion
from almanac.publishing.document import Chart, Csv, Return, Series, Table
from almanac.publishing.form import printed_rows
from almanac.publishing.ladder import LIMIT_COLUMNS, ROUNDING, as_csv
from almanac.terms import add_term
from almanac.words import counted, grouped, long_date, to_paisa

BUCKETS = ["unweighted", "weighted"]
RATIO = ("lcr_pct", "weighted")
Amounts = Mapping[tuple[str, str], Decimal]


class Coverage(Companion):
    name = "lcr"

    def build(self) -> Return:
        amounts, (rules,) = self.amounts(), rulebook.rows("lcr_rules")
        hqla, needed = amounts["adjusted_hqla", "weighted"], amounts["net_cash_outflows", "weighted"]
        (limit,) = self.read("from lcr_limit")
        minimum, is_breached = rules["minimum_pct"], limit["is_breached"]
        ratio = (
            f"{grouped(amounts[RATIO])}%" if RATIO in amounts else "not defined, as nothing falls due within 30 days"
        )
        breaches = (
            [f"The LCR is {ratio}, below RBI's minimum of {minimum}%. Report the use of the stock to RBI at once."]
            if is_breached
            else []
        )
        weights = (
            f"Outflows are weighted at {rules['outflow_pct']}% and inflows at {rules['inflow_pct']}%, "
            f"up to {rules['inflow_cap_pct']}% of weighted outflows."
        )
        today = self._table(
            "LCR", self.form["title"], amounts, [*breaches, weights, ROUNDING], mark="breach" * is_breached
        )
        quarter, averages = self._quarter(amounts)
        unpriced = self.read("select count(*) as count from liquid_holdings where is_unpriced")[0]["count"]
        warnings = (
            [f"Securities without a market_value are in the stock at the lower of face and book value: {unpriced}."]
            if unpriced
            else []
        )
        files = {"limits.csv": as_csv([limit], LIMIT_COLUMNS), "quarter.csv": averages}
        summary = (
            f"{self.form['title']}: {ratio} (HQLA {grouped(self.unit.printed(hqla))}, "
            f"net cash outflows {grouped(self.unit.printed(needed))}, {self.unit.note.removeprefix('Amounts ')})"
        )
        document = self.document([today, quarter, self.ties()], alerts=breaches, warnings=warnings)
        return Return(self.name, document, self.files(files), summary, breaches, earlier=self.earlier)

    def _table(
        self, sheet: str, title: str, amounts: Amounts, notes: list[str], *, mark: str = "", suffix: str = ""
    ) -> Table:
        rows = printed_rows(
            rulebook.rows("form_lines", form=self.form["form"]), BUCKETS, amounts, self.unit, {RATIO: mark}
        )
        return Table(
            sheet,
            title,
            ["Particulars", f"Total Unweighted Value{suffix}", f"Total Weighted Value{suffix}"],
            rows,
            self.unit.note,
            notes,
            is_signed=True,
        )

    def _quarter(self, amounts: Amounts) -> tuple[Table, Csv]:
        first = date(self.as_of.year, (self.as_of.month - 1) // 3 * 3 + 1, 1)
        days = (add_term(first, "3m") - first).days
        observed = {
            version.as_of: {
                (row["line"], row["bucket"]): Decimal(row["amount"]) for row in self.earlier_rows(version, "cells.csv")
            }
            for version in self.published_before(self.name)
            if version.as_of >= first
        } | {self.as_of: dict(amounts)}
        values = defaultdict(list)
        for each in observed.values():
            for key, amount in each.items():
                values[key].append(amount)
        averages = {key: to_paisa(sum(each, Decimal(0)) / len(each)) for key, each in values.items()}
        note = (
            f"Each row is the average of {counted(len(observed), 'date')}, out of the quarter's {days} days. "
            f"RBI asks for daily observations. Row 15 averages the ratios, so it may differ from row 13 over row 14."
        )
        title = f"LCR disclosure: averages for the quarter ending {long_date(first + timedelta(days=days - 1))}"
        series = [
            Series("LCR", [each.get(RATIO) for each in observed.values()]),
            Series("Minimum", [Decimal(100)] * len(observed), "limit"),
        ]
        chart = Chart("The ratio on each date", [f"{day:%d %b}" for day in observed], series, "%", cap=Decimal(500))
        rows: list[list[object]] = [[*key, average, len(values[key]), days] for key, average in averages.items()]
        table = replace(self._table("Quarter", title, averages, [note], suffix=" (average)"), charts=[chart])
        return table, Csv(["line", "bucket", "average", "dates_observed", "days_in_quarter"], rows)
