"""The lender's own estimates, and its board's limits."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import Annotated, Self

from pydantic import Field, model_validator

from almanac import rulebook
from almanac.book.settings.fields import Amount, HeadName, Ladder, OneOrMore, Percent, Placement, Section, Term, among
from almanac.support.dates import add_term

Profile = dict[Placement, Percent]


def check_profile(profile: Mapping[str, Decimal], head: str | None, statements: list[str]) -> None:
    total = sum(profile.values())
    may_lapse = head is not None and rulebook.heads()[head].is_off_balance
    if total > 100 or not profile or (total < 100 and not may_lapse):
        raise ValueError(
            f"the shares for {head or 'this estimate'} add up to {total}%. Make them add up to 100. "
            "Only an estimate that names a head off the balance sheet may total less."
        )
    if "non_sensitive" in profile and "sls" in statements:
        raise ValueError("the liquidity statement has no non_sensitive bucket. Give a term, such as over_5y.")


class Later(Section):
    """A share of an amount that comes back after a term."""

    pct: Percent
    after: Term


class Estimate(Section):
    approval: str = Field(min_length=1)
    head: HeadName | None = None
    account: str | None = None
    product: str | None = None
    up_to: Amount | None = None
    statements: Annotated[list[Ladder], OneOrMore] | None = None
    profile: Profile | None = None
    applies_to: Annotated[str, among("all", "undated", "overdue")] = "all"
    recovery: Later | None = None
    prepayment_pct: Percent | None = None
    withdrawal_pct: Percent | None = None
    rollover: Later | None = None
    option_exercise_pct: Percent | None = None

    @property
    def exit_pct(self) -> Decimal | None:
        return self.withdrawal_pct if self.prepayment_pct is None else self.prepayment_pct

    @property
    def applied_in(self) -> list[str]:
        # A contract that is rolled over still reprices on its own date.
        moves_repricing = self.exit_pct is not None or self.option_exercise_pct is not None
        return self.statements or (["sls", "irs"] if moves_repricing else ["sls"])

    @model_validator(mode="after")
    def _coherent(self) -> Self:
        changes_dates = any(value is not None for value in (self.exit_pct, self.rollover, self.option_exercise_pct))
        if not (self.head or self.account or self.product):
            raise ValueError("say what the estimate is for: give a head, an account or a product.")
        if (self.profile is not None) == changes_dates:
            raise ValueError(
                "give either a profile, or any of prepayment_pct, withdrawal_pct, rollover and option_exercise_pct."
            )
        if self.prepayment_pct is not None and self.withdrawal_pct is not None:
            raise ValueError("give prepayment_pct for an asset or withdrawal_pct for a liability, not both.")
        if self.profile is None and self.applies_to != "all":
            raise ValueError("applies_to goes with a profile. Remove it.")
        if self.rollover and self.applied_in == ["irs"]:
            raise ValueError("a rollover does not move repricing. Apply it to sls.")
        if self.recovery and not (self.profile and self.head and rulebook.heads()[self.head].is_off_balance):
            raise ValueError("recovery goes with the profile of a head off the balance sheet, such as guarantee.")
        if self.profile is not None:
            check_profile(self.profile, self.head, self.applied_in)
        return self


class BoardLimit(Section):
    statement: Ladder = "sls"
    buckets: Annotated[list[Placement], OneOrMore] | None = None
    up_to: Placement | None = None
    cumulative: bool = False
    against: Annotated[str, among("outflows", "assets", "earning_assets", "equity")] = "outflows"
    limit_pct: Annotated[Amount, Field(le=10000)]
    warning_pct: Amount | None = None
    either_sign: bool = False
    approval: str | None = None

    @property
    def named_buckets(self) -> list[str]:
        return [*(self.buckets or []), *filter(None, [self.up_to])]

    def check_buckets(self, regime: str) -> None:
        valid = self._with_a_term(regime, None)
        for name in self.named_buckets:
            if name not in valid:
                raise ValueError(f"limits: the {self.statement} has no bucket {name}. Use one of: {', '.join(valid)}.")

    def bucket_names(self, regime: str, as_of: date) -> list[str]:
        """The date's buckets that the limit is tested on: every one with a term, unless it names some."""
        valid = self._with_a_term(regime, as_of)
        if self.buckets:
            return [name for name in self.buckets if name in valid]
        if not self.up_to or self.up_to.startswith("over_"):
            return valid
        if self.up_to in valid:
            return valid[: valid.index(self.up_to) + 1]
        end = add_term(as_of, self.up_to)
        return [name for name in valid if not name.startswith("over_") and add_term(as_of, name) <= end]

    def _with_a_term(self, regime: str, as_of: date | None) -> list[str]:
        return [name for name in rulebook.buckets(regime, self.statement, as_of) if name != "non_sensitive"]

    @model_validator(mode="after")
    def _coherent(self) -> Self:
        if self.buckets and self.up_to:
            raise ValueError("give buckets or up_to, not both.")
        if self.warning_pct is not None and self.warning_pct > self.limit_pct:
            raise ValueError("warning_pct is above limit_pct, so it would never warn. Lower it.")
        return self
