"""The statement of short-term dynamic liquidity."""

from decimal import Decimal

from almanac import rulebook
from almanac.publishing.companion import Companion
from almanac.publishing.document import Chart, Csv, Figure, Return, Row, Series, Table
from almanac.publishing.form import printed_rows
from almanac.publishing.ladder import ROUNDING, as_csv
from almanac.warehouse import Connection, scalar
from almanac.words import columns, grouped, long_date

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
            "select currency, sum(amount) as net from companion_slots "
            "where statement = 'dynamic' and currency != 'INR' group by currency order by currency"
        )
        return said + [
            f"Flows in {each['currency']} have a statement of their own and are left out. Within these buckets they "
            f"are a net {'inflow' if each['net'] > 0 else 'outflow'} of Rs {grouped(abs(each['net']), places=0)}."
            for each in foreign
        ]

    def build(self) -> Return:
        buckets = rulebook.rows("buckets", regime=self.run["regime"], statement=self.name)
        names, amounts = [each["bucket"] for each in buckets], self.amounts()
        shown = {
            line: [self.unit.printed(amounts[line, name]) for name in names]
            for line in ("total_inflows", "total_outflows", "cumulative_mismatch")
        }
        series = [
            Series("Inflows", list(shown["total_inflows"])),
            Series("Outflows", [-each for each in shown["total_outflows"]]),
            Series("Cumulative gap", list(shown["cumulative_mismatch"]), "line"),
        ]
        form = Table(
            "Dynamic",
            self.form["title"],
            ["Particulars", *(each["label"] for each in buckets), "Total"],
            printed_rows(
                rulebook.rows("form_lines", form=self.form["form"]), [*names, "total"], amounts, self.unit, {}
            ),
            self.unit.note,
            notes=[NETTING, ROUNDING],
            charts=[Chart("Inflows, outflows and the cumulative gap", names, series)],
            is_signed=True,
        )
        forecast = self.read("from dynamic_forecast order by activity, falls_on")
        comparison, table = self._against_what_happened({each["activity"]: each["balance"] for each in forecast})
        files = self.files({"forecast.csv": as_csv(forecast, FORECAST_COLUMNS), "plan_against_actual.csv": comparison})
        gaps = columns([["Bucket", *names], ["Cumulative gap", *map(grouped, shown["cumulative_mismatch"])]])
        summary = f"{self.form['title']} ({self.unit.note.removeprefix('Amounts in ')})\n{gaps}"
        return Return(self.name, self.document([form, table, self.ties()]), files, summary, earlier=self.earlier)

    def _against_what_happened(self, balances: dict[str, Decimal]) -> tuple[Csv, Table]:
        previous = next(reversed(self.published_before(self.name)), None)
        forecast = self.earlier_rows(previous, "forecast.csv") if previous else []
        rows: list[list[object]] = []
        title, note = (
            "An earlier plan against what happened",
            "It needs an earlier dynamic statement whose horizon reaches this date.",
        )
        if previous and forecast and str(self.as_of) <= max(each["falls_on"] for each in forecast):
            title = f"The plan of {long_date(previous.as_of)} against what happened"
            note = "What happened is the change in the ledger."
            for activity, balance in balances.items():
                days = [row for row in forecast if row["activity"] == activity and row["falls_on"] <= str(self.as_of)]
                planned, running_off = (sum(Decimal(row[name]) for row in days) for name in ("planned", "running_off"))
                expected, actual = planned - running_off, balance - Decimal(days[0]["balance"])
                rows.append([activity, planned, running_off, expected, actual, actual - expected])
        printed = [
            Row([str(row[0]).capitalize(), *(Figure(self.unit.printed(Decimal(str(each)))) for each in row[1:])])
            for row in rows
        ]
        header = ["Activity", "Planned", "Running off", "Forecast change in the balance", "Actual change", "Variance"]
        return Csv(COMPARISON_COLUMNS, rows), Table(
            "Plan against actual", title, header, printed, self.unit.note, [note]
        )
