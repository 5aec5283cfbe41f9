"""The statement of short-term dynamic liquidity."""

from decimal import Decimal

from almanac import rulebook
from almanac.documents.document import Csv, Figure, Return, Row, Table
from almanac.documents.form import ROUNDING, Form, round_together
from almanac.documents.rounding import Rounding
from almanac.returns.companion import Companion
from almanac.returns.ladder import as_csv, flow_chart
from almanac.returns.printed import Printed
from almanac.support.words import columns, grouped, long_date
from almanac.warehouse.database import Connection, scalar

FORECAST_COLUMNS = ["activity", "falls_on", "balance", "planned", "running_off"]
COMPARISON_COLUMNS = ["activity", "planned", "running_off", "forecast_change", "actual_change", "variance"]
NETTING = (
    "Plans and the contracts' own flows are netted in each bucket. A net amount of the other sign is on the other side."
)


def lacks(connection: Connection) -> str | None:
    if scalar(connection, "select count(*) from extracts.plan"):
        return None
    return "it needs plan.csv, with rows of line, date and amount"


class Dynamic(Companion):
    name = "dynamic"

    def notices(self) -> list[str]:
        """And what this statement leaves out."""
        said = super().notices()
        if not scalar(self.connection, "select count(*) from dynamic_items where head = 'plan'"):
            said.append("No amount in plan.csv falls within this statement's buckets, so it shows no new business.")
        foreign = self.read(
            "select currency, sum(amount) as net from slot_companion_amounts "
            "where statement = 'dynamic' and currency != 'INR' group by currency order by currency"
        )
        return said + [
            f"Flows in {each['currency']} have a statement of their own and are left out. Within these buckets they "
            f"are a net {'inflow' if each['net'] > 0 else 'outflow'} of Rs {grouped(abs(each['net']), places=0)}."
            for each in foreign
        ]

    def build(self) -> Return:
        buckets = rulebook.in_force("buckets", self.as_of, regime=self.run["regime"], statement=self.name)
        names = [each["bucket"] for each in buckets]
        cells = Form(self.lines, [*names, "total"], self.amounts())
        (figures,) = round_together([cells], self.unit)
        form = Table(
            "Dynamic",
            self.form["title"],
            ["Particulars", *(each["label"] for each in buckets), "Total"],
            cells.rows(figures, {}),
            self.unit.note,
            notes=[NETTING, ROUNDING],
            charts=[flow_chart(Printed(cells, figures, self.unit), names)],
            is_signed=True,
        )
        forecast = self.read("from dynamic_forecast order by activity, falls_on")
        comparison, table = self._against_what_happened({each["activity"]: each["balance"] for each in forecast})
        files = self.files({"forecast.csv": as_csv(forecast, FORECAST_COLUMNS), "plan_against_actual.csv": comparison})
        cumulative = [grouped(figures["cumulative_mismatch", name]) for name in names]
        gaps = columns([["Bucket", *names], ["Cumulative gap", *cumulative]])
        summary = f"{self.form['title']} ({self.unit.note.removeprefix('Amounts in ')})\n{gaps}"
        return Return(self.name, self.document([form, table, self.ties()]), files, summary, earlier=self.earlier)

    def _against_what_happened(self, balances: dict[str, Decimal]) -> tuple[Csv, Table]:
        previous = next(iter(self.published_before(self.name, last=1)), None)
        forecast = self.earlier_rows(previous, "forecast.csv") if previous else []
        rows: list[list[object]] = []
        printed = []
        title, note = (
            "An earlier plan against what happened",
            "It needs an earlier dynamic statement whose horizon reaches this date.",
        )
        if previous and forecast and str(self.as_of) <= max(each["falls_on"] for each in forecast):
            title = f"The plan of {long_date(previous.as_of)} against what happened"
            note = "What happened is the change in the ledger."
            for activity, balance in balances.items():
                days = [row for row in forecast if row["activity"] == activity and row["falls_on"] <= str(self.as_of)]
                planned, running_off = (
                    sum((Decimal(row[name]) for row in days), Decimal(0)) for name in ("planned", "running_off")
                )
                actual = balance - Decimal(days[0]["balance"])
                rounding = Rounding(
                    self.unit, {"planned": planned, "running_off": running_off, "actual_change": actual}
                )
                rounding.add_up("forecast_change", [("planned", 1), ("running_off", -1)])
                rounding.add_up("variance", [("actual_change", 1), ("forecast_change", -1)])
                figures = rounding.figures()
                rows.append([activity, *(rounding.exact[name] for name in COMPARISON_COLUMNS[1:])])
                printed.append(
                    Row([activity.capitalize(), *(Figure(figures[name]) for name in COMPARISON_COLUMNS[1:])])
                )
        header = ["Activity", "Planned", "Running off", "Forecast change in the balance", "Actual change", "Variance"]
        return Csv(COMPARISON_COLUMNS, rows), Table(
            "Plan against actual", title, header, printed, self.unit.note, [note]
        )
