"""almanac.yaml"""

from datetime import date
from decimal import Decimal
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from almanac import rulebook
from almanac.book.settings.behaviour import BoardLimit, Estimate, Profile, check_profile
from almanac.book.settings.committee import Committee, Disclosure, MetricLimit, Seasonality
from almanac.book.settings.company import Nbfc
from almanac.book.settings.fields import Amount, HeadName, OneOrMore, Section, Term, among, one_of
from almanac.book.settings.mapping import FileMapping
from almanac.book.settings.operations import Channel, Resources, Schedule
from almanac.support.words import choose_from

RETURNS = ("sls", "irs", "dynamic", "lcr", "disclosure", "alco")
OPERATIONAL = {"alerts", "resources", "returns", "schedule"}


def offered_returns(regime: str) -> list[str]:
    """The regime's forms of any date, and the committee's pack."""
    statements = rulebook.statements(regime, None)
    return [name for name in RETURNS if name == "alco" or name in statements]


def is_out_of_force(regime: str, name: str, as_of: date) -> bool:
    """Whether the regime has this return on other dates only."""
    return name in rulebook.statements(regime, None) and name not in rulebook.statements(regime, as_of)


class Assumptions(Section):
    sls: dict[HeadName, Profile] = {}
    irs: dict[HeadName, Profile] = {}

    @model_validator(mode="after")
    def _whole(self) -> Self:
        for statement, profiles in (("sls", self.sls), ("irs", self.irs)):
            for head, profile in profiles.items():
                check_profile(profile, head, [statement])
        return self


class Settings(Section):
    entity: str = Field(min_length=1, max_length=200)
    regime: Annotated[str, one_of("a regime", rulebook.regimes)]
    unit: Annotated[str, among("crore", "lakh", "thousand", "rupee")] = "crore"
    tolerance: Amount = Decimal("1.00")
    difference_cap: Amount = Decimal(0)
    nbfc: Nbfc = Nbfc()
    lock_in: Term | None = None
    elections: Annotated[list[str], OneOrMore] = []
    assumptions: Assumptions = Assumptions()
    behaviour: list[Estimate] = []
    limits: list[BoardLimit] = []
    metric_limits: list[MetricLimit] = []
    seasonality: Seasonality = {}
    disclosure: Disclosure = Disclosure()
    alco: Committee = Committee()
    extracts: list[FileMapping] = []
    returns: Annotated[list[Annotated[str, among(*RETURNS)]], OneOrMore, Field(min_length=1)] | None = None
    alerts: list[Channel] = []
    schedule: Schedule = Schedule()
    resources: Resources = Resources()

    @property
    def wanted_returns(self) -> list[str]:
        return list(dict.fromkeys(self.returns or offered_returns(self.regime)))

    def used_in_returns(self) -> dict[str, Any]:
        """What can change a figure. A setting at its default is left out, so that a new setting changes no version."""
        always = {"unit": self.unit, "tolerance": f"{self.tolerance:.2f}"}
        return self.model_dump(mode="json", exclude=OPERATIONAL, exclude_defaults=True) | always

    @model_validator(mode="after")
    def _fits_the_regime(self) -> Self:
        """One file serves every date, so a name that holds on any is good. A run warns of those that its date lacks."""
        if self.nbfc != Nbfc() and "lcr" not in offered_returns(self.regime):
            raise ValueError(f"nbfc: it decides how the LCR is tested, and {self.regime} has none. Remove it.")
        offered = rulebook.elections(self.regime, None)
        for election in self.elections:
            if election not in offered:
                remedy = choose_from(election, offered) if offered else "Remove it."
                raise ValueError(f"elections: {self.regime} offers no election {election}. {remedy}")
        planned = rulebook.plan_lines(self.regime, None) if self.seasonality else []
        for line in self.seasonality.keys() - set(planned):
            raise ValueError(f"seasonality: the plan has no line {line}. {choose_from(line, planned)}")
        if len({limit.metric for limit in self.metric_limits}) < len(self.metric_limits):
            raise ValueError("metric_limits: a metric has two limits. Keep one.")
        for limit in self.limits:
            limit.check_buckets(self.regime)
        for day in [date.min, *rulebook.amended_on(self.regime)] if self.limits else []:
            self._check_limits_differ(day)
        return self

    def _check_limits_differ(self, as_of: date) -> None:
        seen = set()
        for limit in self.limits:
            for bucket in limit.bucket_names(self.regime, as_of):
                key = (limit.statement, bucket, limit.cumulative, limit.against)
                if key in seen:
                    raise ValueError(f"limits: two limits measure {bucket} of the {limit.statement} alike. Keep one.")
                seen.add(key)
