"""The pack's metrics, and how each is printed."""

from decimal import Decimal
from functools import cached_property

from almanac.documents.document import Figure
from almanac.returns.companion import Companion
from almanac.support.words import grouped, to_paisa
from almanac.warehouse.database import Record


class Measured(Companion):
    name = "alco"

    @cached_property
    def metrics(self) -> dict[str, Record]:
        return {each["metric"]: each for each in self.read("from alco_metrics order by ordinal")}

    def figure(self, metric: Record, value: Decimal | None) -> Figure:
        if metric["unit"] == "INR":
            return self.unit.figure(value)
        return Figure(
            value and to_paisa(value), "%" if metric["unit"] == "pct" else "", 0 if metric["unit"] == "days" else 2
        )

    def unit_of(self, metric: Record) -> str:
        return {"INR": self.unit.name, "pct": "", "ratio": ""}.get(metric["unit"], str(metric["unit"]))

    def text(self, metric: Record, value: Decimal | None = None) -> str:
        figure = self.figure(metric, metric["value"] if value is None else value)
        return (
            f"{grouped(figure.value or Decimal(0), places=figure.places)}{figure.suffix} {self.unit_of(metric)}"
        ).strip()

    def sentence(self, metric: Record, level: str) -> str:
        return (
            f"{metric['label']}: {self.text(metric)}, beyond the board's {level} of {self.text(metric, bound(metric))}."
        )


def bound(metric: Record) -> Decimal | None:
    bound: Decimal | None = metric["at_most"] if metric["at_least"] is None else metric["at_least"]
    return bound


def exact(metric: Record) -> Decimal | None:
    value: Decimal | None = metric["value"]
    return None if value is None else round(value, 6 if metric["unit"] == "years" else 2)
