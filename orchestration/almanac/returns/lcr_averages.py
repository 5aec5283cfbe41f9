"""The LCR's observations, averaged by quarter."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal

from almanac.support.dates import add_term
from almanac.support.words import counted, grouped, to_paisa

RATIO = ("lcr_pct", "weighted")
STOCK = ("adjusted_hqla", "weighted")
NET_OUTFLOWS = ("net_cash_outflows", "weighted")
COLUMNS = ["line", "bucket", "average", "dates_observed", "days_in_quarter"]
YEAR_END = (3, 31)
Amounts = Mapping[tuple[str, str], Decimal]


@dataclass(frozen=True)
class Quarter:
    first: date
    last: date
    observed: dict[date, Amounts]

    @staticmethod
    def starting(first: date, observed: Mapping[date, Amounts]) -> "Quarter":
        last = add_term(first, "3m") - timedelta(days=1)
        return Quarter(first, last, {day: each for day, each in observed.items() if first <= day <= last})

    @property
    def days(self) -> int:
        return (self.last - self.first).days + 1

    @property
    def is_whole(self) -> bool:
        return len(self.observed) == self.days

    @property
    def coverage(self) -> str:
        return f"{counted(len(self.observed), 'date')}, out of the quarter's {self.days} days"

    def values(self) -> dict[tuple[str, str], list[Decimal]]:
        found = defaultdict(list)
        for amounts in self.observed.values():
            for key, amount in amounts.items():
                found[key].append(amount)
        return dict(found)

    def averages(self) -> Amounts:
        return {key: to_paisa(sum(each, Decimal(0)) / len(each)) for key, each in self.values().items()}

    def rows(self) -> list[list[object]]:
        averages = self.averages()
        return [[*key, averages[key], len(each), self.days] for key, each in self.values().items()]

    def about_the_ratio(self) -> list[str]:
        """Row 15 is an average like the rest, so one quiet day can lift it far above row 13 over row 14."""
        ratios, averages = self.values().get(RATIO, []), self.averages()
        said = []
        if len(self.observed) > 1 and ratios and averages[NET_OUTFLOWS]:
            said.append(
                f"Row 15 averages the ratios, which ran from {grouped(min(ratios))}% to {grouped(max(ratios))}%. "
                f"Row 13 over row 14 is {grouped(to_paisa(100 * averages[STOCK] / averages[NET_OUTFLOWS]))}%."
            )
        if undefined := len(self.observed) - len(ratios):
            said.append(f"Row 15 leaves out {counted(undefined, 'date')} with no outflows.")
        return said


def quarter_starts(as_of: date) -> list[date]:
    """Of the date's own quarter or, at the end of the financial year, of all four."""
    first = date(as_of.year, (as_of.month - 1) // 3 * 3 + 1, 1)
    earlier = [date(as_of.year - 1, month, 1) for month in (4, 7, 10)] if (as_of.month, as_of.day) == YEAR_END else []
    return [*earlier, first]
