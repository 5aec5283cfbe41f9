"""Seeded retail books: loans and deposits by the thousand."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, timedelta
from random import Random
from typing import Any

from almanac.support.dates import add_term

Contract = dict[str, Any]
# Months overdue, the class that follows, and the share provided for.
ARREARS = [(0, "standard", 0.004), (1, "standard", 0.004), (2, "standard", 0.004), (5, "substandard", 0.15),
           (9, "substandard", 0.25), (20, "doubtful", 0.5), (40, "loss", 0.9)]  # fmt: skip
ARREARS_WEIGHTS = [38, 20, 11, 13, 8, 7, 3]


@dataclass(frozen=True)
class Portfolio:
    account: str
    head: str
    prefix: str
    count: int
    rupees: tuple[int, int]
    rate: tuple[float, float]
    months: list[int]
    repayment: str = "bullet"
    frequency: str | None = None
    floating_pct: int = 0
    arrears_pct: int = 0
    # Columns that all its contracts share.
    terms: Contract = field(default_factory=dict)

    def contracts(self, as_of: date) -> Iterator[Contract]:
        random = Random(self.prefix)
        for number in range(1, self.count + 1):
            contract = self._contract(random, as_of, number) | self.terms
            if random.random() * 100 < self.arrears_pct:
                contract |= self._arrears(random, as_of, contract)
            elif self.arrears_pct:
                contract["provision"] = round(contract["principal"] * ARREARS[0][2], 2)
            yield contract

    def _contract(self, random: Random, as_of: date, number: int) -> Contract:
        lent = round(math.exp(random.uniform(*map(math.log, self.rupees))), -3)
        rate, months = round(random.uniform(*self.rate) * 4) / 4, random.choice(self.months)
        start = as_of - timedelta(days=random.randrange(min(months, 84) * 30 - 3))
        contract = {
            "id": f"{self.prefix}{number:06}",
            "account": self.account,
            "head": self.head,
            "product": self.account,
            "counterparty": f"Customer {self.prefix}{number}",
            "principal": lent,
            "rate": rate,
            "repayment": self.repayment,
            "frequency": self.frequency,
            "start_date": start,
            "maturity_date": add_term(start, f"{months}m"),
        }
        if random.random() * 100 < self.floating_pct:
            contract |= {
                "rate_type": "floating",
                "next_reset_date": add_term(as_of + timedelta(days=1), f"{random.randrange(3)}m"),
            }
        if self.repayment == "emi":
            return contract | _instalments(lent, rate, months, start, as_of)
        return contract if self.frequency else contract | {"interest_from": start}

    def _arrears(self, random: Random, as_of: date, contract: Contract) -> Contract:
        months, asset_class, provided = random.choices(ARREARS, ARREARS_WEIGHTS)[0]
        since = add_term(as_of - timedelta(days=random.randrange(1, 26)), "1m", -months)
        interest = contract["principal"] * contract["rate"] / 1200 * (months + 1)
        if self.repayment != "emi":
            # A loan with one payment is in arrears only once it has matured.
            start = since - (contract["maturity_date"] - contract["start_date"])
            terms = {"start_date": start, "interest_from": start, "maturity_date": since}
        else:
            unpaid = round(max(contract["instalment"] * (months + 1) - interest, 0), 2)
            terms = {"overdue_principal": unpaid, "principal": round(contract["principal"] + unpaid, 2)}
            terms["start_date"] = min(contract["start_date"], add_term(since, "1m", -1))
        return terms | {
            "overdue_since": since,
            "overdue_interest": round(interest, 2) if asset_class == "standard" else None,
            "asset_class": asset_class,
            "provision": round((contract | terms)["principal"] * provided, 2),
        }


def _instalments(lent: float, rate: float, months: int, start: date, as_of: date) -> Contract:
    monthly = rate / 1200
    instalment = math.ceil(lent * monthly / (1 - (1 + monthly) ** -months))
    paid = next(count for count in range(months) if add_term(start, "1m", count + 1) > as_of)
    growth = (1 + monthly) ** paid
    return {
        "principal": round(lent * growth - instalment * (growth - 1) / monthly, 2),
        "instalment": instalment,
        "next_due_date": add_term(start, "1m", paid + 1),
        "due_day": start.day,
    }
