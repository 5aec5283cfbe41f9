"""The pack for the asset-liability committee: its opening, its metrics and their trends."""

from almanac.documents.document import Chart, Csv, Document, Return, Row, Series, Table
from almanac.returns import limits as limit_views
from almanac.returns.alco import pricing, stress
from almanac.returns.alco.metrics import Measured, bound, exact
from almanac.returns.alco.opening import alerts, opening
from almanac.returns.alco.trends import changes, earlier_metrics, trends
from almanac.returns.ladder import LIMIT_COLUMNS, Ladder, as_csv

TITLE = "ALCO pack"
SECTIONS = {
    "liquidity": "Liquidity",
    "earnings": "Earnings",
    "value": "Economic value",
    "pricing": "Transfer pricing",
    "funding": "Funding and the trading book",
    "market": "Market indicators",
}


class Pack(Measured):
    def build(self) -> Return:
        self.unit = pricing.quoting_spreads(self)
        history = earlier_metrics(self)
        ladders = [Ladder(self.connection, statement) for statement in ("sls", "irs")]
        gap_limits = [limit for ladder in ladders for limit in ladder.limits if limit["basis"] == "reported"]
        limited = [each for each in self.metrics.values() if bound(each) is not None]
        breaches = [self.sentence(each, "limit") for each in limited if each["is_breached"]]
        early = [self.sentence(each, "early-warning level, near its limit") for each in limited if each["is_warning"]]
        unmeasured = [
            f"The limit on {each['metric']} is not tested: it needs {each['needs']}."
            for each in limited
            if each["value"] is None
        ]
        first = opening(self, gap_limits, limited, [chart for ladder in ladders for chart in ladder.rupee_charts()])
        tables = [first, changes(self, history), self._section("liquidity"), *stress.tables(self)]
        tables += [
            self._section("earnings"),
            self._section("value", self._value_charts()),
            self._section("pricing"),
            *pricing.tables(self),
        ]
        tables += [self._section("funding"), self._section("market"), trends(self, history)]
        document = Document(
            TITLE,
            self.run["entity"],
            self.as_of,
            tables,
            alerts=alerts(self, gap_limits) + breaches,
            warnings=self.notices() + early + unmeasured + self._unrated() + self._foreign() + pricing.warnings(self),
            assurance="From the reconciled book, for the rupee statements.",
        )
        files = {
            "metrics.csv": Csv(
                ["metric", "value", "unit"],
                [[name, exact(each), each["unit"]] for name, each in self.metrics.items() if each["value"] is not None],
            ),
            "limits.csv": Csv(
                LIMIT_COLUMNS,
                [
                    ["INR", "board", each["metric"], "total", exact(each), bound(each), each["is_breached"]]
                    for each in limited
                ],
            ),
            "reconciliation.csv": as_csv(self._ties(), ["item", "expected", "shown", "difference"]),
        }
        shown = [self.metrics[name] for name in ("survival_days", "net_interest_margin_pct", "duration_gap")]
        summary = f"{TITLE}: " + "; ".join(
            f"{each['label'].split(' (')[0].lower()} {self.text(each)}" for each in shown if each["value"] is not None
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

    def _section(self, section: str, charts: list[Chart] | None = None) -> Table:
        metrics = [each for each in self.metrics.values() if each["section"] == section]
        rows = [
            Row(
                [each["label"], self.figure(each, each["value"]), self.unit_of(each), each["metric"]],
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
            "from alco_value_changes join stg_rate_shocks on scenario = shock where kind = 'shock' order by ordinal"
        )
        series = [Series("Change in equity", [self.unit.printed(each["value_change"]) for each in shocks])]
        names = [each["shock"].replace("_", " ") for each in shocks]
        return [Chart("RBI's six shocks", names, series, self.unit.name, "Shock to interest rates")] if shocks else []

    def _foreign(self) -> list[str]:
        held = self.read("select distinct currency from stg_cohorts where currency != 'INR' order by currency")
        names = ", ".join(each["currency"] for each in held)
        caution = (
            f"Earnings, economic value and the stressed gaps leave out the statements in {names}. "
            "The survival horizon and the LCR include them, at closing rates."
        )
        return [caution] if held else []

    def _unrated(self) -> list[str]:
        heads = self.read(
            "select distinct head from alco_cohort_values where bears_interest and lacks_rate order by head"
        )
        names = ", ".join(each["head"] for each in heads)
        return (
            [
                f"Net interest income counts no interest on balances under {names} that have no rate. "
                f"Give one under alco, rates."
            ]
            if heads
            else []
        )
