"""The pack for the asset-liability committee: its opening, its metrics and their trends."""

from decimal import Decimal

from almanac.publishing import limits as limit_views
from almanac.publishing.alco import pricing, stress
from almanac.publishing.companion import Companion
from almanac.publishing.document import Chart, Csv, Document, Figure, Return, Row, Series, Table
from almanac.publishing.ladder import LIMIT_COLUMNS, Ladder, as_csv
from almanac.warehouse import Record
from almanac.words import grouped, long_date

TITLE = "ALCO pack"
SECTIONS = {
    "liquidity": "Liquidity",
    "earnings": "Earnings",
    "value": "Economic value",
    "pricing": "Transfer pricing",
    "funding": "Funding and the trading book",
    "market": "Market indicators",
}
HEADLINES = [
    "cumulative_gap_3m_pct",
    "cumulative_gap_1y_pct",
    "lcr_pct",
    "stressed_survival_days",
    "net_interest_margin_pct",
    "earnings_change_up_100bp",
    "duration_gap",
    "equity_change_up_200bp_pct",
]
TRENDS = {
    "Cumulative gap as % of outflows": ["cumulative_gap_3m_pct", "cumulative_gap_1y_pct"],
    "Liquidity coverage ratio": ["lcr_pct"],
    "Survival in days": ["survival_days", "stressed_survival_days"],
    "Rate risk, per cent": ["earnings_at_risk_100bp_pct", "equity_change_up_200bp_pct"],
    "Funding, per cent": ["long_term_resources_pct", "largest_lender_pct"],
    "Coupons on new debt": ["long_term_coupon_pct", "short_term_coupon_pct"],
}
TREND_DATES = 12


