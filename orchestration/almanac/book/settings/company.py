"""What kind of NBFC the lender is, which decides whether RBI's minimum LCR binds it."""

from typing import Annotated, Self

from pydantic import model_validator

from almanac.book.settings.fields import Amount, Section, among

LAYERS = ("base", "middle", "upper", "top")
# Several times the largest NBFC, so a larger number is in rupees.
MOST_CRORE = 10**7


class Nbfc(Section):
    layer: Annotated[str, among(*LAYERS)] | None = None
    assets_crore: Amount | None = None
    # Unless it is given, the ledger's public deposits say.
    takes_deposits: bool | None = None
    core_investment_company: bool = False
    # Whether the terms oblige the lender to repay a deposit on request, once its lock-in has ended.
    deposits_callable: bool | None = None

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.assets_crore is not None and self.assets_crore > MOST_CRORE:
            raise ValueError(f"assets_crore is {self.assets_crore}, which looks like rupees. Give it in crore.")
        if self.takes_deposits and self.layer == "base":
            raise ValueError("an NBFC that takes deposits is not in the base layer. Correct layer or takes_deposits.")
        if self.takes_deposits and self.core_investment_company:
            raise ValueError("a core investment company takes no deposits. Correct one of the two.")
        return self
