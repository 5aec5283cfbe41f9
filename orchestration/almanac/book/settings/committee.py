"""What the asset-liability committee sets: scenarios, contingency funding, pricing and limits on ratios."""

from decimal import Decimal
from typing import Annotated, Self

from pydantic import Field, model_validator

from almanac import rulebook
from almanac.book.settings.fields import Amount, HeadName, Number, Percent, Section, Term, among, one_of

NO_SHOCK = "No shock"
MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
# An index with 100 for an ordinary month. The floor catches one that is written as a factor.
Seasonality = dict[str, dict[Annotated[str, among(*MONTHS)], Annotated[Amount, Field(ge=10, le=10000)]]]
NIL = Decimal(0)


class Scenario(Section):
    name: str = Field(min_length=1, max_length=60)
    sets_in: Term = "1m"
    lasts: Term = "3m"
    deposit_runoff_pct: Percent = NIL
    wholesale_closed: bool = False
    borrowings_recalled_pct: Percent = NIL
    commitments_drawn_pct: Percent = NIL
    margin_calls: Amount = NIL
    new_lending: Amount = NIL
    collections_late_pct: Percent = NIL
    late_by: Term = "3m"
    collections_lost_pct: Percent = NIL
    haircut_pct: Percent = NIL
    rate_shock_bp: Annotated[Number, Field(ge=-5000, le=5000)] = NIL

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.collections_late_pct + self.collections_lost_pct > 100:
            raise ValueError("late and lost collections add up to over 100%.")
        if self.sets_in.startswith("0"):
            raise ValueError("sets_in must be at least 1d.")
        return self


class Source(Section):
    name: str
    amount: Amount
    available_in: Term = "1d"
    wholesale: bool = False


class Committee(Section):
    scenarios: Annotated[list[Scenario], Field(max_length=50)] = []
    contingency: list[Source] = []
    # For balances that have no contract to give a rate.
    rates: dict[HeadName, Percent] = {}
    operating_cost_pct: Percent | None = None
    liquidity_premium_pct: Percent | None = None
    benchmark_tenor: Term = "1y"
    risk_premiums: dict[str, Percent] = {}

    @model_validator(mode="after")
    def _named_apart(self) -> Self:
        names = [NO_SHOCK, *(each.name for each in self.scenarios)]
        if len(set(names)) < len(names):
            raise ValueError(f"give each scenario its own name, other than {NO_SHOCK}.")
        return self


class MetricLimit(Section):
    metric: Annotated[str, one_of("a metric", lambda: [row["metric"] for row in rulebook.rows("metric_definitions")])]
    at_least: Number | None = None
    at_most: Number | None = None
    warning: Number | None = None
    approval: str | None = None

    @model_validator(mode="after")
    def _one_bound(self) -> Self:
        if (self.at_least is None) == (self.at_most is None):
            raise ValueError("give at_least or at_most.")
        return self


class Disclosure(Section):
    significant_pct: Percent = Decimal(1)
    institutional_setup: str | None = None
    lcr_discussion: str | None = None