class Pack(Companion):
    name = "alco"

    def build(self) -> Return:
        self.metrics = {each["metric"]: each for each in self.read("from alco_metrics order by ordinal")}
        history = self._history()
        ladders = [Ladder(self.connection, statement) for statement in ("sls", "irs")]
        gap_limits = [limit for ladder in ladders for limit in ladder.limits if limit["basis"] == "reported"]
        limited = [each for each in self.metrics.values() if _bound(each) is not None]
        breaches = [self._sentence(each, "limit") for each in limited if each["is_breached"]]
        early = [self._sentence(each, "early-warning level, near its limit") for each in limited if each["is_warning"]]
        unmeasured = [
            f"The limit on {each['metric']} is not tested: it needs {each['needs']}."
            for each in limited
            if each["value"] is None
        ]
        opening = self._opening(gap_limits, limited, [chart for ladder in ladders for chart in ladder.rupee_charts()])
        tables = [opening, self._changes(history), self._section("liquidity"), *stress.tables(self)]
        tables += [
            self._section("earnings"),
            self._section("value", self._value_charts()),
            self._section("pricing"),
            *pricing.tables(self),
        ]
        tables += [self._section("funding"), self._section("market"), self._trends(history)]
        document = Document(
            TITLE,
            self.run["entity"],
            self.as_of,
            tables,
            alerts=[
                f"{each['statement'].upper()}, {limit_views.sentence(each)}"
                for each in gap_limits
                if each["is_breached"]
            ]
            + breaches,
            warnings=early + unmeasured + self._unrated(),
            assurance="From the reconciled book, for the rupee statements.",
        )
        files = {
            "metrics.csv": Csv(
                ["metric", "value", "unit"],
                [
                    [name, _exact(each), each["unit"]]
                    for name, each in self.metrics.items()
                    if each["value"] is not None
                ],
            ),
            "limits.csv": Csv(
                LIMIT_COLUMNS,
                [
                    ["INR", "board", each["metric"], "total", _exact(each), _bound(each), each["is_breached"]]
                    for each in limited
                ],
            ),
            "reconciliation.csv": as_csv(self._ties(), ["item", "expected", "shown", "difference"]),
        }
        shown = [self.metrics[name] for name in ("survival_days", "net_interest_margin_pct", "duration_gap")]
        summary = f"{TITLE}: " + "; ".join(
            f"{each['label'].split(' (')[0].lower()} {self._text(each)}" for each in shown if each["value"] is not None
        )
        return Return(
            self.name,
            document,
            files | stress.files(self) | pricing.files(self),
            summary,
            breaches,
            early,
            self.earlier,
        )

    def figure(self, metric: Record, value: Decimal | None) -> Figure:
        if metric["unit"] == "INR":
            return self.unit.figure(value)
        return Figure(
            value and round(value, 2), "%" if metric["unit"] == "pct" else "", 0 if metric["unit"] == "days" else 2
        )

    def _unit_of(self, metric: Record) -> str:
        return {"INR": self.unit.note.removeprefix("Amounts in "), "pct": "", "ratio": ""}.get(
            metric["unit"], str(metric["unit"])
        )

    def _text(self, metric: Record, value: Decimal | None = None) -> str:
        figure = self.figure(metric, metric["value"] if value is None else value)
        return (
            f"{grouped(figure.value or Decimal(0), places=figure.places)}{figure.suffix} {self._unit_of(metric)}"
        ).strip()

    def _sentence(self, metric: Record, level: str) -> str:
        return (
            f"{metric['label']}: {self._text(metric)}, "
            f"beyond the board's {level} of {self._text(metric, _bound(metric))}."
        )

    def _opening(self, gap_limits: list[Record], limited: list[Record], charts: list[Chart]) -> Table:
        def used(limit: Record) -> Decimal:
            return Decimal(-(limit["value_pct"] or 0) / (limit["limit_pct"] or 1))

        at_risk = sorted(
            gap_limits, key=lambda limit: (not limit["is_breached"], not limit["is_warning"], -used(limit))
        )
        rows = [
            Row(
                [
                    f"{each['statement'].upper()} "
                    f"{each['bucket']}{'' if each['currency'] == 'INR' else ' ' + each['currency']}: "
                    f"{limit_views.measure(each).lower()}",
                    limit_views.SOURCES[each["source"]],
                    Figure(each["value_pct"], "%"),
                    Figure(-each["limit_pct"], "%"),
                    "",
                    limit_views.status(each),
                ],
                mark=limit_views.mark(each),
            )
            for index, each in enumerate(at_risk)
            if index < 5 or limit_views.mark(each)
        ]
        rows += [
            Row(
                [
                    f"{each['label']}, at {'least' if each['at_most'] is None else 'most'}",
                    "Board",
                    self.figure(each, each["value"]),
                    self.figure(each, _bound(each)),
                    self._unit_of(each),
                    "Not measured" if each["value"] is None else limit_views.status(each),
                ],
                mark=limit_views.mark(each),
            )
            for each in limited
        ]
        rows.sort(key=lambda row: row.mark or "z")
        note = (
            "Every limit that is breached or near, the five gap limits with least room, "
            "and the board's limits on ratios."
        )
        return Table(
            "Limits",
            "Limits at risk",
            ["Limit", "Set by", "Value", "Limit", "Unit", "Status"],
            rows,
            notes=[note],
            charts=charts[:4],
        )

    def _history(self) -> dict[str, dict[str, Decimal]]:
        """The metrics of each earlier date. One with an SLS and no pack still has its gaps."""
        history: dict[str, dict[str, Decimal]] = {}
        for version in self.published_before("sls")[1 - TREND_DATES :]:
            cells = {
                (row["line"], row["bucket"]): Decimal(row["amount"])
                for row in self.earlier_rows(version, "cells.csv")
                if row["currency"] == "INR"
            }
            outflows, gaps = Decimal(0), history.setdefault(str(version.as_of), {})
            for (line, bucket), amount in cells.items():
                if line == "total_outflows" and (outflows := outflows + amount):
                    gaps[f"cumulative_gap_{bucket}_pct"] = round(
                        100 * cells["cumulative_mismatch", bucket] / outflows, 2
                    )
        for version in self.published_before(self.name)[1 - TREND_DATES :]:
            history.setdefault(str(version.as_of), {}).update(
                {row["metric"]: Decimal(row["value"]) for row in self.earlier_rows(version, "metrics.csv")}
            )
        return dict(sorted(history.items())[1 - TREND_DATES :])

    def _changes(self, history: dict[str, dict[str, Decimal]]) -> Table:
        packs = self.published_before(self.name)
        before = history.get(str(packs[-1].as_of), {}) if packs else {}
        rows = []
        for each in (self.metrics[name] for name in HEADLINES):
            then, now = before.get(each["metric"]), each["value"]
            if now is not None:
                figures = [now, then, None if then is None else now - then]
                rows.append(Row([each["label"], *(self.figure(each, value) for value in figures), self._unit_of(each)]))
        since = long_date(packs[-1].as_of) if packs else "The pack before"
        notes = [] if packs else ["A comparison needs a pack for an earlier date."]
        return Table("What changed", "What changed", ["Measure", "Now", since, "Change", "Unit"], rows, notes=notes)

    def _section(self, section: str, charts: list[Chart] | None = None) -> Table:
        metrics = [each for each in self.metrics.values() if each["section"] == section]
        rows = [
            Row(
                [each["label"], self.figure(each, each["value"]), self._unit_of(each), each["metric"]],
                mark=limit_views.mark(each),
            )
            for each in metrics
            if each["value"] is not None
        ]
        wanting: dict[str, list[str]] = {}
        for each in metrics:
            if each["value"] is None:
                wanting.setdefault(each["needs"], []).append(each["label"])
        notes = [f"Needs {needs}: {'; '.join(labels)}." for needs, labels in wanting.items()]
        return Table(
            SECTIONS[section],
            SECTIONS[section],
            ["Measure", "Value", "Unit", "Name in metrics.csv"],
            rows,
            notes=notes,
            charts=charts or [],
        )

    def _value_charts(self) -> list[Chart]:
        shocks = self.read(
            "from value_changes inner join rate_shocks on scenario = shock where kind = 'shock' order by ordinal"
        )
        series = [Series("Change in equity", [self.unit.printed(each["value_change"]) for each in shocks])]
        title = f"RBI's six shocks ({self.unit.note.removeprefix('Amounts in ')})"
        return [Chart(title, [each["shock"].replace("_", " ") for each in shocks], series)] if shocks else []

    def _trends(self, history: dict[str, dict[str, Decimal]]) -> Table:
        dated = history | {str(self.as_of): {name: each["value"] for name, each in self.metrics.items()}}
        rows, charts = [], []
        for title, names in TRENDS.items():
            values = {name: [each.get(name) for each in dated.values()] for name in names}
            values = {
                name: each for name, each in values.items() if history and any(value is not None for value in each)
            }
            rows += [
                Row([self.metrics[name]["label"], *(self.figure(self.metrics[name], value) for value in each)])
                for name, each in values.items()
            ]
            if values:
                series = [
                    Series(name.removesuffix("_pct").replace("_", " "), each, "line") for name, each in values.items()
                ]
                charts.append(Chart(title, list(dated), series))
        notes = [] if history else ["Trends need returns for earlier dates."]
        return Table("Trends", "Trends", ["Measure", *dated], rows, notes=notes, charts=charts)

    def _unrated(self) -> list[str]:
        heads = self.read("select distinct head from cohort_values where bears_interest and lacks_rate order by head")
        names = ", ".join(each["head"] for each in heads)
        return (
            [
                f"Net interest income counts no interest on balances under {names} that have no rate. "
                f"Give one under alco, rates."
            ]
            if heads
            else []
        )


def _bound(metric: Record) -> Decimal | None:
    bound: Decimal | None = metric["at_most"] if metric["at_least"] is None else metric["at_least"]
    return bound


def _exact(metric: Record) -> Decimal | None:
    value: Decimal | None = metric["value"]
    return None if value is None else round(value, 6 if metric["unit"] == "years" else 2)
